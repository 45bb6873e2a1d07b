// How PDFKit's options and state say that text is to be set.
import type { TextDirection } from "@x/layout";
import type { Family } from "../fonts/family.ts";
import type { BreakRules, TextStyle } from "../text/paragraph.ts";
import type { DrawingState, TextOptions } from "./internals.ts";

export interface Style {
  /** `undefined` for a standard font. */
  readonly family: Family | undefined;
  /** More than 0. */
  readonly size: number;
  /** The horizontal scaling, as a factor. */
  readonly stretch: number;
  /** A copy, with the document's language. */
  readonly options: TextOptions;
  readonly state: DrawingState;
}

/** Text of one call of `text()`. */
export interface Piece {
  readonly text: string;
  readonly style: Style;
  /** Its place in the page's content, if that was kept for it while it could still move. */
  readonly slot?: Slot | undefined;
}

export interface Slot {
  readonly operators: unknown[];
  /** Until the content around it is written. */
  isOpen: boolean;
}

export function directionOption({ direction }: TextOptions): TextDirection | "auto" {
  if (direction === undefined || direction === null) return "auto";
  if (["auto", "ltr", "rtl"].includes(direction)) return direction;
  throw new RangeError(`direction must be one of auto, ltr, rtl, not "${direction}"`);
}

/** Lengths are in ems of `size`. PDFKit takes features as a list of tags to turn on, or as an object. */
export function textStyle(options: TextOptions, size: number, direction = directionOption(options)): TextStyle {
  const { language, features, characterSpacing, wordSpacing, segmenter } = options;
  return {
    direction: direction === "auto" ? undefined : direction,
    language: language ?? undefined,
    features: Array.isArray(features) ? features.join() : (features ?? undefined),
    letterSpacing: (characterSpacing || 0) / size,
    wordSpacing: (wordSpacing || 0) / size,
    segmenter: segmenter ?? undefined,
    tatweel: false,
  };
}

/** Whether two texts differ in nothing that bears on their glyphs. */
export function isSetAlike(one: Style, other: Style): boolean {
  const { options } = one;
  const { language, features, characterSpacing, wordSpacing } = other.options;
  if (one.family !== other.family || one.size !== other.size) return false;
  if (options.language !== language || options.features !== features) return false;
  return options.characterSpacing === characterSpacing && options.wordSpacing === wordSpacing;
}

const JOINED_END =
  /[\p{scx=Adlm}\p{scx=Arab}\p{scx=Mand}\p{sc=Mong}\p{scx=Nkoo}\p{sc=Phag}\p{scx=Rohg}\p{sc=Syrc}]\p{M}*$/u;

/** In points: the spacing after a text's last character, which PDFKit leaves out of a width. Letters that join have none. */
export function trailingSpacing(text: string, { characterSpacing }: TextOptions, stretch: number): number {
  return characterSpacing && text && !JOINED_END.test(text.slice(-8)) ? characterSpacing * stretch : 0;
}

const BY_UNICODE: BreakRules = {
  mayBreak: (_text, _index, byUnicode) => byUnicode,
  spacesTakeRoom: true,
  longWords: "cut-in-place",
};

const AT_WHITESPACE: BreakRules = {
  mayBreak: (text, index, byUnicode) => byUnicode && /[\s\u00ad\u200b]/.test(text[index - 1]),
  isExclusive: true,
  spacesTakeRoom: true,
  longWords: "cut-in-place",
};

export function breakRules({ lineBreak }: TextOptions): BreakRules {
  return lineBreak === "whitespace" ? AT_WHITESPACE : BY_UNICODE;
}
