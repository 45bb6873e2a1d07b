import type { Pen } from "@x/font";
import { perFace } from "@x/font/internal";
import { type Box, box, intersection, isEmpty, type Matrix, mapX, mapY, NOWHERE, shifted, union } from "../geometry.ts";
import { type Budget, Cost } from "../limits.ts";
import { drawOutline, isClockwise, type Outline } from "../outline.ts";
import type { Drawing } from "../scene.ts";
import type { CanvasContext, PathConstructor } from "./context.ts";

/** The context's transform is left alone, as it also places a gradient or a pattern that the text is filled with. */
function placedPen(pen: Pen, matrix: Matrix, dx: number, dy: number): Pen {
  const across = (x: number, y: number): number => mapX(matrix, x, y) + dx;
  const down = (x: number, y: number): number => mapY(matrix, x, y) + dy;
  return {
    moveTo: (x, y) => pen.moveTo(across(x, y), down(x, y)),
    lineTo: (x, y) => pen.lineTo(across(x, y), down(x, y)),
    quadraticCurveTo: (x1, y1, x, y) => pen.quadraticCurveTo(across(x1, y1), down(x1, y1), across(x, y), down(x, y)),
    bezierCurveTo: (x1, y1, x2, y2, x, y) =>
      pen.bezierCurveTo(across(x1, y1), down(x1, y1), across(x2, y2), down(x2, y2), across(x, y), down(x, y)),
    // Filling closes contours by itself.
    closePath: () => {},
  };
}

const turnOf = /* @__PURE__ */ perFace((outline: Outline) => isClockwise(outline));

/** Glyphs that touch go into one path, so that no seam shows between joined letters and a translucent overlap is even. */
export class OutlineFiller {
  private path: Pen | undefined;
  private ink: Box = NOWHERE;
  private isClockwise = false;

  constructor(
    private readonly context: CanvasContext,
    private readonly Path: PathConstructor | undefined,
    private readonly budget: Budget,
  ) {}

  add({ matrix, ink }: Drawing, outline: Outline, x: number, y: number): void {
    const placedInk = shifted(ink, x, y);
    // In one path, outlines that run opposite ways would cancel where they overlap.
    if (turnOf(outline) !== this.isClockwise || !this.touches(placedInk)) this.flush();
    this.isClockwise = turnOf(outline);
    this.ink = union(this.ink, placedInk);
    this.path ??= this.beginPath();
    this.budget.spend(Cost.Point * outline.points.length);
    drawOutline(outline, placedPen(this.path, matrix, x, y));
  }

  flush(): void {
    if (this.path === this.context) this.context.fill();
    else if (this.path) this.context.fill(this.path as never);
    this.path = undefined;
    this.ink = NOWHERE;
  }

  private beginPath(): Pen {
    if (this.Path) return new this.Path();
    this.context.beginPath();
    return this.context;
  }

  private touches({ xMin, yMin, xMax, yMax }: Box): boolean {
    const reach = (xMax - xMin + yMax - yMin) / 1000;
    return !isEmpty(intersection(this.ink, box(xMin - reach, yMin - reach, xMax + reach, yMax + reach)));
  }
}
