// The formats that GSUB, GPOS, GDEF and BASE share.
import { counted, type Data, offset16 } from "./binary.ts";

/** Glyphs and their classes. */
export type GlyphClasses = Record<number, number>;

/** A record's entries in the order of their glyphs, which is the order of a Coverage table. */
export function byGlyph<Value>(record: Record<number, Value>): [glyph: number, value: Value][] {
  return Object.entries(record).map(([glyph, value]) => [Number(glyph), value]);
}

/** Joins neighbouring glyphs into (first, last, value) records, where the value grows by `step` from glyph to glyph. */
function ranges(entries: [glyph: number, value: number][], step: number): number[][] {
  const records: number[][] = [];
  for (const [glyph, value] of entries) {
    const last = records.at(-1);
    if (last?.[1] === glyph - 1 && last[2] + step * (glyph - last[0]) === value) last[1] = glyph;
    else records.push([glyph, glyph, value]);
  }
  return records;
}

/** A Coverage table; by default in the format that is shorter. */
export function coverageTable(glyphs: readonly number[], format?: 1 | 2): Data {
  const sorted = [...new Set(glyphs)].sort((a, b) => a - b);
  const records = ranges(
    sorted.map((glyph, index) => [glyph, index]),
    1,
  );
  const usesRanges = format ? format === 2 : 3 * records.length < sorted.length;
  return usesRanges ? [2, counted(records)] : [1, counted(sorted)];
}

/** A Class Definition table; by default in the format that is shorter. */
export function classTable(classes: GlyphClasses, format?: 1 | 2): Data {
  const entries = byGlyph(classes);
  const records = ranges(entries, 0);
  const first = entries[0]?.[0] ?? 0;
  const span = (entries.at(-1)?.[0] ?? -1) + 1 - first;
  if (format ? format === 2 : 3 * records.length <= span) return [2, counted(records)];
  return [1, first, counted(Array.from({ length: span }, (_, index) => classes[first + index] ?? 0))];
}

export const coverageOffset = (glyphs: readonly number[]): Data => offset16(coverageTable(glyphs));
export const classOffset = (classes?: GlyphClasses): Data => offset16(classes && classTable(classes));
/** An offset to the Coverage table of a record's glyphs. */
export const keysOffset = (record: Record<number, unknown>): Data => coverageOffset(Object.keys(record).map(Number));
/** A count, then an offset for each table; `undefined` gives a null offset. */
export const offsetList = (tables: readonly (Data | undefined)[]): Data => counted(tables.map(offset16));
/** A record's entries in the order of their tags. */
export const byTag = <Value>(record: Record<string, Value>): [tag: string, value: Value][] =>
  Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

/** A Device table: pixels to add at each size from `startSize` on, in 2, 4 or 8 bits for formats 1, 2 and 3. */
export function deviceTable(startSize: number, deltas: readonly number[], format: 1 | 2 | 3 = 3): Data {
  const bits = 1 << format;
  const words: number[] = [];
  deltas.forEach((delta, index) => {
    words[(index * bits) >> 4] |= (delta & ((1 << bits) - 1)) << (16 - bits - ((index * bits) & 15));
  });
  return [startSize, startSize + deltas.length - 1, format, words];
}

/** A VariationIndex table, which may stand wherever a Device table does. */
export const variationIndex = (outer: number, inner: number): Data => [outer, inner, 0x8000];
