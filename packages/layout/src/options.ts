import type { ClusterLevel, Font } from "@x/core";
import type { InlineBox, Span, TextStyle } from "./style/types.ts";
import type { TextDirection } from "./text/bidi/levels.ts";

export type Alignment = "start" | "end" | "left" | "right" | "center" | "justify";

export type WritingMode = "horizontal-tb" | "vertical-rl" | "vertical-lr";

/** Finds words, as an `Intl.Segmenter` with the granularity `word` does. */
export interface WordSegmenter {
  segment(text: string): Iterable<{ index: number }>;
}

/** Gives a word back with soft hyphens in it, as `hyphenateSync` of the `hyphen` package does, or gives its parts. */
export type Hyphenator = (word: string, context: { language: string | undefined }) => string | readonly string[];

/** The stretch of the layout's width that one line may use. */
export interface LineBounds {
  /** Its left edge, or in vertical lines its top. The default is 0. */
  x?: number | undefined;
  width: number;
  /** Moves the line on to here, past a picture that leaves it no room. It counts as the function's `top` does. */
  top?: number | undefined;
}

/** The options that need no shaping, and so may differ each time that a prepared text is laid out. */
export interface WrapOptions {
  /** What to wrap to: the length of a line, vertical or not. Without it, only a hard break ends a line. */
  width?: number | undefined;
  /**
   * For text that flows round a picture. It is asked about each line, by the line's number and how far the lines before
   * it reach, and may be asked more than once. `undefined` gives a line the whole `width`.
   */
  lineBounds?: ((line: number, top: number) => LineBounds | undefined) | undefined;
  /** The default is `start`. */
  align?: Alignment | undefined;
  /** The text after this many lines is left out. */
  maxLines?: number | undefined;
  /** What ends the last line if `maxLines` cut the text, such as `"…"`. By default nothing does. */
  ellipsis?: string | undefined;
  /** Moves the start of the text's first line. It may be negative. */
  textIndent?: number | undefined;
  /** `balance` makes the lines of a paragraph about equally long, and keeps their number. */
  textWrap?: "wrap" | "balance" | undefined;
}

/** Lengths are in the unit of `size`. An option set to `undefined` is an option left out. */
export interface LayoutOptions extends TextStyle, WrapOptions {
  /** The size of the em. */
  size: number;
  spans?: readonly Span[] | undefined;
  boxes?: readonly InlineBox[] | undefined;
  /** With `auto`, the default, each paragraph takes the direction of its first letter. */
  direction?: TextDirection | "auto" | undefined;
  /** Vertical lines follow each other from right to left, as in Japanese, or from left to right, as in Mongolian. */
  writingMode?: WritingMode | undefined;
  /** A length, not a factor. By default each line is as high as its fonts ask. */
  lineHeight?: number | undefined;
  /** Whether each script hangs from or stands on its own baseline, where the fonts' BASE tables say. Default false. */
  alignBaselines?: boolean | undefined;
  /** `unicode`, the default, breaks lines by UAX #14 alone. `browser` breaks them as Chromium does. */
  lineBreak?: "unicode" | "browser" | undefined;
  /** As in CSS: `break-all` breaks between any letters, and `keep-all` not even between ideographs. */
  wordBreak?: "normal" | "break-all" | "keep-all" | undefined;
  /** As in CSS: a word longer than the line sticks out, unless this is `break-word`. */
  overflowWrap?: "normal" | "break-word" | undefined;
  /** Finds where words may be broken with a hyphen. */
  hyphenate?: Hyphenator | undefined;
  /** For scripts that are written without spaces. The default is `Intl.Segmenter`. */
  segmenter?: WordSegmenter | undefined;
  /** The distance between tab stops, in spaces. The default is 8. */
  tabSize?: number | undefined;
  /** Whether justification may lengthen the words of joining scripts. The default is true. */
  tatweel?: boolean | undefined;
  /**
   * Whether the output can draw a glyph. Fallback passes over a font whose glyph it cannot, if another has one. By
   * default those are the glyphs that are only a monochrome bitmap (EBDT) or a variable composite (VARC).
   */
  canDraw?: ((font: Font, glyph: number) => boolean) | undefined;
  /** As for `shape`. */
  dottedCircle?: boolean | undefined;
  /** As for `shape`. It changes the clusters that the glyphs report, and nothing else. */
  clusterLevel?: ClusterLevel | undefined;
}
