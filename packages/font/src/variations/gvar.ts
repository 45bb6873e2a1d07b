import { int16, uint16, uint32 } from "@x/buffer";
import { Cursor } from "../file/cursor.ts";
import type { Instance } from "../instance.ts";
import { DAMAGED_GLYPH, type Point, type Spend } from "../outlines/outline.ts";
import { axisScalar } from "./variation-store.ts";

enum Tuple {
  /** In the count of tuples. */
  SharedPoints = 0x8000,
  /** In a tuple's index. */
  EmbeddedPeak = 0x8000,
  Intermediate = 0x4000,
  PrivatePoints = 0x2000,
  Mask = 0xfff,
}

enum DeltaRun {
  Bytes,
  Words,
  Zeros,
  Longs,
}

/** An entry of an array of offsets as `loca` and `gvar` have them: 32 bits, or 16 bits and halved. */
export function readOffset(bytes: Uint8Array, array: number, index: number, isLong: number): number {
  return isLong ? uint32(bytes, array + 4 * index) : 2 * uint16(bytes, array + 2 * index);
}

/** An empty list stands for all the points. */
function readPointNumbers(cursor: Cursor): number[] {
  const first = cursor.nextUint8();
  const count = first & 0x80 ? ((first & 0x7f) << 8) | cursor.nextUint8() : first;
  const numbers: number[] = [];
  for (let number = 0; numbers.length < count; ) {
    const control = cursor.nextUint8();
    for (let left = (control & 0x7f) + 1; left-- && numbers.length < count; ) {
      number += control & 0x80 ? cursor.nextUint16() : cursor.nextUint8();
      numbers.push(number);
    }
  }
  return numbers;
}

function readDeltas(cursor: Cursor, count: number): number[] {
  const deltas: number[] = [];
  while (deltas.length < count) {
    const control = cursor.nextUint8();
    const run = control >> 6;
    for (let left = (control & 0x3f) + 1; left--; ) {
      if (run === DeltaRun.Zeros) deltas.push(0);
      else
        deltas.push(
          run === DeltaRun.Bytes ? cursor.nextInt8() : run === DeltaRun.Words ? cursor.nextInt16() : cursor.nextInt32(),
        );
    }
  }
  return deltas;
}

/** The delta at `position`, between two points at `a` and `b` whose deltas are given. */
function interpolate(position: number, a: number, b: number, deltaA: number, deltaB: number): number {
  if (a === b) return deltaA === deltaB ? deltaA : 0;
  const share = Math.max(0, Math.min(1, (position - a) / (b - a)));
  return deltaA + share * (deltaB - deltaA);
}

/** Fills the gaps in `deltas`, which are NaN, in each contour that has any delta. */
function inferDeltas(points: Point[], positions: number[], deltas: number[]): void {
  let start = 0;
  let given: number[] = [];
  points.forEach(({ endsContour }, end) => {
    if (!Number.isNaN(deltas[end])) given.push(end);
    if (!endsContour) return;
    const after = (index: number): number => (index < end ? index + 1 : start);
    given.forEach((a, order) => {
      const b = given[(order + 1) % given.length];
      for (let index = after(a); index !== b; index = after(index)) {
        deltas[index] = interpolate(positions[index], positions[a], positions[b], deltas[a], deltas[b]);
      }
    });
    start = end + 1;
    given = [];
  });
}

/** Reads the rest of a tuple's header, and weighs the tuple. */
function tupleScalar(gvar: Uint8Array, header: Cursor, tuple: number, coordinates: Int32Array): number {
  const size = 2 * coordinates.length;
  const isEmbedded = tuple & Tuple.EmbeddedPeak;
  const peaks = isEmbedded ? header.at : uint32(gvar, 8) + size * (tuple & Tuple.Mask);
  const starts = header.at + (isEmbedded ? size : 0);
  const isIntermediate = tuple & Tuple.Intermediate;
  header.at = starts + (isIntermediate ? 2 * size : 0);
  if (!isEmbedded && (tuple & Tuple.Mask) >= uint16(gvar, 6)) return 0;
  return coordinates.reduce((scalar, coordinate, axis) => {
    const peak = int16(isEmbedded ? header.bytes : gvar, peaks + 2 * axis);
    const start = isIntermediate ? int16(header.bytes, starts + 2 * axis) : Math.min(0, peak);
    const end = isIntermediate ? int16(header.bytes, starts + size + 2 * axis) : Math.max(0, peak);
    return Math.fround(scalar * axisScalar(coordinate, start, peak, end));
  }, 1);
}

/** Moves the points, phantom points included, to the font's variation. */
export function applyGlyphVariations(font: Instance, glyph: number, points: Point[], spend: Spend): void {
  const { face, coordinates } = font;
  const gvar = face.soundTable("gvar");
  if (!coordinates.length || glyph >= uint16(gvar, 12)) return;
  const address = (index: number): number => uint32(gvar, 16) + readOffset(gvar, 20, index, uint16(gvar, 14) & 1);
  const header = new Cursor(gvar.subarray(address(glyph), address(glyph + 1)));
  const tuples = header.nextUint16();
  const data = new Cursor(header.bytes, header.nextUint16());
  const sharedNumbers = tuples & Tuple.SharedPoints ? readPointNumbers(data) : [];
  const axes = (["x", "y"] as const).map((axis) => ({ axis, positions: points.map((target) => target[axis]) }));
  spend(sharedNumbers.length + (tuples & Tuple.Mask) * (1 + (coordinates.length >> 3)));
  for (let left = tuples & Tuple.Mask; left--; ) {
    const end = data.at + header.nextUint16();
    const tuple = header.nextUint16();
    const scalar = tupleScalar(gvar, header, tuple, coordinates);
    if (scalar) {
      const numbers = tuple & Tuple.PrivatePoints ? readPointNumbers(data) : sharedNumbers;
      const count = numbers.length || points.length;
      spend(count + points.length);
      const stored = readDeltas(data, 2 * count);
      if (data.left < 0 || data.at > end) {
        face.reportProblem("gvar", DAMAGED_GLYPH);
        return;
      }
      axes.forEach(({ axis, positions }, order) => {
        const deltas = points.map(() => Number.NaN);
        for (let index = 0; index < count; index++) {
          const number = numbers[index] ?? index;
          if (number < points.length) deltas[number] = (deltas[number] || 0) + stored[order * count + index];
        }
        if (numbers.length) inferDeltas(points, positions, deltas);
        points.forEach((target, index) => {
          target[axis] += scalar * deltas[index] || 0;
        });
      });
    }
    data.at = end;
  }
}
