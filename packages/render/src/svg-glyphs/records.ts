import { fittingCount, follow32, searchRecords, uint16, uint32 } from "@x/buffer";
import type { Face } from "@x/font";

const RECORD_SIZE = 12;
/** Where a record has the last glyph of its range. */
const LAST_GLYPH = 2;

/** The bytes of the glyph's document in the `SVG ` table; `undefined` if that does not list the glyph. */
export function svgFileOf(face: Face, glyph: number): Uint8Array | undefined {
  const table = face.table("SVG ");
  const list = table && follow32(table, 0, 2);
  if (!list) return undefined;
  const records = list + 2;
  const count = fittingCount(table, records, uint16(table, list), RECORD_SIZE);
  const index = searchRecords(table, records, count, RECORD_SIZE, glyph, LAST_GLYPH);
  if (index < 0) return undefined;
  const record = records + RECORD_SIZE * index;
  const start = list + uint32(table, record + 4);
  return table.subarray(start, start + uint32(table, record + 8));
}
