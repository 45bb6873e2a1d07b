import type { LineGeometry } from "../carets/line-geometry.ts";
import type { CaretPosition } from "../carets/types.ts";
import { visualOrder } from "../text/bidi/levels.ts";

/** Along a line of the page. In a vertical one, left is up. */
export enum Side {
  Left = -1,
  Right = 1,
}

/** A line's graphemes from left to right. A caret stands in a gap: 0 is left of them all, and `length` right of them. */
export class VisualLine {
  /** Their places in the geometry's cells. */
  private readonly places: readonly number[];
  /** The reverse: for each cell, how many graphemes are left of it. */
  private readonly ranks: number[];
  /** The side towards which the paragraph is read. */
  readonly forward: Side;

  constructor(readonly geometry: LineGeometry) {
    const { cells, line } = geometry;
    const graphemes = cells.map(({ level }, place) => ({ level, place })).slice(1, -1);
    this.places = visualOrder(graphemes).map(({ place }) => place);
    this.ranks = new Array(cells.length);
    for (const [rank, place] of this.places.entries()) this.ranks[place] = rank;
    this.forward = line.direction === "rtl" ? Side.Left : Side.Right;
  }

  lastGap(side: Side): number {
    return side === Side.Left ? 0 : this.places.length;
  }

  gapOf({ index, affinity }: CaretPosition): number {
    const isUpstream = affinity === "upstream";
    const place = this.geometry.placeOf(index) - Number(isUpstream);
    if (place === 0) return this.lastGap(-this.forward);
    if (place > this.places.length) return this.lastGap(this.forward);
    return this.ranks[place] + Number(isUpstream !== this.isRightToLeft(place));
  }

  /** The position in a gap that keeps to the grapheme on one side of it. A paragraph's own ends come first. */
  positionIn(gap: number, side: Side): CaretPosition {
    const { geometry, places } = this;
    if (gap === this.lastGap(-this.forward) && !geometry.followsWrap) return this.outerPosition(geometry.line.start);
    if (gap === this.lastGap(this.forward) && !geometry.isWrapped) return this.outerPosition(geometry.end);
    if (places.length === 0) return this.outerPosition(geometry.end);
    const isOnLeft = gap === places.length || (side === Side.Left && gap > 0);
    const place = places[isOnLeft ? gap - 1 : gap];
    return isOnLeft === this.isRightToLeft(place)
      ? { index: geometry.cells[place].start, affinity: "downstream" }
      : { index: geometry.cells[place + 1].start, affinity: "upstream" };
  }

  /** An index of this line, where it stands without an affinity, as far as one can say that. */
  outerPosition(index: number): CaretPosition {
    const { geometry } = this;
    const place = geometry.placeOf(index);
    const { start } = geometry.cells[place];
    if (start === geometry.end && geometry.isWrapped) return { index: start, affinity: "upstream" };
    return {
      index: start,
      affinity: place === 1 && geometry.followsWrap ? "downstream" : geometry.outerAffinity(place),
    };
  }

  positionAt(along: number): CaretPosition {
    for (const [rank, place] of this.places.entries()) {
      const { leading, trailing } = this.geometry.cells[place];
      if (along >= Math.max(leading, trailing)) continue;
      return along <= (leading + trailing) / 2
        ? this.positionIn(rank, Side.Right)
        : this.positionIn(rank + 1, Side.Left);
    }
    return this.positionIn(this.places.length, Side.Left);
  }

  /** The grapheme on one side of a gap: where a caret comes out that passes it, and whether that is at its end. */
  passing(gap: number, side: Side): { index: number; isForward: boolean } {
    const place = this.places[side === Side.Left ? gap - 1 : gap];
    const isForward = (side === Side.Left) === this.isRightToLeft(place);
    return { index: this.geometry.cells[isForward ? place + 1 : place].start, isForward };
  }

  private isRightToLeft(place: number): boolean {
    return this.geometry.cells[place].level % 2 === 1;
  }
}
