import { flatten } from "../flatten.ts";
import type { Matrix } from "../geometry.ts";
import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";
import type { Outline } from "../outline.ts";

/** Each row of pixels is sampled on this many scanlines. Along a scanline, coverage is exact. */
export const SCANLINES = 16;

/** A shape before antialiasing: on each scanline, the stretches that are inside it, from left to right. */
export interface Spans {
  firstLine: number;
  /** Where each scanline's edges start, and last where they end. */
  starts: Int32Array;
  /** The left and right end of each span, in pixels. */
  edges: Float32Array;
}

/** Where a scanline lies in its strip: a little off centre, where no round coordinate can tie with it. */
const SAMPLE = 0.4991;

/** The first scanline at or below `y`. */
function lineAt(y: number): number {
  return Math.ceil(y * SCANLINES - SAMPLE);
}

/** Where polygons cross each scanline. A crossing is 2 x in fixed point, plus 1 if it runs downwards. */
interface Crossings {
  firstLine: number;
  starts: Int32Array;
  values: Float64Array;
}

const FIXED_ONE = 0x10000;

/** Makes room for each scanline's crossings, by counting where the edges start and stop. */
function allotCrossings(polygons: number[][], budget: Budget): Crossings {
  let firstLine = Infinity;
  let endLine = -Infinity;
  let total = 0;
  for (const polygon of polygons) {
    for (let at = 3; at < polygon.length; at += 2) {
      const line = lineAt(polygon[at]);
      firstLine = Math.min(firstLine, line);
      endLine = Math.max(endLine, line);
      total += Math.abs(line - lineAt(polygon[at - 2]));
    }
  }
  if (!total) return { firstLine: 0, starts: new Int32Array(1), values: new Float64Array(0) };
  checkLimit(total + endLine - firstLine, Limit.Crossings, "An outline", "scanlines and crossings of them");
  budget.spend(Cost.Crossing * total + endLine - firstLine);
  const starts = new Int32Array(endLine - firstLine + 1);
  for (const polygon of polygons) {
    for (let at = 3; at < polygon.length; at += 2) {
      starts[lineAt(Math.min(polygon[at - 2], polygon[at])) - firstLine]++;
      starts[lineAt(Math.max(polygon[at - 2], polygon[at])) - firstLine]--;
    }
  }
  // Each start is first its scanline's end, and moves back as crossings are added.
  for (let line = 0, active = 0, end = 0; line < starts.length; line++) {
    active += starts[line];
    end += active;
    starts[line] = end;
  }
  return { firstLine, starts, values: new Float64Array(total) };
}

function addCrossings({ firstLine, starts, values }: Crossings, polygon: number[]): void {
  for (let at = 0; at + 2 < polygon.length; at += 2) {
    const x = polygon[at];
    const y = polygon[at + 1];
    const nextY = polygon[at + 3];
    const slope = (polygon[at + 2] - x) / (nextY - y);
    const downwards = nextY > y ? 1 : 0;
    for (let line = lineAt(Math.min(y, nextY)), end = lineAt(Math.max(y, nextY)); line < end; line++) {
      const crossing = x + ((line + SAMPLE) / SCANLINES - y) * slope;
      values[--starts[line - firstLine]] = 2 * Math.round(crossing * FIXED_ONE) + downwards;
    }
  }
}

/** Nearly all ranges are of a few values, which sort far quicker in place than through a view. */
export function sortRange(values: Float64Array, start: number, end: number): void {
  if (end - start > 24) {
    values.subarray(start, end).sort();
    return;
  }
  for (let next = start + 1; next < end; next++) {
    const value = values[next];
    let at = next;
    for (; at > start && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

/** Keeps the crossings at which the winding number leaves or comes back to zero; by the even-odd rule, all. */
function filledSpans({ firstLine, starts, values }: Crossings, isEvenOdd: boolean): Spans {
  const edges = new Float32Array(values.length);
  let count = 0;
  for (let line = 0; line + 1 < starts.length; line++) {
    const start = starts[line];
    const end = starts[line + 1];
    sortRange(values, start, end);
    starts[line] = count;
    for (let at = start, winding = 0; at < end; at++) {
      const x = Math.floor(values[at] / 2);
      const before = winding;
      winding += values[at] > 2 * x ? 1 : -1;
      if (isEvenOdd || before === 0 || winding === 0) edges[count++] = x / FIXED_ONE;
    }
  }
  starts[starts.length - 1] = count;
  return { firstLine, starts, edges };
}

export function scanOutline(outline: Outline, matrix: Matrix, budget: Budget): Spans {
  const polygons = flatten(outline, matrix, budget);
  const crossings = allotCrossings(polygons, budget);
  for (const polygon of polygons) addCrossings(crossings, polygon);
  return filledSpans(crossings, outline.fillRule === "evenodd");
}
