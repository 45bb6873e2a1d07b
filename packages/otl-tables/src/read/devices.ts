import type { TableReader } from "./table-reader.ts";

/** Corrections in pixels, for each size from `startSize` pixels to the em up. */
export interface DeviceTable {
  readonly kind: "device";
  readonly startSize: number;
  readonly deltas: readonly number[];
}

/** A delta set in the item variation store of GDEF or, for a value in BASE, of BASE. */
export interface VariationIndex {
  readonly kind: "variationIndex";
  readonly outer: number;
  readonly inner: number;
}

export type Device = DeviceTable | VariationIndex;

const VARIATION_INDEX = 0x8000;

export function decodeDevice(reader: TableReader, table: number): Device | undefined {
  const [first, second, format] = [0, 2, 4].map((field) => reader.uint16(table + field));
  if (format === VARIATION_INDEX) return { kind: "variationIndex", outer: first, inner: second };
  if (format < 1 || format > 3) return undefined;
  const bits = 1 << format;
  const count = Math.max(0, second + 1 - first);
  const words = reader.numbers(table + 6, Math.ceil((count * bits) / 16));
  const length = Math.min(count, (words.length * 16) / bits);
  reader.spend(length);
  const deltas: number[] = [];
  for (let bit = 0; bit < length * bits; bit += bits)
    deltas.push((words[bit >> 4] << (16 + (bit & 15))) >> (32 - bits));
  return { kind: "device", startSize: first, deltas };
}
