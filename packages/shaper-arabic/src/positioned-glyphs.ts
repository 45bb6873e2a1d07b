// Edits that keep glyphs and their positions together, which only stretching needs.
import type { GlyphBuffer } from "@x/buffer";
import { Field } from "@x/buffer/bits";
import { withRoom } from "@x/buffer/internal";

/** Makes room for `count` more glyphs at the end, for the caller to fill with `copyPositioned`. */
export function extendPositioned(buffer: GlyphBuffer, count: number): void {
  buffer.insert(buffer.length, 0, count);
  buffer.positions = withRoom(buffer.positions, buffer.length << Field.Shift);
}

/** Overwrites the glyph at `to` and its position with those at `from`. */
export function copyPositioned(buffer: GlyphBuffer, from: number, to: number): void {
  buffer.copy(from, to);
  buffer.positions.copyWithin(to << Field.Shift, from << Field.Shift, (from + 1) << Field.Shift);
}
