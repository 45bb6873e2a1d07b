import type { Font, GlyphRun } from "@x/core";
import type { TextDirection } from "./text/bidi/levels.ts";

/** Text of one font, script and direction, on one line. */
export interface LayoutRun {
  readonly font: Font;
  readonly start: number;
  readonly end: number;
  /** Where the pen is for the first glyph, which is the leftmost. */
  readonly x: number;
  readonly width: number;
  /** The bidi level. It is odd where the direction is `rtl`. */
  readonly level: number;
  readonly direction: TextDirection;
  /** ISO 15924. */
  readonly script: string;
  /**
   * Positions are integers in the font's own units, with y upwards, as `shape` gives them: multiply them by
   * `size / font.yScale`, which is `size / font.unitsPerEm` unless the font has a `scale`. Clusters index the whole text.
   */
  readonly glyphs: GlyphRun;
}

export interface LayoutLine {
  /** The lines cover the text without gaps, so `end` lies after the line's trailing spaces and its hard break. */
  readonly start: number;
  readonly end: number;
  /** The left edge of the runs. */
  readonly x: number;
  /** The width of the runs, which leave out trailing spaces. */
  readonly width: number;
  readonly top: number;
  /** Measured from the top of the layout, like `top`. */
  readonly baseline: number;
  readonly height: number;
  /** The direction of the line's paragraph. */
  readonly direction: TextDirection;
  /** From left to right. */
  readonly runs: readonly LayoutRun[];
}

export interface MissingCharacter {
  readonly index: number;
  readonly codePoint: number;
}

/** A vertical stroke, from `y` downwards. */
export interface Caret {
  x: number;
  y: number;
  height: number;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Lengths are in the unit of `size`, from the top left corner, with y downwards. Indices count UTF-16 code units. */
export interface Layout {
  readonly size: number;
  /** The `width` option, or without it the width of the widest line. */
  readonly width: number;
  readonly height: number;
  /** There is always at least one. */
  readonly lines: readonly LayoutLine[];
  /** The characters that are drawn as a missing glyph, as no font has them together with the rest of their grapheme. */
  readonly missing: readonly MissingCharacter[];
  /** The caret before the grapheme that holds `index`. */
  caretAt(this: unknown, index: number): Caret;
  /** The index whose caret is nearest to a point. */
  indexAt(this: unknown, x: number, y: number): number;
  /** What to highlight for the text between two indices: line by line, and from left to right. */
  selection(this: unknown, start: number, end: number): Rectangle[];
}
