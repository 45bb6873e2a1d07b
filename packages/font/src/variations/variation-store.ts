import { fittingCount, follow32, int8, int16, int32, uint8, uint16, uint32 } from "@x/buffer";
import { spendSteps } from "@x/buffer/internal";
import { checkLimit, Limit } from "../limits.ts";

enum DeltaCount {
  LongWords = 0x8000,
  Mask = 0x7fff,
}

/** How far a coordinate lies in a region along one axis, from 0 to 1. */
export function axisScalar(coordinate: number, start: number, peak: number, end: number): number {
  if (peak === 0 || coordinate === peak) return 1;
  if (coordinate === 0) return 0;
  if (start > peak || peak > end || (start < 0 && end > 0)) return 1;
  if (coordinate <= start || coordinate >= end) return 0;
  const edge = coordinate < peak ? start : end;
  return Math.fround((coordinate - edge) / (peak - edge));
}

/** The weight, at these coordinates, of one column of the ItemVariationData at `data`. */
export function columnScalar(
  bytes: Uint8Array,
  store: number,
  data: number,
  column: number,
  coordinates: Int32Array,
): number {
  const regions = store + uint32(bytes, store + 2);
  const axisCount = uint16(bytes, regions);
  const region = uint16(bytes, data + 6 + 2 * column);
  checkLimit(axisCount * uint16(bytes, data + 4), Limit.RegionAxes, "region axes in a delta set");
  spendSteps(axisCount);
  let scalar = region < uint16(bytes, regions + 2) ? 1 : 0;
  for (let axis = 0, at = regions + 4 + 6 * axisCount * region; axis < axisCount && scalar; axis++, at += 6) {
    const coordinate = axis < coordinates.length ? coordinates[axis] : 0;
    scalar = Math.fround(scalar * axisScalar(coordinate, int16(bytes, at), int16(bytes, at + 2), int16(bytes, at + 4)));
  }
  return scalar;
}

/** The address of an ItemVariationData; 0 if the store has no such. */
export function itemData(bytes: Uint8Array, store: number, outer: number): number {
  return store && outer < uint16(bytes, store + 6) ? follow32(bytes, store, store + 8 + 4 * outer) : 0;
}

function rowAddress(bytes: Uint8Array, data: number, row: number): number {
  const words = uint16(bytes, data + 2);
  const columns = uint16(bytes, data + 4);
  return data + 6 + 2 * columns + row * (columns + (words & DeltaCount.Mask)) * (words & DeltaCount.LongWords ? 2 : 1);
}

/** An item's delta in the ItemVariationStore at `store`, not rounded. Address 0 is a null offset, and gives 0. */
export function itemDelta(
  bytes: Uint8Array,
  store: number,
  outer: number,
  inner: number,
  coordinates: Int32Array,
): number {
  const data = coordinates.length && itemData(bytes, store, outer);
  if (!data || inner >= uint16(bytes, data)) return 0;
  const words = uint16(bytes, data + 2);
  const columns = uint16(bytes, data + 4);
  let sum = 0;
  spendSteps(columns);
  for (let column = 0, at = rowAddress(bytes, data, inner); column < columns && at < bytes.length; column++) {
    const size = (column < (words & DeltaCount.Mask) ? 2 : 1) * (words & DeltaCount.LongWords ? 2 : 1);
    const delta = size === 1 ? int8(bytes, at) : size === 2 ? int16(bytes, at) : int32(bytes, at);
    if (delta) sum = Math.fround(sum + Math.fround(delta * columnScalar(bytes, store, data, column, coordinates)));
    at += size;
  }
  return sum;
}

/** Where the ItemVariationStore at `store` ends by its own counts: past the table, if it is damaged. */
export function itemStoreEnd(bytes: Uint8Array, store: number): number {
  if (!store) return 0;
  if (uint16(bytes, store) !== 1) return Infinity;
  const regions = store + uint32(bytes, store + 2);
  const count = uint16(bytes, store + 6);
  let end = Math.max(store + 8 + 4 * count, regions + 4 + 6 * uint16(bytes, regions) * uint16(bytes, regions + 2));
  for (let outer = fittingCount(bytes, store + 8, count, 4); outer--; ) {
    const data = store + uint32(bytes, store + 8 + 4 * outer);
    if (data > store) end = Math.max(end, rowAddress(bytes, data, uint16(bytes, data)));
  }
  return end;
}

function mapCount(bytes: Uint8Array, map: number): number {
  return uint8(bytes, map) ? uint32(bytes, map + 2) : uint16(bytes, map + 2);
}

function mapEntry(bytes: Uint8Array, map: number, index: number): number {
  return map + (uint8(bytes, map) ? 6 : 4) + index * (((uint8(bytes, map + 1) >> 4) & 3) + 1);
}

export function deltaSetMapEnd(bytes: Uint8Array, map: number): number {
  return map && mapEntry(bytes, map, mapCount(bytes, map));
}

/** Looks up the DeltaSetIndexMap at `map`, giving `outer << 16 | inner`. Address 0 maps an index to itself. */
export function mapDeltaSetIndex(bytes: Uint8Array, map: number, index: number): number {
  const count = map && mapCount(bytes, map);
  if (!count) return index;
  const format = uint8(bytes, map + 1);
  const entry = uint32(bytes, mapEntry(bytes, map, Math.min(index, count - 1))) >>> (24 - ((format & 0x30) >> 1));
  const innerBits = (format & 15) + 1;
  return (((entry >>> innerBits) << 16) | (entry & ((1 << innerBits) - 1))) >>> 0;
}

/** The delta for `index`, where the fields `storeField` and `mapField` hold 32-bit offsets from the table's start. */
export function mappedDelta(
  table: Uint8Array,
  storeField: number,
  mapField: number,
  index: number,
  coordinates: Int32Array,
): number {
  const item = mapDeltaSetIndex(table, uint32(table, mapField), index);
  return itemDelta(table, uint32(table, storeField), item >>> 16, item & 0xffff, coordinates);
}
