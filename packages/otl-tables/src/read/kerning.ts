import { type ShapingFont, uint8, uint32 } from "@x/buffer";
import { Cost, countedNumbers, openTable, type TableReader } from "./table-reader.ts";

/** Values are in font units. */
export type KerningData =
  | {
      /** Format 0. */
      readonly kind: "pair";
      /** By left glyph, then by right glyph. */
      readonly pairs: ReadonlyMap<number, ReadonlyMap<number, number>>;
    }
  | {
      /** Formats 2 and 3. A glyph that is not in its map is not kerned. */
      readonly kind: "classPair";
      readonly leftClasses: ReadonlyMap<number, number>;
      readonly rightClasses: ReadonlyMap<number, number>;
      /** By left class, then by right class. */
      readonly values: readonly (readonly number[])[];
    }
  /** Format 1, a state table, which `@x/aat` applies, or a format that is not known. */
  | { readonly kind: "other" };

export interface KerningCoverage {
  readonly format: number;
  readonly vertical: boolean;
  /** The values move glyphs across the line. */
  readonly crossStream: boolean;
  /** The values are lower limits, not adjustments. */
  readonly minimum: boolean;
  /** A value replaces the sum so far. */
  readonly override: boolean;
  /** The values are for one variation of an Apple font. */
  readonly variation: boolean;
}

export type KerningSubtable = KerningCoverage & KerningData;

function glyphPairs(reader: TableReader, body: number): KerningData {
  const pairs = new Map<number, Map<number, number>>();
  for (const record of reader.array(body + 8, reader.uint16(body), 6, (address) => address)) {
    const left = reader.uint16(record);
    pairs.set(left, (pairs.get(left) ?? new Map()).set(reader.uint16(record + 2), reader.int16(record + 4)));
  }
  return { kind: "pair", pairs };
}

/** Format 2 states a class as a byte offset. This numbers the distinct offsets from 0 up, but for those below `least`. */
function offsetClasses(reader: TableReader, table: number, least: number): [Map<number, number>, number[]] {
  const stated = table ? countedNumbers(reader, table + 2) : [];
  reader.spend(stated.length * Cost.Record);
  const offsets = [...new Set(stated)].filter((offset) => offset >= least).sort((a, b) => a - b);
  const numbers = new Map(offsets.map((offset, index) => [offset, index]));
  const classes = new Map<number, number>();
  for (const [index, offset] of stated.entries()) {
    const number = numbers.get(offset);
    if (number !== undefined) classes.set(reader.uint16(table) + index, number);
  }
  return [classes, offsets];
}

function classMatrix(reader: TableReader, subtable: number, body: number): KerningData {
  const [leftClasses, rows] = offsetClasses(reader, reader.follow(subtable, body + 2), reader.uint16(body + 6));
  const [rightClasses, columns] = offsetClasses(reader, reader.follow(subtable, body + 4), 0);
  reader.spend(rows.length * columns.length);
  const values = rows.map((row) => columns.map((column) => reader.int16(subtable + row + column)));
  return { kind: "classPair", leftClasses, rightClasses, values };
}

function compactMatrix(reader: TableReader, body: number): KerningData {
  const byteAt = (address: number): number => uint8(reader.bytes, address);
  const glyphCount = reader.uint16(body);
  const [valueCount, rowCount, columnCount] = [2, 3, 4].map((field) => byteAt(body + field));
  const classesFrom = (first: number, count: number): Map<number, number> =>
    new Map([...reader.array(first, glyphCount, 1, byteAt).entries()].filter(([, value]) => value < count));
  const valueAt = (address: number): number =>
    byteAt(address) < valueCount ? reader.int16(body + 6 + 2 * byteAt(address)) : 0;
  const left = body + 6 + 2 * valueCount;
  const values = reader.array(left + 2 * glyphCount, rowCount, columnCount, (row) =>
    reader.array(row, columnCount, 1, valueAt, Cost.Number),
  );
  const leftClasses = classesFrom(left, values.length);
  return { kind: "classPair", leftClasses, rightClasses: classesFrom(left + glyphCount, columnCount), values };
}

function coverageOf(word: number, isApple: boolean): KerningCoverage {
  const has = (appleBit: number, openTypeBit: number): boolean => (word & (isApple ? appleBit : openTypeBit)) !== 0;
  return {
    format: isApple ? word & 0xff : word >> 8,
    vertical: isApple ? has(0x8000, 0) : !has(0, 1),
    crossStream: has(0x4000, 4),
    minimum: has(0, 2),
    override: has(0, 8),
    variation: has(0x2000, 0),
  };
}

function kerningData(reader: TableReader, format: number, subtable: number, body: number): KerningData {
  if (format === 0) return glyphPairs(reader, body);
  if (format === 2) return classMatrix(reader, subtable, body);
  return format === 3 ? compactMatrix(reader, body) : { kind: "other" };
}

/** The subtables of the font's `kern` table, under the OpenType header or Apple's; `undefined` if it has none. */
export function readKern(font: ShapingFont): KerningSubtable[] | undefined {
  const reader = openTable(font.face, "kern", [0, 1]);
  if (!reader) return undefined;
  const isApple = reader.uint16(0) === 1;
  const headerSize = isApple ? 8 : 6;
  const count = isApple ? uint32(reader.bytes, 4) : reader.uint16(2);
  const subtables: KerningSubtable[] = [];
  for (let subtable = isApple ? 8 : 4; subtables.length < count && subtable + headerSize <= reader.bytes.length; ) {
    reader.spend(8 * Cost.Record);
    const coverage = coverageOf(reader.uint16(subtable + 4), isApple);
    // The length only finds the next subtable: a long list of pairs overflows its 16 bits.
    subtables.push({ ...coverage, ...kerningData(reader, coverage.format, subtable, subtable + headerSize) });
    const length = isApple ? uint32(reader.bytes, subtable) : reader.uint16(subtable + 2);
    if (length < headerSize) break;
    subtable += length;
  }
  if (subtables.length < count) reader.report("a list runs past the end of the table");
  return subtables;
}

/** One subtable's value for a pair of glyphs, in font units; 0 if it has none. */
export function kerningValue(subtable: KerningSubtable, left: number, right: number): number {
  if (subtable.kind === "pair") return subtable.pairs.get(left)?.get(right) ?? 0;
  if (subtable.kind === "other") return 0;
  return subtable.values[subtable.leftClasses.get(left) ?? -1]?.[subtable.rightClasses.get(right) ?? -1] ?? 0;
}
