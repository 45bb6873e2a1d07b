// What this adapter relies on inside react-pdf, whose `Font` has no version number and no interface for shapers.
import type { Host } from "../checks.ts";
import type { Stretch } from "../text/styled-text.ts";

export const REACT_PDF: Host = { wanted: "the Font of @react-pdf/renderer 4.9 or a later 4" };

/** A part of a word. Only 4.9.2 and later take the object. */
export type Part = string | { readonly string: string; readonly hyphen?: unknown };

export type Hyphenate = (word: string, builtIn?: (word: string) => Part[]) => Part[];

export interface Metrics {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
}

/** A font of fontkit's, or react-pdf's imitation of one for a standard font. */
export interface FontData extends Metrics {
  readonly type: string;
  hasGlyphForCodePoint(codePoint: number): boolean;
  layout(text: string, features?: Stretch["features"], ...settings: unknown[]): unknown;
}

export interface FontSource {
  readonly data: FontData | null;
  load(): Promise<void>;
}

export interface FontStore {
  getFont(descriptor: { readonly fontFamily: string }): FontSource;
  getHyphenationCallback(): Hyphenate | null;
  getRegisteredFonts(): Record<string, { readonly sources: readonly FontSource[] } | undefined>;
}

/** What `layout` gives is in font units. react-pdf scales it to points, and then justifies it. */
export interface Position {
  xAdvance: number;
  readonly yAdvance: number;
  readonly xOffset: number;
  /** react-pdf overwrites it to raise or lower the text, in thousandths of the em. */
  readonly yOffset: number;
}

export const STORE_METHODS = ["register", "getFont", "getHyphenationCallback", "getRegisteredFonts"];

/** The family that react-pdf puts at the end of every list. */
export const LAST_RESORT = "Helvetica";
