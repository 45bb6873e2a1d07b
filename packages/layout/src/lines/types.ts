import type { LayoutLine, LayoutRun, PlacedBox } from "../types.ts";

/** A line with what carets and PDF writers need to know of it. Not API. */
export interface PlacedLine {
  /** As the caller sees it. */
  readonly line: LayoutLine;
  /**
   * The same line as if it were horizontal and unpainted: x runs along it, `top` grows from line to line, and every
   * glyph advances by `xAdvance`. Its runs hold whole clusters of level 0, their ranges never overlap, and a box is a
   * run without glyphs. So a cluster's text runs from its index to the next higher one, or to the run's end.
   */
  readonly plain: LayoutLine;
  readonly boxes: readonly PlacedBox[];
  /** Whether it was the width that ended the line. */
  readonly isWrapped: boolean;
  /** Whether text was left out after it. */
  readonly isTruncated: boolean;
  /** Whether no line follows. An empty one follows a final hard break. */
  readonly isLast: boolean;
  /** The width of the trailing spaces, which `line.width` leaves out. */
  readonly hangingWidth: number;
}

export type Writable<Type> = { -readonly [Name in keyof Type]: Type[Name] };

export type RunInMaking = Writable<LayoutRun>;
