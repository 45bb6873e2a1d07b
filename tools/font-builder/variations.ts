import { bytes, counted, type Data, encode, f2dot14, fixed, offset16, offset32, uint32 } from "./binary.ts";
import { runningOffsets } from "./truetype-outlines.ts";

/** For each axis, a peak, or a start, peak and end; in normalized coordinates. */
export type VariationRegion = (number | [start: number, peak: number, end: number])[];

function spans(region: VariationRegion): number[][] {
  return region.map((axis) => (Array.isArray(axis) ? axis : [Math.min(0, axis), axis, Math.max(0, axis)]).map(f2dot14));
}

/** The axes' names have the identifiers 256 and up. */
export function fvarTable(
  axes: Record<string, [min: number, middle: number, max: number]>,
  instances: { nameId: number; values: number[] }[] = [],
): Data {
  const records = Object.entries(axes).map(([tag, range], index) => [tag, range.map(fixed), 0, 256 + index]);
  const header = [fixed(1), 16, 2, records.length, 20, instances.length, 4 + 4 * records.length];
  return [header, records, instances.map(({ nameId, values }) => [nameId, 0, values.map(fixed)])];
}

/** A store makes it version 2. */
export function avarTable(maps: [from: number, to: number][][], store?: Data, indexMap?: Data): Data {
  const segments = maps.map((map) => counted(map.map((pair) => pair.map(f2dot14))));
  return [store ? 2 : 1, 0, 0, counted(segments), store ? [offset32(indexMap), offset32(store)] : []];
}

/** `deltas[outer][inner]` has a delta for each region. The first column is wide, and the rest if they must be. */
export function itemVariationStore(regions: VariationRegion[], deltas: number[][][]): Data {
  const subtables = deltas.map((rows) => {
    const isLong = rows.flat().some((delta) => Math.abs(delta) > 0x7fff);
    const wideCount = rows.flat().some((delta) => Math.abs(delta) > 0x7f) && !isLong ? regions.length : 1;
    const cell = (delta: number, column: number): Data =>
      column < wideCount ? (isLong ? uint32(delta) : delta) : isLong ? delta : bytes(delta);
    const columns = counted(regions.map((_, index) => index));
    return [rows.length, wideCount | (isLong ? 0x8000 : 0), columns, rows.map((row) => row.map(cell))];
  });
  return [1, offset32([regions[0].length, counted(regions.map(spans))]), counted(subtables.map(offset32))];
}

/** Entries of two bytes, one for each index. */
export function deltaSetIndexMap(items: [outer: number, inner: number][], format: 0 | 1 = 0): Data {
  return [bytes(format, 0x17), format ? uint32(items.length) : items.length, bytes(...items.flat())];
}

/** `HVAR`, or with an origin map `VVAR`. */
export function metricVariationsTable(store: Data, maps: { advances?: Data; origins?: Data } = {}): Data {
  return [fixed(1), [store, maps.advances, undefined, undefined, maps.origins].map(offset32)];
}

/** The store's first subtable has a row for each tag. */
export function mvarTable(tags: string[], store: Data): Data {
  return [fixed(1), 0, 8, tags.length, offset16(store), tags.map((tag, inner) => [tag, 0, inner])];
}

export interface TupleDescription {
  region: VariationRegion;
  /** By point number. The four phantom points come after the glyph's own. */
  deltas: Record<number, [x: number, y: number]>;
}

function glyphVariations(tuples: TupleDescription[]): Uint8Array {
  const data = tuples.map(({ deltas }) => {
    const numbers = Object.keys(deltas).map(Number);
    const steps = numbers.map((number, index) => [bytes(0x80), number - (numbers[index - 1] ?? 0)]);
    const values = [0, 1].map((axis) => numbers.map((number) => [bytes(0x40), deltas[number][axis]]));
    return encode([0x8000 | numbers.length, steps, values]);
  });
  const headers = tuples.map(({ region }, index) => {
    const [starts, peaks, ends] = [0, 1, 2].map((edge) => spans(region).map((span) => span[edge]));
    return [data[index].length, 0xe000, peaks, starts, ends];
  });
  return encode(tuples.length ? [tuples.length, 4 + encode(headers).length, headers, data] : []);
}

export function gvarTable(axisCount: number, glyphs: TupleDescription[][]): Data {
  const entries = glyphs.map(glyphVariations);
  const header = [fixed(1), axisCount, 0, uint32(0), glyphs.length, 1, offset32(entries)];
  return [header, runningOffsets(entries).map(uint32)];
}
