import type { Box } from "../geometry.ts";
import { type Budget, Cost } from "../limits.ts";
import { createPicture, type Picture } from "./picture.ts";
import { SCANLINES, type Spans, sortRange } from "./spans.ts";

/** Spans, moved by any length across and by whole scanlines down. */
export interface PlacedSpans {
  spans: Spans;
  x: number;
  /** Where the first scanline now lies. */
  firstLine: number;
}

/** Sums the union of several shapes into one row of pixels, a scanline at a time. */
class RowCoverage {
  /** How much each pixel's coverage differs from that of the pixel before it. */
  private readonly changes: Float64Array;
  private lefts = new Float64Array(64);
  private rights = new Float64Array(64);
  private count = 0;
  private isInOrder = true;

  constructor(private readonly mask: Picture) {
    this.changes = new Float64Array(mask.width + 2);
  }

  /** Gives the number of spans. */
  addScanline(shapes: PlacedSpans[], line: number): number {
    this.count = 0;
    this.isInOrder = true;
    for (const shape of shapes) this.gather(shape, line - shape.firstLine);
    const { lefts, rights, count } = this;
    if (!this.isInOrder) {
      // The ends need not stay paired: the union has a gap just where the nth right end precedes the next left end.
      sortRange(lefts, 0, count);
      sortRange(rights, 0, count);
    }
    for (let index = 0; index < count; index++) {
      if (index === 0 || lefts[index] > rights[index - 1]) this.addEdge(lefts[index], 1);
      if (index + 1 === count || lefts[index + 1] > rights[index]) this.addEdge(rights[index], -1);
    }
    return count;
  }

  finishRow(row: number): void {
    const { changes } = this;
    const { data, width } = this.mask;
    for (let x = 0, sum = 0; x < width; x++) {
      sum += changes[x];
      data[row * width + x] = sum * (255 / SCANLINES);
    }
    changes.fill(0);
  }

  private gather({ spans: { starts, edges }, x }: PlacedSpans, line: number): void {
    if (line < 0 || line + 1 >= starts.length) return;
    const shift = x - this.mask.x;
    for (let at = starts[line], end = starts[line + 1]; at < end; at += 2) {
      if (this.count === this.lefts.length) this.grow();
      const { lefts, rights } = this;
      const index = this.count++;
      lefts[index] = edges[at] + shift;
      rights[index] = edges[at + 1] + shift;
      if (index && (lefts[index] < lefts[index - 1] || rights[index] < rights[index - 1])) this.isInOrder = false;
    }
  }

  private grow(): void {
    [this.lefts, this.rights] = [this.lefts, this.rights].map((values) => {
      const larger = new Float64Array(2 * values.length);
      larger.set(values);
      return larger;
    });
  }

  private addEdge(position: number, sign: number): void {
    const x = Math.max(0, Math.min(this.mask.width, position));
    const pixel = x | 0;
    this.changes[pixel] += sign * (pixel + 1 - x);
    this.changes[pixel + 1] += sign * (x - pixel);
  }
}

/** The coverage of the shapes' union within `area`, which is in whole pixels. Shapes that touch leave no seam. */
export function antialias(shapes: PlacedSpans[], area: Box, budget: Budget): Picture {
  const mask = createPicture(area, 1, budget);
  const coverage = new RowCoverage(mask);
  const waiting = [...shapes].sort((a, b) => b.firstLine - a.firstLine);
  let active: PlacedSpans[] = [];
  for (let row = 0; row < mask.height; row++) {
    const top = (mask.y + row) * SCANLINES;
    const before = active.length;
    while (waiting.length && waiting[waiting.length - 1].firstLine < top + SCANLINES)
      active.push(waiting.pop() as PlacedSpans);
    // From left to right, most scanlines need no sorting.
    if (active.length > before) active.sort((a, b) => a.x - b.x);
    active = active.filter(({ firstLine, spans }) => firstLine + spans.starts.length - 1 > top);
    if (!active.length) continue;
    for (let line = top; line < top + SCANLINES; line++) {
      budget.spend(active.length + Cost.Span * coverage.addScanline(active, line));
    }
    coverage.finishRow(row);
  }
  return mask;
}
