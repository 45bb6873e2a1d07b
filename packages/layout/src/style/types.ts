import type { Font, ShapeOptions } from "@x/core";

/** How text is set. Lengths are in the unit of `size`. A field set to `undefined` is a field left out. */
export interface TextStyle {
  /** The size of the em. */
  size?: number | undefined;
  /** BCP 47. */
  language?: string | undefined;
  /** As for `shape`. Ranges are indices into the whole text. */
  features?: ShapeOptions["features"];
  /** Added to each cluster, but for letters that join. It turns optional ligatures off. */
  letterSpacing?: number | undefined;
  /** Added to each space and no-break space. */
  wordSpacing?: number | undefined;
}

/**
 * A style for the text from `start` up to `end`. Where spans overlap, the later wins, field by field.
 *
 * `color`, `underline` and `strikeThrough` are only painted: they change no glyph and move none, and may begin at any
 * character. The other fields act on whole graphemes, each of which is set as its first character is.
 */
export interface Span extends TextStyle {
  start: number;
  end: number;
  /** They take the place of the layout's fonts. A variation is `font.with({ variations })`. */
  fonts?: readonly Font[] | undefined;
  /** Raises the text, or lowers it if negative. In vertical lines it moves the text to the right. */
  baselineShift?: number | undefined;
  /** As `@x/render` reads it. */
  color?: string | undefined;
  underline?: boolean | undefined;
  strikeThrough?: boolean | undefined;
}

/** What comes of the layout's options and all the spans over some text. */
export interface RunStyle {
  readonly fonts: readonly Font[];
  readonly size: number;
  readonly language: string | undefined;
  readonly features: ShapeOptions["features"];
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly baselineShift: number;
  /** `undefined` leaves the colour to whoever draws the text. */
  readonly color: string | undefined;
  readonly underline: boolean;
  readonly strikeThrough: boolean;
}

/** Room in a line for something that the caller draws. Its sides are those of the page, in vertical lines too. */
export interface InlineBox {
  /** Where the text has a U+FFFC for it. */
  index: number;
  width: number;
  height: number;
  /**
   * How far the line's baseline is below the box's top. By default the box stands on it. In vertical lines it counts
   * from the box's right side, and by default the box is centred.
   */
  baseline?: number | undefined;
}

export type Writable<Type> = { -readonly [Name in keyof Type]: Type[Name] };
