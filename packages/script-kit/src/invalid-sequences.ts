import type { BufferPass, GlyphBuffer } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import { DOTTED_CIRCLE } from "./dotted-circles.ts";

/**
 * Makes a `prepareText` hook that puts a dotted circle before the last character of each sequence that would pass for
 * another letter. `sequences` are separated by spaces. With none, there is no hook.
 */
export function invalidSequenceBreaker(sequences: string | undefined): BufferPass | undefined {
  if (!sequences) return undefined;
  const own = sequences
    .split(" ")
    .map((sequence) => Array.from(sequence, (character) => character.codePointAt(0) ?? 0))
    .sort((a, b) => a.length - b.length);
  // The low bits of each sequence's first two characters rule out nearly all real text.
  const pairFilter = new Int32Array(128);
  for (const [first, second] of own) pairFilter[first & 127] |= 1 << (second & 31);
  return (buffer) => {
    if (!buffer.dottedCircle) return;
    for (let index = 0; index + 1 < buffer.length; index++) {
      const followers = pairFilter[buffer.codePoint(index) & 127];
      if (followers === 0 || !(followers & (1 << (buffer.codePoint(index + 1) & 31)))) continue;
      index += breakSequence(buffer, index, own);
    }
  };
}

/** Breaks the first sequence that stands at `start`, and gives its length; 0 if there is none. */
function breakSequence(buffer: GlyphBuffer, start: number, sequences: readonly number[][]): number {
  for (const sequence of sequences) {
    if (!standsAt(buffer, start, sequence)) continue;
    const last = start + sequence.length - 1;
    buffer.insert(last, last);
    // As in HarfBuzz, the circle takes on the category of the sign that it carries: that of "અા" counts as a mark.
    buffer.setCodePoint(last, DOTTED_CIRCLE, buffer.properties(last) & ~Property.Continuation);
    return sequence.length;
  }
  return 0;
}

function standsAt(buffer: GlyphBuffer, start: number, sequence: readonly number[]): boolean {
  for (let offset = 0; offset < sequence.length; offset++) {
    if (start + offset === buffer.length) {
      buffer.dependsOn(start, buffer.length + 1);
      return false;
    }
    if (buffer.codePoint(start + offset) !== sequence[offset]) return false;
  }
  return true;
}
