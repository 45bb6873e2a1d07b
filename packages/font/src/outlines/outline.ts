import { spendOutlineSteps } from "@x/buffer/internal";
import { checkLimit, Limit } from "../limits.ts";

/** A point of an outline, in font units. */
export interface Point {
  x: number;
  y: number;
  isOnCurve: boolean;
  endsContour: boolean;
}

export function point(x: number, y: number, isOnCurve = false): Point {
  return { x, y, isOnCurve, endsContour: false };
}

export function splitContours(points: Point[]): Point[][] {
  let start = 0;
  return points.flatMap(({ endsContour }, index) => {
    if (!endsContour) return [];
    const contour = points.slice(start, index + 1);
    start = index + 1;
    return [contour];
  });
}

/** Counts the work that is done for one glyph, with all its components and subroutines. */
export type Spend = (steps: number) => void;

export function outlineBudget(): Spend {
  let spent = 0;
  return (steps) => {
    spent += steps;
    checkLimit(spent, Limit.OutlineSteps, "steps for one glyph's outline");
    spendOutlineSteps(steps);
  };
}

export const DAMAGED_GLYPH = "a glyph is damaged";
