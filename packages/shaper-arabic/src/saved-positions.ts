import type { GlyphBuffer } from "@x/buffer";

enum Saved {
  XAdvance,
  YAdvance,
  XOffset,
  YOffset,
  Count,
}

/** Positions do not follow their glyphs through an insertion, so stretching saves them first. */
export function savePositions(buffer: GlyphBuffer): Int32Array {
  const saved = new Int32Array(buffer.length * Saved.Count);
  for (let index = 0, at = 0; index < buffer.length; index++, at += Saved.Count) {
    saved[at + Saved.XAdvance] = buffer.xAdvance(index);
    saved[at + Saved.YAdvance] = buffer.yAdvance(index);
    saved[at + Saved.XOffset] = buffer.xOffset(index);
    saved[at + Saved.YOffset] = buffer.yOffset(index);
  }
  return saved;
}

/** Gives the glyph at `target` the position that the one at `source` had. */
export function restorePosition(buffer: GlyphBuffer, saved: Int32Array, source: number, target: number): void {
  const at = source * Saved.Count;
  buffer.setAdvance(target, saved[at + Saved.XAdvance], saved[at + Saved.YAdvance]);
  buffer.setOffset(target, saved[at + Saved.XOffset], saved[at + Saved.YOffset]);
}
