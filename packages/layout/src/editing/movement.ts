// Moves a caret. Its position is taken as checked, and at the edge of a grapheme that is shown.
import type { CaretQueries } from "../carets/carets.ts";
import type { CaretPosition } from "../carets/types.ts";
import type { Graphemes } from "../text/graphemes.ts";
import { type Side, VisualLine } from "./visual-line.ts";
import type { Words } from "./words.ts";

/** Through the text, or from line to line. */
export enum Order {
  Backward = -1,
  Forward = 1,
}

/** A gap of a line. */
interface Spot {
  line: number;
  gap: number;
}

export class Movement {
  private readonly lines: (VisualLine | undefined)[];

  constructor(
    private readonly carets: CaretQueries,
    private readonly graphemes: Graphemes,
  ) {
    this.lines = new Array(carets.lineCount);
  }

  /** Where the text that is shown ends. */
  get end(): number {
    return this.carets.geometryOf(this.lines.length - 1).end;
  }

  line(number: number): VisualLine {
    this.lines[number] ??= new VisualLine(this.carets.geometryOf(number));
    return this.lines[number];
  }

  lineOf({ index, affinity }: CaretPosition): VisualLine {
    return this.line(this.carets.lineNumberAt(index, affinity));
  }

  /** Where `caretAt(index)` is. */
  positionOf(index: number): CaretPosition {
    return this.line(this.carets.lineNumberAt(index)).outerPosition(index);
  }

  /** By one grapheme or, with `words`, by as many as it takes to pass a word. */
  throughText({ index }: CaretPosition, order: Order, words?: Words): CaretPosition {
    const { graphemes, end } = this;
    const isForward = order === Order.Forward;
    let reached = index;
    while (isForward ? reached < end : reached > 0) {
      reached = isForward ? graphemes.next(reached) : graphemes.startOf(reached - 1);
      if (!words || (isForward ? words.stopsForward(reached) : words.stopsBackward(reached))) break;
    }
    return this.positionOf(reached);
  }

  /** The same across the page. A word is passed in its own direction, so a jump to the right ends at its right edge. */
  acrossPage(from: CaretPosition, side: Side, words?: Words): CaretPosition {
    const spot = { line: this.carets.lineNumberAt(from.index, from.affinity), gap: this.lineOf(from).gapOf(from) };
    for (let isDone = false; !isDone; ) {
      const line = this.line(spot.line);
      if (spot.gap === line.lastGap(side)) {
        const isSamePlace = this.isSamePlaceAsNeighbour(spot, side);
        if (!this.enterNeighbour(spot, side)) break;
        // A wrap is no word, but a hard break is.
        const isWrap = side === line.forward ? line.geometry.isWrapped : line.geometry.followsWrap;
        isDone = words ? !isWrap : !isSamePlace;
      } else {
        const { index, isForward } = line.passing(spot.gap, side);
        spot.gap += side;
        isDone = !words || (isForward ? words.stopsForward(index) : words.stopsBackward(index));
      }
    }
    // As after typing, a caret that comes to a wrap shows on the next line.
    const line = this.line(spot.line);
    const isAtWrap =
      side === line.forward && spot.gap === line.lastGap(side) && this.isSamePlaceAsNeighbour(spot, side);
    if (isAtWrap) this.enterNeighbour(spot, side);
    return this.line(spot.line).positionIn(spot.gap, -side);
  }

  /** Past the first line or the last, the caret goes to that end of the text. */
  toNextLine(from: CaretPosition, order: Order): CaretPosition {
    const goal = from.goal ?? this.lineOf(from).geometry.caretX(from.index, from.affinity);
    const next = this.carets.lineNumberAt(from.index, from.affinity) + order;
    if (next < 0 || next === this.lines.length) return { ...this.positionOf(next < 0 ? 0 : this.end), goal };
    return { ...this.line(next).positionAt(goal), goal };
  }

  toEndOfLine(from: CaretPosition, order: Order): CaretPosition {
    const line = this.lineOf(from);
    return line.outerPosition(order === Order.Forward ? line.geometry.end : line.geometry.line.start);
  }

  toSideOfLine(from: CaretPosition, side: Side): CaretPosition {
    const line = this.lineOf(from);
    return line.positionIn(line.lastGap(side), -side);
  }

  /** Moves from an edge of a line to the facing edge of the line that is read next, or before. Tells if there is one. */
  private enterNeighbour(spot: Spot, side: Side): boolean {
    const order = side * this.line(spot.line).forward;
    if (spot.line + order < 0 || spot.line + order === this.lines.length) return false;
    spot.line += order;
    const neighbour = this.line(spot.line);
    spot.gap = neighbour.lastGap(-order * neighbour.forward);
    return true;
  }

  /** Whether an edge of a line has the same index as the facing edge, so that the two are one stop. */
  private isSamePlaceAsNeighbour(spot: Spot, side: Side): boolean {
    const indexOf = ({ line, gap }: Spot): number => this.line(line).positionIn(gap, side).index;
    const neighbour = { ...spot };
    return this.enterNeighbour(neighbour, side) && indexOf(neighbour) === indexOf(spot);
  }
}
