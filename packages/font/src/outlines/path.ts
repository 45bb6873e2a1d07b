import { checkGlyph } from "../arguments.ts";
import type { Font } from "../font.ts";
import { glyphEntry } from "./glyf.ts";
import { outlineBudget, type Point, point, type Spend, splitContours } from "./outline.ts";
import { glyphPoints } from "./synthetic.ts";

/** Receives an outline in the font's scaled units, with y upwards. A canvas context and a `Path2D` are pens. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  bezierCurveTo(firstX: number, firstY: number, secondX: number, secondY: number, x: number, y: number): void;
  closePath(): void;
}

/** As in SVG's path data, with absolute coordinates. */
export interface PathCommand {
  type: "M" | "L" | "Q" | "C" | "Z";
  values: number[];
}

function midpoint(a: Point, b: Point): Point {
  return point((a.x + b.x) / 2, (a.y + b.y) / 2, true);
}

/** Spells out the points that TrueType implies between control points, and starts and ends on the curve. */
function explicitContour(contour: Point[]): Point[] {
  const points = contour.flatMap((current, index) => {
    const previous = contour.at(index - 1) as Point;
    return current.isOnCurve || previous.isOnCurve ? [current] : [midpoint(previous, current), current];
  });
  if (!points[0].isOnCurve) points.unshift(points.pop() as Point);
  return [...points, points[0]];
}

/** A charstring's contour needs a closing line, unless it has come back to its start. */
function closedContour(contour: Point[]): Point[] {
  const [start, last] = [contour[0], contour[contour.length - 1]];
  const isClosed = Math.fround(last.x) === Math.fround(start.x) && Math.fround(last.y) === Math.fround(start.y);
  return isClosed ? contour : [...contour, start];
}

function drawContour([start, ...rest]: Point[], pen: Pen): void {
  pen.moveTo(start.x, start.y);
  for (let index = 0; index < rest.length; ) {
    const first = rest[index++];
    if (first.isOnCurve) {
      pen.lineTo(first.x, first.y);
      continue;
    }
    const second = rest[index++];
    if (second.isOnCurve) pen.quadraticCurveTo(first.x, first.y, second.x, second.y);
    else {
      const end = rest[index++];
      pen.bezierCurveTo(first.x, first.y, second.x, second.y, end.x, end.y);
    }
  }
  pen.closePath();
}

/** Draws the glyph's outline, at the font's scale, variation and style. A glyph with no sound outline draws nothing. */
export function drawGlyph(font: Font, glyph: number, pen: Pen): void {
  checkGlyph(glyph);
  traceGlyph(font, glyph, pen, outlineBudget());
}

/** As `drawGlyph`, for a caller that counts the work of many glyphs. */
export function traceGlyph(font: Font, glyph: number, pen: Pen, spend: Spend): void {
  const { face, xScale, yScale, unitsPerEm } = font;
  const complete = glyphEntry(face, glyph) ? explicitContour : closedContour;
  const scale = ({ x, y, isOnCurve }: Point): Point =>
    point((x * xScale) / unitsPerEm, (y * yScale) / unitsPerEm, isOnCurve);
  for (const contour of splitContours(glyphPoints(font, glyph, spend) ?? []))
    drawContour(complete(contour.map(scale)), pen);
}

/** The glyph's outline as a list of commands. */
export function glyphPath(font: Font, glyph: number): PathCommand[] {
  const commands: PathCommand[] = [];
  const record =
    (type: PathCommand["type"]) =>
    (...values: number[]): void => {
      commands.push({ type, values });
    };
  drawGlyph(font, glyph, {
    moveTo: record("M"),
    lineTo: record("L"),
    quadraticCurveTo: record("Q"),
    bezierCurveTo: record("C"),
    closePath: record("Z"),
  });
  return commands;
}
