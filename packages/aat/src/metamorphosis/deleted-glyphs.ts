import { type GlyphBuffer, isBackward } from "@x/buffer";
import { Field, Property } from "@x/buffer/bits";
import { Shared } from "../readers/state-table.ts";

/** Kerning sees deleted glyphs and may move them, which must not move the glyphs that are attached across them. */
export function collapseDeletedGlyphs(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) {
    if (buffer.glyph(index) !== Shared.DeletedGlyph) continue;
    buffer.setAdvance(index, 0, 0);
    buffer.setOffset(index, 0, 0);
  }
}

/**
 * Once glyphs have positions, HarfBuzz removes them in visual order, which decides who takes their clusters: see the
 * Hebrew text in the tests' case "noncontextual, and deletion".
 */
export function removeDeletedGlyphs(buffer: GlyphBuffer, isPositioned: boolean): void {
  const { length, positions } = buffer;
  let kept = 0;
  while (kept < length && buffer.glyph(kept) !== Shared.DeletedGlyph) kept++;
  if (kept === length) return;
  const reverses = isPositioned && isBackward(buffer.direction);
  if (reverses) buffer.reversePositioned();
  kept = 0;
  for (let read = 0; read < length; read++) {
    if (buffer.glyph(kept) === Shared.DeletedGlyph) {
      shareFlags(buffer, kept, kept - 1);
      shareFlags(buffer, kept, kept + 1);
      buffer.deleteGlyph(kept);
    } else {
      if (isPositioned) positions.copyWithin(kept << Field.Shift, read << Field.Shift, (read + 1) << Field.Shift);
      kept++;
    }
  }
  buffer.closeGap();
  if (reverses) buffer.reversePositioned();
}

/** A glyph may be the only one of its cluster to carry a flag. */
function shareFlags(buffer: GlyphBuffer, from: number, to: number): void {
  if (to < 0 || to >= buffer.length || buffer.cluster(to) !== buffer.cluster(from)) return;
  buffer.setProperties(to, buffer.properties(to) | (buffer.properties(from) & Property.FlagMask));
}
