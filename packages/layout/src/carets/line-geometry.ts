import type { PlacedLine } from "../lines/types.ts";
import { countWhile } from "../search.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { canHang, isHardBreak } from "../text/characters.ts";
import type { LayoutLine, Rectangle } from "../types.ts";
import { type Cell, cellsOf } from "./cells.ts";
import type { Affinity } from "./types.ts";

/** In ems. Edges nearer than this are the same edge. */
const TOUCHING = 1e-6;

/** Where the graphemes and carets of one line are. */
export class LineGeometry {
  /** In logical order, between two cells of no width that stand for the line's ends. */
  readonly cells: Cell[];
  /** Whether the line's end is also the start of the next. */
  readonly isWrapped: boolean;
  readonly line: LayoutLine;

  constructor(
    private readonly shaped: ShapedText,
    private readonly placed: PlacedLine,
    /** Whether its start is also the end of the line before. */
    readonly followsWrap: boolean,
  ) {
    const line = placed.plain;
    this.line = line;
    const { text, graphemes } = shaped;
    const { start, end } = line;
    const hasHardBreak = end > start && isHardBreak(text.charCodeAt(end - 1));
    this.isWrapped = placed.isWrapped && !placed.isLast;
    const runs = line.runs.filter((run) => run.end > run.start).sort((a, b) => a.start - b.start);
    const edge = line.direction === "rtl" ? line.x + line.width : line.x;
    this.cells = [this.cell(start, edge, edge), ...runs.flatMap((run) => cellsOf(shaped, run))];
    this.addHangingCells(runs.at(-1)?.end ?? start, hasHardBreak ? graphemes.startOf(end - 1) : end);
  }

  /** The last index that has a caret on the line. */
  get end(): number {
    return this.cells[this.cells.length - 1].start;
  }

  /** The place in `cells` of the grapheme that holds `index`, or else of the line's end. */
  placeOf(index: number): number {
    const { cells } = this;
    return countWhile(cells.length, (place) => cells[place].start <= index) - 1;
  }

  caretX(index: number, affinity: Affinity | undefined): number {
    return this.caretBefore(this.placeOf(index), affinity);
  }

  /** Where the direction changes, an index alone stays with the outer text. Each then has a place of its own. */
  outerAffinity(place: number): Affinity {
    return this.cells[place - 1].level < this.cells[place].level ? "upstream" : "downstream";
  }

  indexAt(x: number): number {
    const { cells } = this;
    // The end of a wrapped line has its caret on the next, so the place before the last space stands in for it.
    const endsInSpace = this.isWrapped && canHang(this.shaped.text.charCodeAt(this.line.end - 1));
    let best = 1;
    for (let place = 2; place < cells.length - Number(endsInSpace); place++) {
      const caret = this.caretBefore(place);
      const bestCaret = this.caretBefore(best);
      const middle = (caret + bestCaret) / 2;
      if (Math.abs(caret - bestCaret) > this.tolerance && (caret > bestCaret ? x > middle : x < middle)) best = place;
    }
    return cells[best].start;
  }

  /** For the graphemes that start in a range. */
  rectangles(start: number, end: number): Rectangle[] {
    const { cells, line, tolerance } = this;
    const [from, to] = [start, end].map((index) => countWhile(cells.length, (place) => cells[place].start < index));
    const stretches = cells
      .slice(from, to)
      .map(({ leading, trailing }) => ({ left: Math.min(leading, trailing), right: Math.max(leading, trailing) }))
      .filter(({ left, right }) => right - left > tolerance)
      .sort((a, b) => a.left - b.left);
    const rectangles: Rectangle[] = [];
    for (const { left, right } of stretches) {
      const last = rectangles.at(-1);
      if (last && left <= last.x + last.width + tolerance) last.width = Math.max(last.width, right - last.x);
      else rectangles.push({ x: left, y: line.top, width: right - left, height: line.height });
    }
    return rectangles;
  }

  private get tolerance(): number {
    return this.shaped.settings.size * TOUCHING;
  }

  private caretBefore(place: number, affinity = this.outerAffinity(place)): number {
    return affinity === "upstream" ? this.cells[place - 1].trailing : this.cells[place].leading;
  }

  /** Trailing spaces follow in the paragraph's direction. On a wrapped line they stop at the edge of the layout. */
  private addHangingCells(start: number, end: number): void {
    const { shaped, line } = this;
    const isBackward = line.direction === "rtl";
    const { slot } = this.placed;
    const room = isBackward ? line.x + line.width - slot.x : slot.x + slot.width - line.x;
    const farthest = this.placed.isWrapped ? Math.max(room, line.width) : Infinity;
    const xAt = (pen: number): number =>
      line.x + (isBackward ? line.width - Math.min(pen, farthest) : Math.min(pen, farthest));
    let pen = line.width - this.insertedWidthAtEnd();
    for (let index = start; index < end; index = shaped.graphemes.next(index)) {
      const leading = xAt(pen);
      pen += shaped.advanceOf(index, index + 1, slot.indent + pen);
      this.cells.push(this.cell(index, leading, xAt(pen)));
    }
    this.cells.push(this.cell(end, xAt(pen), xAt(pen)));
  }

  /** No caret stands after an ellipsis. */
  private insertedWidthAtEnd(): number {
    const inserted = this.placed.isTruncated ? this.line.runs.filter((run) => run.start === run.end) : [];
    return inserted.reduce((sum, run) => sum + run.width, 0);
  }

  private cell(start: number, leading: number, trailing: number): Cell {
    return { start, level: Number(this.line.direction === "rtl"), leading, trailing };
  }
}
