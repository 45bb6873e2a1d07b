import { int16, int32, readTag, uint16 } from "@x/buffer";
import type { FaceTables } from "../file/face-tables.ts";
import { segmentMaps } from "../file/soundness.ts";
import { checkLimit, Limit } from "../limits.ts";
import { clamp, round } from "../rounding.ts";
import { mappedDelta } from "./variation-store.ts";

/** Values on the axes' own scales, by axis tag. */
export type Variations = Readonly<Record<string, number>>;

interface AxisRecord {
  address: number;
  tag: string;
  min: number;
  default: number;
  max: number;
}

/** 1 in 16.16 fixed point, in which coordinates are worked out before they are cut to 2.14. */
const ONE = 0x10000;

export const DEFAULT_COORDINATES: Int32Array = /* @__PURE__ */ new Int32Array(0);

export function readAxes(fvar: Uint8Array): AxisRecord[] {
  checkLimit(uint16(fvar, 8), Limit.VariationAxes, "variation axes");
  return Array.from({ length: uint16(fvar, 8) }, (_, index) => {
    const address = uint16(fvar, 4) + index * uint16(fvar, 10);
    const [min, middle, max] = [4, 8, 12].map((field) => Math.fround(int32(fvar, address + field) / ONE));
    const tag = readTag(fvar, address).trimEnd();
    return { address, tag, min: Math.min(min, middle), default: middle, max: Math.max(max, middle) };
  });
}

function normalize(axis: AxisRecord, value: number): number {
  const distance = Math.fround(clamp(Math.fround(value), axis.min, axis.max) - axis.default);
  return (
    distance && round((ONE * distance) / Math.fround(distance < 0 ? axis.default - axis.min : axis.max - axis.default))
  );
}

/** Follows the `avar` segment map at `map`. Beyond the map's ends, a value moves as the nearest end does. */
function mapSegments(avar: Uint8Array, map: number, value: number): number {
  const count = uint16(avar, map);
  if (!count) return value;
  const from = (index: number): number => 4 * int16(avar, map + 2 + 4 * index);
  const to = (index: number): number => 4 * int16(avar, map + 4 + 4 * index);
  let next = 0;
  // Where the map has a step, the side that is nearer the default holds.
  while (next < count - 1 && (from(next) < value || (value <= 0 && from(next + 1) === value && to(next) < 0))) next++;
  if (next === 0 || from(next) <= value) return value - from(next) + to(next);
  const rise = Math.fround((to(next) - to(next - 1)) * (value - from(next - 1)));
  return round(to(next - 1) + Math.fround(rise / (from(next) - from(next - 1))));
}

function toShortFraction(values: number[]): Int32Array {
  return Int32Array.from(values, (value) => (value + 2) >> 2);
}

/** The normalized coordinates, in 2.14 fixed point. There are none if all would be 0. */
export function normalizeVariations(face: FaceTables, variations: Variations): Int32Array {
  const axes = readAxes(face.soundTable("fvar"));
  const avar = face.soundTable("avar");
  const maps = segmentMaps(avar);
  const mapsEnd = maps.pop() as number;
  let values = axes.map((axis, index) => {
    const value = normalize(axis, variations[axis.tag] ?? axis.default);
    return index < maps.length ? mapSegments(avar, maps[index], value) : value;
  });
  if (uint16(avar, 0) === 2) {
    const mapped = toShortFraction(values);
    values = values.map((value, index) =>
      clamp(value + round(4 * mappedDelta(avar, mapsEnd + 4, mapsEnd, index, mapped)), -ONE, ONE),
    );
  }
  const coordinates = toShortFraction(values);
  return coordinates.some(Boolean) ? coordinates : DEFAULT_COORDINATES;
}
