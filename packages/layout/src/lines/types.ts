import type { Alignment } from "../options.ts";
import type { Cut } from "../shaping/cuts.ts";
import type { Item } from "../shaping/items.ts";
import type { SetGlyph, ShapedSlice } from "../shaping/shaped-slice.ts";
import type { LayoutLine, MissingCharacter, PlacedBox } from "../types.ts";

/** The part of an item that is on one line, or text that the line adds. */
export interface Piece {
  readonly item: Item;
  readonly level: number;
  readonly start: number;
  readonly end: number;
  /** With `cut`, where its glyphs are. Only text of the caller's has one. */
  readonly slice: ShapedSlice | undefined;
  readonly cut: Cut | undefined;
  /** A copy of its glyphs, once they differ from the shaper's. `glyphsOf` makes it. */
  glyphs: SetGlyph[] | undefined;
  width: number;
  /** The text of a hyphen or an ellipsis. */
  readonly inserted: string | undefined;
  /** Set on an ellipsis, whose item has its own paint. */
  readonly isEllipsis?: true;
}

/** What a line holds, and how wide that is. Justification changes it. */
export interface LineContent {
  readonly start: number;
  /** Where the trailing spaces start. */
  readonly textEnd: number;
  /** After the trailing spaces, and before a hard break. */
  readonly end: number;
  /** Whether it was the width that ended the line. */
  readonly isWrapped: boolean;
  /** In logical order. */
  readonly pieces: Piece[];
  width: number;
  /** The characters of its ellipsis that no font has. */
  missing?: readonly MissingCharacter[];
}

/** The place that a line is given. `x` runs along it, and `top` grows from line to line. */
export interface Slot {
  readonly x: number;
  readonly top: number;
  /** With the indent. It is `Infinity` for a line that may be of any length. */
  readonly width: number;
  readonly indent: number;
}

/** A line that has its place among the others, but no runs yet. */
export interface StackedLine {
  readonly content: LineContent;
  readonly slot: Slot;
  /** Where the next line starts, or where the text was cut. */
  readonly end: number;
  /** From the top to the baseline. */
  readonly above: number;
  readonly height: number;
  readonly isTruncated: boolean;
}

/** What all the lines of a layout share. */
export interface Frame {
  readonly align: Alignment;
  /** The length of a line that has none of its own. */
  readonly width: number;
  /** How far all the lines reach together. */
  readonly depth: number;
}

/** A line with what carets need to know of it. */
export interface PlacedLine {
  /** As the caller sees it. */
  readonly line: LayoutLine;
  /**
   * The same line as if it were horizontal and unpainted: x runs along it, `top` grows from line to line, and every
   * glyph advances by `xAdvance`. Its runs hold whole clusters of level 0, their ranges never overlap, and a box is a
   * run without glyphs. So a cluster's text runs from its index to the next higher one, or to the run's end.
   */
  readonly plain: LayoutLine;
  readonly slot: Slot;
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
