import type { Font, GlyphRun } from "@x/core";
import type { CaretDirection, CaretPosition, CaretUnit, TextRange } from "./carets/types.ts";
import type { WrapOptions, WritingMode } from "./options.ts";
import type { InlineBox, RunStyle, Span } from "./style/types.ts";
import type { TextDirection } from "./text/bidi/levels.ts";

/**
 * How a run's glyphs stand.
 *
 * - `horizontal`: in a horizontal line.
 * - `upright`: in a vertical line, shaped from top to bottom. The pen follows `yAdvance`, and nothing is turned.
 * - `sideways`: in a vertical line, shaped as horizontal text. Turn the run a quarter clockwise about its first pen.
 */
export type Orientation = "horizontal" | "upright" | "sideways";

/**
 * Text of one font, script, direction and style, on one line. `style` paints every glyph of it.
 *
 * A glyph is in the run of the character that it came from, and a ligature in that of its first. So where the paint
 * changes inside a cluster, as for a red vowel sign, neighbouring runs share that cluster. Their ranges then overlap if
 * the glyphs of one style lie on both sides of another's.
 */
export interface LayoutRun {
  readonly font: Font;
  /** They are equal for an ellipsis, and for a hyphen that `hyphenate` asked for. */
  readonly start: number;
  readonly end: number;
  /** With `penY`, where the pen is for the first glyph, which is the leftmost, or in a vertical line the topmost. */
  readonly x: number;
  /** The run's length along its line. */
  readonly width: number;
  /** The bidi level. It is odd where the direction is `rtl`. */
  readonly level: number;
  readonly direction: TextDirection;
  /** ISO 15924. */
  readonly script: string;
  /**
   * Positions are integers in the font's own units, with y upwards, as `shape` gives them: multiply them by
   * `run.size / font.yScale`, which is `run.size / font.unitsPerEm` unless the font has a `scale`. Spacing and
   * justification are in them. Clusters index the whole text.
   */
  readonly glyphs: GlyphRun;
  /** In a horizontal line this is the line's baseline, less any shift of the run's. */
  readonly penY: number;
  /** How far its baseline is above the line's, or in a vertical line to the right: `baselineShift` and BASE together. */
  readonly shift: number;
  readonly orientation: Orientation;
  /** The size of the em. */
  readonly size: number;
  readonly style: RunStyle;
  /** The caller's own spans that cover the run, in their order. */
  readonly spans: readonly Span[];
  /** What a hyphen or an ellipsis shows, which is not in the text. Other runs lack it. */
  readonly inserted?: string;
}

/** `x`, `top`, `width` and `height` are a rectangle on the page, so a vertical line is narrow and high. */
export interface LayoutLine {
  /** The lines cover the text without gaps, so `end` lies after the line's trailing spaces and its hard break. */
  readonly start: number;
  /** On the last line of a truncated layout, where the text was cut. */
  readonly end: number;
  /** The left edge of the runs. */
  readonly x: number;
  /** The width of the runs and boxes, which leave out trailing spaces. */
  readonly width: number;
  readonly top: number;
  /** Measured from the top of the layout, like `top`. In a vertical line it is the x of the middle of the glyphs. */
  readonly baseline: number;
  readonly height: number;
  /** The direction of the line's paragraph. */
  readonly direction: TextDirection;
  /** From left to right, or from top to bottom. */
  readonly runs: readonly LayoutRun[];
}

export interface MissingCharacter {
  readonly index: number;
  readonly codePoint: number;
}

/** A stroke from `y` downwards. In vertical lines it lies level, and runs for `height` from `x` to the right. */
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

/** Where an inline box came to lie. */
export interface PlacedBox extends Readonly<Rectangle> {
  readonly index: number;
  /** The number of its line, from 0. */
  readonly line: number;
  /** The caller's own object. */
  readonly box: InlineBox;
}

/** Lengths are in the unit of `size`, from the top left corner, with y downwards. Indices count UTF-16 code units. */
export interface Layout {
  readonly size: number;
  /** The `width` option, or without it the width of the widest line. With vertical lines, it and `height` swap roles. */
  readonly width: number;
  readonly height: number;
  /** There is always at least one. */
  readonly lines: readonly LayoutLine[];
  /** The characters that are drawn as a missing glyph, as no font has them together with the rest of their grapheme. */
  readonly missing: readonly MissingCharacter[];
  /** Whether `maxLines` left some of the text out. */
  readonly truncated: boolean;
  /** The inline boxes that are shown, in the order of the text. */
  readonly boxes: readonly PlacedBox[];
  readonly writingMode: WritingMode;
  /** Where to draw a caret. An index inside a grapheme counts as its start. */
  caretAt(this: unknown, index: number | CaretPosition): Caret;
  /** The index whose caret is nearest to a point. */
  indexAt(this: unknown, x: number, y: number): number;
  /** What to highlight for the text between two indices: line by line, and from left to right. */
  selection(this: unknown, start: number, end: number): Rectangle[];
  /** Where a click puts the caret: beside the grapheme that was clicked. */
  positionAt(this: unknown, x: number, y: number): CaretPosition;
  /** Where a key moves the caret. The default unit is `grapheme`. */
  moveCaret(this: unknown, from: number | CaretPosition, direction: CaretDirection, unit?: CaretUnit): CaretPosition;
  /** What a double click selects: the word, the punctuation or the spaces that hold `index`. */
  wordAt(this: unknown, index: number): TextRange;
  /** What backspace (`backward`) or delete (`forward`) removes at `index`. At an end of the text that is nothing. */
  deletionAt(this: unknown, index: number, direction: "backward" | "forward"): TextRange;
}

/** A text that has been shaped, and can be wrapped to any width at little cost. */
export interface PreparedText {
  /** The least `width` at which no word sticks out or is split. */
  readonly minWidth: number;
  /** The least `width` at which only hard breaks end lines. */
  readonly maxWidth: number;
  /** Options that are left out are those given to `prepareText`. The lines are made when they are first read. */
  layout(this: unknown, options?: WrapOptions): Layout;
}
