// `rphf` and `pref` tell the engine what to move by substituting it.
import { type GlyphBuffer, Property } from "@x/buffer";
import { syllableEnd } from "@x/script-kit";
import { Class } from "./classes.ts";

/** Ra, a halant and a joiner. */
const LONGEST_REPHA = 3;

/** Turns `rphf` on for the glyphs at the start of each syllable that might spell a repha. */
export function markRephaCandidates(buffer: GlyphBuffer, mask: number): void {
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = syllableEnd(buffer, start);
    const limit = Math.min(end, start + (buffer.category(start) === Class.Repha ? 1 : LONGEST_REPHA));
    for (let index = start; index < limit; index++) buffer.addMask(index, mask);
  }
}

export function forgetSubstitutions(buffer: GlyphBuffer): void {
  if (!(buffer.summary & Property.Substituted)) return;
  for (let index = 0; index < buffer.length; index++) {
    buffer.setProperties(index, buffer.properties(index) & ~Property.Substituted);
  }
  buffer.summary &= ~Property.Substituted;
}

/** Gives a class to the first substituted glyph of each syllable, if it and the glyphs before it all have `mask`. */
export function classifySubstitutes(buffer: GlyphBuffer, category: Class, mask: number): void {
  if (!(buffer.summary & Property.Substituted)) return;
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = syllableEnd(buffer, start);
    let index = start;
    while (index < end && buffer.mask(index) & mask && !buffer.has(index, Property.Substituted)) index++;
    if (index < end && buffer.mask(index) & mask) buffer.setCategory(index, category);
  }
}
