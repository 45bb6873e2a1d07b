import { fittingCount, follow32, uint16, uint32 } from "@x/buffer";
import type { Face } from "@x/font";

const RECORD_SIZE = 12;

/** The bytes of the glyph's document in the `SVG ` table; `undefined` if that does not list the glyph. */
export function svgFileOf(face: Face, glyph: number): Uint8Array | undefined {
  const table = face.table("SVG ");
  const list = table && follow32(table, 0, 2);
  if (!list) return undefined;
  for (let low = 0, high = fittingCount(table, list + 2, uint16(table, list), RECORD_SIZE); low < high; ) {
    const middle = (low + high) >> 1;
    const record = list + 2 + RECORD_SIZE * middle;
    if (glyph < uint16(table, record)) high = middle;
    else if (glyph > uint16(table, record + 2)) low = middle + 1;
    else {
      const start = list + uint32(table, record + 4);
      return table.subarray(start, start + uint32(table, record + 8));
    }
  }
  return undefined;
}
