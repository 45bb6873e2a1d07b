import { type GlyphBuffer, isBackward, type KernSubtable } from "@x/buffer";
import { Property } from "@x/buffer/bits";

const PASSED_OVER = Property.MarkGlyph | Property.Ignorable;

/** Pair kerning looks past a mark unless it is leftmost, so a break on the left of a mark that has a pair is unsafe. */
export function flagKernedMarks(buffer: GlyphBuffer, subtables: readonly KernSubtable[]): void {
  if (!(buffer.summary & PASSED_OVER)) return;
  const { length } = buffer;
  const leftwards = isBackward(buffer.direction) ? 1 : -1;
  let right = -1;
  for (let count = 1, index = leftwards > 0 ? 0 : length - 1; count < length; count++, index += leftwards) {
    const first = Math.min(index, index + leftwards);
    if (!buffer.has(index, PASSED_OVER)) right = buffer.glyph(index);
    else if (right >= 0 && buffer.cluster(first) !== buffer.cluster(first + 1)) {
      buffer.spend(subtables.length);
      for (const { kerning } of subtables)
        if (kerning(buffer.glyph(index), right)) buffer.unsafeToBreak(first, first + 2);
    }
  }
}
