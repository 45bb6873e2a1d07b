import { boxAround, type Matrix, mapX, mapY } from "../geometry.ts";
import { type Budget, Cost } from "../limits.ts";
import { type Outline, Segment } from "../outline.ts";

/** An outline that is being made. Unlike a glyph's, its contours may stay open, which a stroke shows. */
export class Path {
  readonly segments: Segment[] = [];
  readonly points: number[] = [];
  /** The indices of the segments that close their contours. */
  readonly closers = new Set<number>();
  private start = 0;

  constructor(private readonly budget: Budget) {}

  get x(): number {
    return this.points.at(-2) ?? 0;
  }

  get y(): number {
    return this.points.at(-1) ?? 0;
  }

  moveTo(x: number, y: number): this {
    this.start = this.points.length;
    return this.add(Segment.Move, x, y);
  }

  lineTo(x: number, y: number): this {
    return this.add(Segment.Line, x, y);
  }

  add(segment: Segment, ...values: number[]): this {
    if (segment !== Segment.Move && this.closers.has(this.segments.length - 1)) this.moveTo(this.x, this.y);
    this.budget.spend(Cost.Point * values.length);
    this.segments.push(segment);
    this.points.push(...values);
    return this;
  }

  close(): this {
    if (this.closers.has(this.segments.length - 1)) return this;
    this.lineTo(this.points[this.start], this.points[this.start + 1]);
    this.closers.add(this.segments.length - 1);
    return this;
  }

  /** Goes on along the image of the unit circle under `ellipse`, by a cubic curve for each quarter turn or less. */
  arc(ellipse: Matrix, startAngle: number, sweep: number): this {
    const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6);
    const step = sweep / count;
    const handle = (4 / 3) * Math.tan(step / 4);
    const along = (angle: number, tangent: number): number[] => {
      const x = Math.cos(angle) - tangent * Math.sin(angle);
      const y = Math.sin(angle) + tangent * Math.cos(angle);
      return [mapX(ellipse, x, y), mapY(ellipse, x, y)];
    };
    for (let index = 0; index < count; index++) {
      const from = startAngle + index * step;
      this.add(Segment.Cubic, ...along(from, handle), ...along(from + step, -handle), ...along(from + step, 0));
    }
    return this;
  }

  outline(fillRule: Outline["fillRule"] = "nonzero"): Outline {
    return { segments: this.segments, points: this.points, fillRule, bounds: boxAround(this.points) };
  }
}
