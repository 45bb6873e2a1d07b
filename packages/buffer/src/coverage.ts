import { uint16 } from "./binary.ts";
import { Steps } from "./bits.ts";
import { spendSteps } from "./work.ts";

/**
 * Binary search in records of `size` bytes that start with a 16-bit key. If they hold ranges, `last` is where in each
 * the range's last key is. Gives the record's index, or -1.
 */
export function searchRecords(
  bytes: Uint8Array,
  records: number,
  count: number,
  size: number,
  key: number,
  last = 0,
): number {
  spendSteps(Steps.Search);
  let low = 0;
  let high = count - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const record = records + middle * size;
    if (key < ((bytes[record] << 8) | bytes[record + 1])) high = middle - 1;
    else if (key > ((bytes[record + last] << 8) | bytes[record + last + 1])) low = middle + 1;
    else return middle;
  }
  return -1;
}

/** The address of the (start, end, value) record that holds the glyph, in a format 2 table; 0 for none. */
function searchRanges(bytes: Uint8Array, table: number, glyph: number): number {
  const index = searchRecords(bytes, table + 4, uint16(bytes, table + 2), 6, glyph, 2);
  return index < 0 ? 0 : table + 4 + index * 6;
}

/** The glyph's index in the Coverage table at `table`, or -1. Address 0 is a null offset, and covers nothing. */
export function coverageIndex(bytes: Uint8Array, table: number, glyph: number): number {
  const format = table && uint16(bytes, table);
  if (format === 1) return searchRecords(bytes, table + 4, uint16(bytes, table + 2), 2, glyph);
  const range = format === 2 ? searchRanges(bytes, table, glyph) : 0;
  return range ? uint16(bytes, range + 4) + glyph - uint16(bytes, range) : -1;
}

/** The glyph's class in the Class Definition table at `table`. Address 0 is a null offset: every glyph is in class 0. */
export function glyphClass(bytes: Uint8Array, table: number, glyph: number): number {
  const format = table && uint16(bytes, table);
  if (format === 1) {
    const index = glyph - uint16(bytes, table + 2);
    return index >= 0 && index < uint16(bytes, table + 4) ? uint16(bytes, table + 6 + index * 2) : 0;
  }
  const range = format === 2 ? searchRanges(bytes, table, glyph) : 0;
  return range && uint16(bytes, range + 4);
}
