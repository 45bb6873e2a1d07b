import { type Box, boxAround, isEmpty, type Matrix, mapX, mapY, NOWHERE, union } from "./geometry.ts";
import { type Budget, Cost } from "./limits.ts";
import { type Outline, Segment } from "./outline.ts";

/** How far, in pixels, a line may stray from the curve that it stands for. */
const TOLERANCE = 0.02;

/** How many lines a Bézier curve needs, by Wang's bound on its second differences. `curve` holds its points. */
export function linesFor(curve: Float64Array, degree: number): number {
  let bend = 0;
  for (let at = 0; at + 4 <= 2 * degree; at += 2) {
    const x = curve[at] - 2 * curve[at + 2] + curve[at + 4];
    const y = curve[at + 1] - 2 * curve[at + 3] + curve[at + 5];
    bend = Math.max(bend, Math.sqrt(x * x + y * y));
  }
  return Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * TOLERANCE))) || 1;
}

/** One coordinate of a quadratic or cubic curve. */
export function pointOn(curve: Float64Array, degree: number, axis: number, t: number): number {
  const s = 1 - t;
  const first = s * s * curve[axis] + 2 * s * t * curve[axis + 2] + t * t * curve[axis + 4];
  if (degree === Segment.Quadratic) return first;
  return s * first + t * (s * s * curve[axis + 2] + 2 * s * t * curve[axis + 4] + t * t * curve[axis + 6]);
}

/** The outline in pixels as closed polygons, each x, y, x, y and so on, and ending at its start. */
export function flatten({ segments, points }: Outline, matrix: Matrix, budget: Budget): number[][] {
  const polygons: number[][] = [];
  const curve = new Float64Array(8);
  let polygon: number[] = [];
  let at = 0;
  for (const segment of segments) {
    const degree = segment || 1;
    for (let index = 2; index <= 2 * degree; index += 2, at += 2) {
      curve[index] = mapX(matrix, points[at], points[at + 1]);
      curve[index + 1] = mapY(matrix, points[at], points[at + 1]);
    }
    if (segment === Segment.Move) {
      polygon = [];
      polygons.push(polygon);
    }
    const count = linesFor(curve, degree);
    budget.spend(Cost.Crossing * count);
    for (let step = 1; step < count; step++) {
      polygon.push(pointOn(curve, degree, 0, step / count), pointOn(curve, degree, 1, step / count));
    }
    curve.copyWithin(0, 2 * degree, 2 * degree + 2);
    polygon.push(curve[0], curve[1]);
  }
  for (const closed of polygons) closed.push(closed[0], closed[1]);
  return polygons;
}

/** Around the curves themselves, not their control points, to a few parts in 100,000. */
export function tightBounds(outline: Outline, budget: Budget): Box {
  const { xMin, yMin, xMax, yMax } = outline.bounds;
  if (isEmpty(outline.bounds)) return outline.bounds;
  const [xScale, yScale] = [1000 / (xMax - xMin), 1000 / (yMax - yMin)];
  const polygons = flatten(outline, [xScale, 0, 0, yScale, 0, 0], budget);
  return polygons.map((polygon) => boxAround(polygon, [1 / xScale, 0, 0, 1 / yScale, 0, 0])).reduce(union, NOWHERE);
}
