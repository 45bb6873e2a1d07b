import { type Box, box, IDENTITY, type Matrix } from "./geometry.ts";

/** The pixels that a picture is drawn on. A line between two of them would blur, so lines are moved onto them. */
export class Grid {
  /** Pixels to a unit of the runs. */
  readonly zoom: number;
  private readonly snaps: boolean;

  /** Without a matrix, as for SVG, the pixels are unknown. */
  constructor(private readonly toPixels: Matrix | undefined) {
    const [xx, yx, xy, yy] = toPixels ?? IDENTITY;
    this.zoom = Math.max(Math.hypot(xx, yx), Math.hypot(xy, yy));
    this.snaps = Boolean(toPixels && xx && yy && !yx && !xy);
  }

  snapX(x: number): number {
    return this.snap(x, 0, 4);
  }

  snapY(y: number): number {
    return this.snap(y, 3, 5);
  }

  /** A stroke's box in whole pixels. It is as thick wherever it lies, and never vanishes. */
  snapStroke(stroke: Box, isVertical: boolean): Box {
    if (!this.snaps) return stroke;
    const { xMin, yMin, xMax, yMax } = stroke;
    const scale = Math.abs((this.toPixels as Matrix)[isVertical ? 0 : 3]);
    const thickness = Math.max(1, Math.round((isVertical ? xMax - xMin : yMax - yMin) * scale)) / scale;
    const left = this.snapX(isVertical ? (xMin + xMax - thickness) / 2 : xMin);
    const top = this.snapY(isVertical ? yMin : (yMin + yMax - thickness) / 2);
    return isVertical
      ? box(left, top, left + thickness, this.snapY(yMax))
      : box(left, top, this.snapX(xMax), top + thickness);
  }

  private snap(value: number, scaleEntry: number, shiftEntry: number): number {
    if (!this.snaps) return value;
    const { [scaleEntry]: scale, [shiftEntry]: shift } = this.toPixels as Matrix;
    return (Math.round(value * scale + shift) - shift) / scale;
  }
}
