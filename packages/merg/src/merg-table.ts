import { uint16 } from "@x/buffer";

/** The bits of a merge entry. */
export enum MergeFlag {
  MergeLtr = 0x01,
  GroupLtr = 0x02,
  SecondIsSubordinateLtr = 0x04,
  MergeRtl = 0x10,
  GroupRtl = 0x20,
  SecondIsSubordinateRtl = 0x40,
}

/** A valid MERG table. It keeps no reference to the bytes that it was read from. */
export interface MergTable {
  readonly mergeClassCount: number;
  /** 0 for a glyph that no class definition lists. It may be `mergeClassCount` or more. */
  mergeClass(glyph: number): number;
  /** The `MergeFlag`s of two classes in logical order; 0 if either is `mergeClassCount` or more. */
  mergeEntry(firstClass: number, secondClass: number): number;
}

export const HEADER_SIZE = 10;

export type ClassRange = [firstGlyph: number, lastGlyph: number, mergeClass: number];

/** Reads a MERG table. An invalid one gives `undefined`, and is to be treated as if the font had none. */
export function parseMerg(table: Uint8Array): MergTable | undefined {
  if (!ArrayBuffer.isView(table) || table.BYTES_PER_ELEMENT !== 1) {
    throw new TypeError("table must be a Uint8Array");
  }
  if (table.length < HEADER_SIZE || uint16(table, 0) !== 0) return undefined;
  const count = uint16(table, 2);
  const mergeData = uint16(table, 4);
  if (!holds(table, mergeData, count * count)) return undefined;
  const classes = readClasses(table, uint16(table, 8), uint16(table, 6));
  if (!classes) return undefined;
  const entries = new Uint8Array(table.subarray(mergeData, mergeData + count * count));
  return {
    mergeClassCount: count,
    mergeClass: (glyph) => classes[glyph] ?? 0,
    mergeEntry: (first, second) => (first < count && second < count ? entries[first * count + second] : 0),
  };
}

/** Whether `size` bytes lie between the header and the table's end. An empty array may have any offset. */
function holds(table: Uint8Array, offset: number, size: number): boolean {
  return size === 0 || (offset >= HEADER_SIZE && offset + size <= table.length);
}

/** Each glyph's class. Glyphs must rise through all the definitions, which also bounds the work. */
function readClasses(table: Uint8Array, offsets: number, definitionCount: number): Uint16Array | undefined {
  if (!holds(table, offsets, definitionCount * 2)) return undefined;
  const classes = new Uint16Array(0x10000);
  let nextGlyph = 0;
  for (let index = 0; index < definitionCount; index++) {
    const ranges = readClassDefinition(table, uint16(table, offsets + index * 2));
    if (!ranges) return undefined;
    for (const [firstGlyph, lastGlyph, mergeClass] of ranges) {
      if (firstGlyph < nextGlyph || lastGlyph < firstGlyph || lastGlyph >= classes.length) return undefined;
      nextGlyph = lastGlyph + 1;
      classes.fill(mergeClass, firstGlyph, nextGlyph);
    }
  }
  return classes.slice(0, nextGlyph);
}

function readClassDefinition(table: Uint8Array, start: number): ClassRange[] | undefined {
  const word = (index: number): number => uint16(table, start + index * 2);
  if (word(0) === 1 && holds(table, start, 6 + word(2) * 2)) {
    return Array.from({ length: word(2) }, (_, index) => [word(1) + index, word(1) + index, word(3 + index)]);
  }
  if (word(0) === 2 && holds(table, start, 4 + word(1) * 6)) {
    return Array.from({ length: word(1) }, (_, index) => [
      word(2 + index * 3),
      word(3 + index * 3),
      word(4 + index * 3),
    ]);
  }
  return undefined;
}
