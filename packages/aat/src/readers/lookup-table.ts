import { uint16 } from "@x/buffer";
import { readBinarySearchTable } from "./binary-search.ts";
import { check, holds, unsigned } from "./bounds.ts";

/** A map from glyphs to unsigned values. */
export interface LookupTable {
  /** 0, 2, 4, 6, 8 or 10. */
  readonly format: number;
  /** In bytes. */
  readonly valueSize: number;
  /** `undefined` if the table lacks the glyph. An 8-byte value past 2 ** 53 is rounded: read it at `valueOffset`. */
  get(glyph: number): number | undefined;
  /** Where the glyph's value is in the bytes; -1 if the table lacks the glyph. */
  valueOffset(glyph: number): number;
}

export interface LookupOptions {
  /** The size of a value in bytes, which the enclosing table decides. The default is 2. Format 10 states its own. */
  valueSize?: number;
  /** The font's number of glyphs, which is the length of format 0. By default, that runs to the end of the bytes. */
  glyphCount?: number;
}

type ValueFinder = LookupTable["valueOffset"];

const PART = "a lookup table";

/** Reads a lookup table of any format. Throws `FontError` if it is damaged. */
export function readLookupTable(bytes: Uint8Array, offset = 0, options: LookupOptions = {}): LookupTable {
  const word = (index: number): number => uint16(bytes, offset + index * 2);
  const format = word(0);
  const valueSize = format === 10 ? word(1) : (options.valueSize ?? 2);
  let valueOffset: ValueFinder;
  if (format === 0) {
    const count = options.glyphCount ?? Math.max(0, Math.floor((bytes.length - offset - 2) / valueSize));
    valueOffset = trimmedArray(bytes, offset + 2, 0, count, valueSize);
  } else if (format === 8) {
    valueOffset = trimmedArray(bytes, offset + 6, word(1), word(2), valueSize);
  } else if (format === 10) {
    check([1, 2, 4, 8].includes(valueSize), PART);
    valueOffset = trimmedArray(bytes, offset + 8, word(2), word(3), valueSize);
  } else {
    check(format === 2 || format === 4 || format === 6, PART);
    valueOffset =
      format === 4
        ? segmentArrays(bytes, offset, valueSize)
        : singleValues(bytes, offset, format === 2 ? 2 : 1, valueSize);
  }
  const get = (glyph: number): number | undefined => {
    const found = valueOffset(glyph);
    return found < 0 ? undefined : unsigned(bytes, found, valueSize);
  };
  return { format, valueSize, get, valueOffset };
}

/** Formats 0, 8 and 10, and the class subtable of an original state table. */
export function trimmedArray(
  bytes: Uint8Array,
  values: number,
  firstGlyph: number,
  count: number,
  valueSize: number,
): ValueFinder {
  check(holds(bytes, values, count * valueSize), PART);
  return (glyph) =>
    glyph >= firstGlyph && glyph < firstGlyph + count ? values + (glyph - firstGlyph) * valueSize : -1;
}

/** Formats 2 and 6: the value follows the unit's key. */
function singleValues(bytes: Uint8Array, offset: number, keyWords: 1 | 2, valueSize: number): ValueFinder {
  const { unitSize, find } = readBinarySearchTable(bytes, offset + 2, keyWords);
  check(unitSize >= keyWords * 2 + valueSize, PART);
  return (glyph) => {
    const unit = find(glyph);
    return unit < 0 ? unit : unit + keyWords * 2;
  };
}

/** Format 4: each segment points to an array. */
function segmentArrays(bytes: Uint8Array, offset: number, valueSize: number): ValueFinder {
  const { unitSize, unitCount, unitsOffset, find } = readBinarySearchTable(bytes, offset + 2, 2);
  const valueIn = (unit: number, glyph: number): number =>
    offset + uint16(bytes, unit + 4) + (glyph - uint16(bytes, unit + 2)) * valueSize;
  check(unitSize >= 6, PART);
  for (let index = 0; index < unitCount; index++) {
    const unit = unitsOffset + index * unitSize;
    const lastGlyph = uint16(bytes, unit);
    check(lastGlyph >= uint16(bytes, unit + 2) && holds(bytes, valueIn(unit, lastGlyph), valueSize), PART);
  }
  return (glyph) => {
    const unit = find(glyph);
    return unit < 0 ? unit : valueIn(unit, glyph);
  };
}

/** The table's glyphs and their values, in the order of the glyphs. */
export function* lookupEntries(table: LookupTable): Generator<[glyph: number, value: number]> {
  for (let glyph = 0; glyph <= 0xffff; glyph++) {
    const value = table.get(glyph);
    if (value !== undefined) yield [glyph, value];
  }
}
