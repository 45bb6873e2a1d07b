// pdf-lib and its fork each have classes of their own, and either may be absent. So the types here import neither.
import type { FontInput } from "../fonts/open-font.ts";
import type { TextStyle } from "../text/paragraph.ts";

/** The options of `doc.embedFont`. They hold for all text that is measured or drawn in that font. */
export interface ShapedFontOptions extends Pick<TextStyle, "direction" | "language" | "features" | "segmenter"> {
  /** It makes no difference: only the glyphs that are drawn are embedded. */
  subset?: boolean | undefined;
  customName?: string | undefined;
  /** A member of a collection, or a named instance of a variable font. */
  postscriptName?: string | undefined;
}

/** What `embedFont` also accepts after `withShaper`. In a list of fonts, each grapheme takes the first that has it. */
export interface ShapedDocument<PdfFont> {
  embedFont(source: string | FontInput | readonly FontInput[], options?: ShapedFontOptions): Promise<PdfFont>;
}

/** A `PDFDocument`. */
export interface AnyDocument {
  embedFont(source: Uint8Array): Promise<unknown>;
}

/** A `PDFPage`. */
export interface AnyPage {
  readonly doc: AnyDocument;
}

/** From `rgb`, `cmyk` or `grayscale`. */
export type Color =
  | { type: string; gray: number }
  | { type: string; red: number; green: number; blue: number }
  | { type: string; cyan: number; magenta: number; yellow: number; key: number };

/** From `degrees` or `radians`. */
export interface Rotation {
  type: string;
  angle: number;
}
