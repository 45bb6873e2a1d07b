// The `kern` table, under the OpenType header or Apple's.
import { bytes, counted, type Data, encode, fixed, uint32 } from "./binary.ts";
import { searchFields } from "./font.ts";
import type { GlyphClasses } from "./layout-common.ts";

export interface KernSubtableDescription {
  format: number;
  /** What follows the subtable's header. Offsets in it count from that header, whose size is given. */
  body(headerSize: number): Data;
  vertical?: boolean;
  crossStream?: boolean;
  /** Only under the OpenType header. */
  minimum?: boolean;
  override?: boolean;
  /** Only under Apple's header. */
  variation?: boolean;
}

export interface KernClassesDescription {
  /** Other glyphs are in class 0. */
  left: GlyphClasses;
  right: GlyphClasses;
  /** By left class, then by right class. */
  values: number[][];
}

/** Format 0. */
export function pairKerning(pairs: [left: number, right: number, value: number][]): KernSubtableDescription {
  const sorted = pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return { format: 0, body: () => [sorted.length, searchFields(sorted.length, 6), sorted] };
}

function classesOf(classes: GlyphClasses, first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, index) => classes[first + index] ?? 0);
}

const glyphsOf = (classes: GlyphClasses): number[] => Object.keys(classes).map(Number);

/** Format 2. */
export function classKerning({ left, right, values }: KernClassesDescription): KernSubtableDescription {
  const rowWidth = 2 * values[0].length;
  const classTable = (classes: GlyphClasses, start: number, step: number): Uint8Array => {
    const first = Math.min(...glyphsOf(classes));
    const stated = classesOf(classes, first, Math.max(...glyphsOf(classes)) + 1);
    return encode([first, counted(stated.map((index) => start + index * step))]);
  };
  const body = (headerSize: number): Data => {
    const array = headerSize + 8;
    const leftOffset = array + rowWidth * values.length;
    const leftTable = classTable(left, array, rowWidth);
    return [rowWidth, leftOffset, leftOffset + leftTable.length, array, values, leftTable, classTable(right, 0, 2)];
  };
  return { format: 2, body };
}

/** Format 3. */
export function compactKerning({ left, right, values }: KernClassesDescription): KernSubtableDescription {
  const glyphCount = Math.max(...glyphsOf(left), ...glyphsOf(right)) + 1;
  const distinct = [...new Set(values.flat())];
  const indices = values.flat().map((value) => distinct.indexOf(value));
  const arrays = bytes(...classesOf(left, 0, glyphCount), ...classesOf(right, 0, glyphCount), ...indices);
  const counts = bytes(distinct.length, values.length, values[0].length, 0);
  return { format: 3, body: () => [glyphCount, counts, distinct, arrays, new Uint8Array(arrays.length & 1)] };
}

function openTypeSubtable({ format, body, vertical, minimum, crossStream, override }: KernSubtableDescription): Data {
  const data = encode(body(6));
  const coverage = (vertical ? 0 : 1) | (minimum ? 2 : 0) | (crossStream ? 4 : 0) | (override ? 8 : 0);
  return [0, 6 + data.length, bytes(format, coverage), data];
}

function appleSubtable({ format, body, vertical, crossStream, variation }: KernSubtableDescription): Data {
  const data = encode(body(8));
  const coverage = (vertical ? 0x80 : 0) | (crossStream ? 0x40 : 0) | (variation ? 0x20 : 0);
  return [uint32(8 + data.length), bytes(coverage, format), 0, data];
}

export function kernTable(subtables: KernSubtableDescription[], header: "opentype" | "apple" = "opentype"): Data {
  if (header === "apple") return [fixed(1), uint32(subtables.length), subtables.map(appleSubtable)];
  return [0, counted(subtables.map(openTypeSubtable))];
}
