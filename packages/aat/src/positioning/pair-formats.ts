// Formats 0, 2 and 6 of `kerx`. Their offsets count from the subtable's header, so the source includes it.
import { int16, int32 } from "@x/buffer";
import { searchKernPairs } from "@x/otl-tables/internal";
import { check, holds } from "../readers/bounds.ts";
import type { SubtableSource } from "../subtable-source.ts";

/** The kerning of a pair, in font units. */
export type PairKerning = (left: number, right: number) => number;

/** The subtable's header is three fields long. */
enum HeaderField {
  TupleCount = 2,
  Body,
}

const VALUES_ARE_LONG = 1;
const PART = "a kerning subtable";

/** Format 0. */
export function readOrderedPairs(source: SubtableSource): PairKerning {
  const { bytes } = source;
  const count = source.field(HeaderField.Body);
  const pairs = (HeaderField.Body + 4) * 4;
  check(holds(bytes, pairs, count * 6), PART);
  return atDefaultInstance(source, 0, (left, right) => searchKernPairs(bytes, pairs, count, left, right));
}

/** Format 2. */
export function readClassArray(source: SubtableSource): PairKerning {
  return atDefaultInstance(source, 0, readMatrix(source, HeaderField.Body + 1, 2));
}

/** Format 6. */
export function readIndexArray(source: SubtableSource): PairKerning {
  const valueSize = source.field(HeaderField.Body) & VALUES_ARE_LONG ? 4 : 2;
  const vector = source.field(HeaderField.TupleCount) && source.field(HeaderField.Body + 5);
  return atDefaultInstance(source, vector, readMatrix(source, HeaderField.Body + 2, valueSize));
}

/** Three fields point to a lookup of rows, one of columns, and an array that their sum is an index into. */
function readMatrix(source: SubtableSource, firstField: number, valueSize: number): PairKerning {
  const { bytes } = source;
  const rows = source.lookupTable(source.field(firstField), valueSize);
  const columns = source.lookupTable(source.field(firstField + 1), valueSize);
  const array = source.field(firstField + 2);
  check(holds(bytes, array, 0), PART);
  return (left, right) => {
    const address = array + ((rows.get(left) ?? 0) + (columns.get(right) ?? 0)) * valueSize;
    if (!source.reaches(address, valueSize)) return 0;
    return valueSize === 2 ? int16(bytes, address) : int32(bytes, address);
  };
}

/**
 * With variations, a value is an offset from `base` to a list of values. HarfBuzz uses only the first: see "aba" in the
 * tests' case "kerx format 0, with tuples".
 */
function atDefaultInstance(source: SubtableSource, base: number, stored: PairKerning): PairKerning {
  const tupleCount = source.field(HeaderField.TupleCount);
  if (tupleCount === 0) return stored;
  return (left, right) => {
    const address = base + stored(left, right);
    return address !== 0 && source.reaches(address, tupleCount * 2) ? int16(source.bytes, address) : 0;
  };
}
