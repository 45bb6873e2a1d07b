import { int16, uint16 } from "@x/buffer";
import { NO_BYTES } from "../file/data.ts";
import type { FaceTables } from "../file/face-tables.ts";

/** `hmtx` or `vmtx`, in font units at the default instance. */
export class GlyphMetrics {
  /** How many glyphs the table covers; 0 if the font has no such table. */
  readonly count: number;
  private readonly table: Uint8Array;
  /** How many glyphs have an advance of their own. The rest share the last. */
  private readonly longCount: number;

  constructor(
    face: FaceTables,
    direction: "h" | "v",
    private readonly defaultAdvance: number,
  ) {
    const tag = `${direction}mtx`;
    const table = face.table(tag) ?? NO_BYTES;
    const longCount = table.length && Math.min(uint16(face.soundTable(`${direction}hea`), 34), table.length >> 2);
    this.table = table;
    this.longCount = longCount;
    this.count = longCount && Math.min(Math.max(face.glyphCount, longCount), (table.length >> 1) - longCount);
    if (this.count < face.glyphCount && (table.length || direction === "h")) {
      face.reportProblem(tag, "some glyphs have no metrics");
    }
  }

  advance(glyph: number): number {
    if (glyph < this.count) return uint16(this.table, 4 * (glyph < this.longCount ? glyph : this.longCount - 1));
    return this.count ? 0 : this.defaultAdvance;
  }

  /** The left or top side bearing. */
  bearing(glyph: number): number {
    return glyph < this.count ? int16(this.table, 2 * (glyph + Math.min(glyph + 1, this.longCount))) : 0;
  }
}
