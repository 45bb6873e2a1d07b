import { Cost, countedNumbers, type TableReader } from "./table-reader.ts";

/** The glyphs of a Coverage table, in the table's order. */
export type Coverage = readonly number[];

/** A Class Definition table. A glyph that is not in the map is in class 0. */
export type ClassDefinition = ReadonlyMap<number, number>;

/** Visits each glyph of a format 2 table, with its range's value and its place in the range. */
function forEachInRanges(
  reader: TableReader,
  table: number,
  visit: (glyph: number, value: number, place: number) => void,
): void {
  for (const [first, last, value] of reader.counted(table + 2, 6, (record) => reader.numbers(record, 3))) {
    reader.spend(Math.max(0, last + 1 - first));
    for (let glyph = first; glyph <= last; glyph++) visit(glyph, value, glyph - first);
  }
}

function forEachCovered(reader: TableReader, table: number, visit: (glyph: number, index: number) => void): void {
  const format = reader.uint16(table);
  if (format === 1) countedNumbers(reader, table + 2).forEach(visit);
  else if (format === 2) forEachInRanges(reader, table, (glyph, firstIndex, place) => visit(glyph, firstIndex + place));
  else reader.report(`coverage format ${format} is unknown`);
}

export function decodeCoverage(reader: TableReader, table: number): Coverage {
  const glyphs: number[] = [];
  forEachCovered(reader, table, (glyph) => glyphs.push(glyph));
  return glyphs;
}

/** The Coverage table that the offset at `field` leads to. */
export function coverageAt(reader: TableReader, base: number, field: number): Coverage {
  return reader.child(base, field, decodeCoverage) ?? [];
}

/** The Coverage tables of `count` offsets. */
export function coveragesAt(reader: TableReader, base: number, first: number, count: number): Coverage[] {
  return reader.array(first, count, 2, (field) => coverageAt(reader, base, field));
}

/** Pairs each glyph of the Coverage table at the offset in `field` with its value. One without a value is left out. */
export function mapCovered<Value>(
  reader: TableReader,
  base: number,
  field: number,
  valueFor: (index: number, glyph: number) => Value | undefined,
): Map<number, Value> {
  const values = new Map<number, Value>();
  const table = reader.follow(base, field);
  if (!table) return values;
  forEachCovered(reader, table, (glyph, index) => {
    reader.spend(Cost.MapEntry);
    const value = valueFor(index, glyph);
    if (value !== undefined) values.set(glyph, value);
  });
  return values;
}

/** Pairs a subtable's covered glyphs with a list that is in coverage order. Its Coverage offset is its second field. */
export function byCoverage<Value>(
  reader: TableReader,
  subtable: number,
  values: readonly (Value | undefined)[],
): Map<number, Value> {
  return mapCovered(reader, subtable, subtable + 2, (index) => values[index]);
}

function decodeClasses(reader: TableReader, table: number): ClassDefinition {
  const classes = new Map<number, number>();
  const assign = (glyph: number, value: number): void => {
    reader.spend(Cost.MapEntry);
    if (value) classes.set(glyph, value);
  };
  const format = reader.uint16(table);
  if (format === 1) {
    const first = reader.uint16(table + 2);
    for (const [index, value] of countedNumbers(reader, table + 4).entries()) assign(first + index, value);
  } else if (format === 2) forEachInRanges(reader, table, assign);
  else reader.report(`class definition format ${format} is unknown`);
  return classes;
}

/** The Class Definition table that the offset at `field` leads to. */
export function classesAt(reader: TableReader, base: number, field: number): ClassDefinition {
  return reader.child(base, field, decodeClasses) ?? new Map();
}
