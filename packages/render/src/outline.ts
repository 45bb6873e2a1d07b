import { type Font, outlineBudget, type Pen, traceGlyph } from "@x/font/internal";
import { type Box, boxAround, corners, type Matrix, mapX, mapY } from "./geometry.ts";
import { type Budget, Cost } from "./limits.ts";

/** But for `Move`, a segment's value is the number of points that it takes. */
export enum Segment {
  Move,
  Line,
  Quadratic,
  Cubic,
}

/** Closed contours. `drawOutline` traces them. */
export interface Outline {
  /** @internal */
  readonly segments: readonly Segment[];
  /** @internal x, y, x, y and so on. */
  readonly points: readonly number[];
  readonly fillRule: "nonzero" | "evenodd";
  /** Around the points, control points too. */
  readonly bounds: Box;
}

/** In font units, whatever the font's scale. */
export function glyphOutline(font: Font, glyph: number, budget: Budget): Outline {
  const segments: Segment[] = [];
  const points: number[] = [];
  const scales = [font.xScale, font.yScale];
  const record =
    (segment: Segment) =>
    (...values: number[]): void => {
      budget.spend(Cost.Point * values.length);
      segments.push(segment);
      for (const value of values) points.push((value * font.unitsPerEm) / scales[points.length & 1]);
    };
  const pen: Pen = {
    moveTo: record(Segment.Move),
    lineTo: record(Segment.Line),
    quadraticCurveTo: record(Segment.Quadratic),
    bezierCurveTo: record(Segment.Cubic),
    closePath: () => {},
  };
  const spendOnGlyph = outlineBudget();
  traceGlyph(font, glyph, pen, (steps) => {
    spendOnGlyph(steps);
    budget.spend(Cost.OutlineStep * steps);
  });
  return { segments, points, fillRule: "nonzero", bounds: boxAround(points) };
}

export function rectangle(bounds: Box): Outline {
  return {
    segments: [Segment.Move, Segment.Line, Segment.Line, Segment.Line],
    points: corners(bounds),
    fillRule: "nonzero",
    bounds,
  };
}

export function mapOutline(matrix: Matrix, { segments, points, fillRule }: Outline, budget: Budget): Outline {
  budget.spend((Cost.Point * points.length) / 2);
  const mapped = points.map((value, index) =>
    index & 1 ? mapY(matrix, points[index - 1], value) : mapX(matrix, value, points[index + 1]),
  );
  return { segments, points: mapped, fillRule, bounds: boxAround(mapped) };
}

/** Traces an outline of a paint tree with a pen, such as a canvas context or a `Path2D`. */
export function drawOutline({ segments, points }: Outline, pen: Pen): void {
  for (let index = 0, at = 0; index < segments.length; at += 2 * (segments[index++] || 1)) {
    const segment = segments[index];
    const x = points[at];
    const y = points[at + 1];
    if (segment === Segment.Move) pen.moveTo(x, y);
    else if (segment === Segment.Line) pen.lineTo(x, y);
    else if (segment === Segment.Quadratic) pen.quadraticCurveTo(x, y, points[at + 2], points[at + 3]);
    else pen.bezierCurveTo(x, y, points[at + 2], points[at + 3], points[at + 4], points[at + 5]);
    if ((segments[index + 1] ?? Segment.Move) === Segment.Move) pen.closePath();
  }
}

/** Whether the outer contours run clockwise, with y upwards. Control points are near enough to the curves to tell. */
export function isClockwise({ segments, points }: Outline): boolean {
  let area = 0;
  let start = 0;
  let at = 0;
  for (const segment of segments) {
    if (segment === Segment.Move) start = at;
    for (const end = at + 2 * (segment || 1); at < end; at += 2) {
      if (at === start) continue;
      const [x, y] = [points[at - 2] - points[start], points[at - 1] - points[start + 1]];
      area += x * (points[at + 1] - points[start + 1]) - y * (points[at] - points[start]);
    }
  }
  return area < 0;
}
