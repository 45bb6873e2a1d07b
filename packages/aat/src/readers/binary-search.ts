import { uint16 } from "@x/buffer";
import { check, holds } from "./bounds.ts";

/** A `BinSrchHeader`, and the sorted units that follow it. */
export interface BinarySearchTable {
  readonly unitSize: number;
  /** Terminators are not counted, whether or not the font's `nUnits` counts them. */
  readonly unitCount: number;
  /** As stated. These three are redundant, and `find` does not rely on them. */
  readonly searchRange: number;
  readonly entrySelector: number;
  readonly rangeShift: number;
  /** Where the first unit starts. */
  readonly unitsOffset: number;
  /** Where the unit that holds the glyph starts; -1 if there is none. */
  find(glyph: number): number;
}

/**
 * Reads a binary search header. A unit starts with `keyWords` glyphs: one for a single glyph, and two for the last and
 * the first glyph of a segment. In a terminator, all of them are 0xFFFF. Throws `FontError` if the table is damaged.
 */
export function readBinarySearchTable(bytes: Uint8Array, offset = 0, keyWords: 1 | 2 = 1): BinarySearchTable {
  const unitSize = uint16(bytes, offset);
  const unitsOffset = offset + 10;
  let unitCount = uint16(bytes, offset + 2);
  check(unitSize >= keyWords * 2 && holds(bytes, offset, 10 + unitCount * unitSize), "a binary search table");
  const lastGlyph = (unit: number): number => uint16(bytes, unitsOffset + unit * unitSize);
  const firstGlyph = (unit: number): number => uint16(bytes, unitsOffset + unit * unitSize + keyWords * 2 - 2);
  while (unitCount > 0 && (lastGlyph(unitCount - 1) & firstGlyph(unitCount - 1)) === 0xffff) unitCount--;
  return {
    unitSize,
    unitCount,
    searchRange: uint16(bytes, offset + 4),
    entrySelector: uint16(bytes, offset + 6),
    rangeShift: uint16(bytes, offset + 8),
    unitsOffset,
    find(glyph) {
      for (let low = 0, high = unitCount - 1; low <= high; ) {
        const middle = (low + high) >> 1;
        if (glyph < firstGlyph(middle)) high = middle - 1;
        else if (glyph > lastGlyph(middle)) low = middle + 1;
        else return unitsOffset + middle * unitSize;
      }
      return -1;
    },
  };
}
