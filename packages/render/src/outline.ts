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

/** Contours, each of which closes by itself. They are filled by the non-zero rule. */
export interface Outline {
  readonly segments: readonly Segment[];
  /** x, y, x, y and so on. */
  readonly points: readonly number[];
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
  return { segments, points, bounds: boxAround(points) };
}

export function rectangle(bounds: Box): Outline {
  return { segments: [Segment.Move, Segment.Line, Segment.Line, Segment.Line], points: corners(bounds), bounds };
}

export function mapOutline(matrix: Matrix, { segments, points }: Outline, budget: Budget): Outline {
  budget.spend((Cost.Point * points.length) / 2);
  const mapped = points.map((value, index) =>
    index & 1 ? mapY(matrix, points[index - 1], value) : mapX(matrix, value, points[index + 1]),
  );
  return { segments, points: mapped, bounds: boxAround(mapped) };
}
