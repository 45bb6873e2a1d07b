import type { FontInput } from "../fonts/open-font.ts";
import type { TextStyle } from "../text/paragraph.ts";

/** Options that `text()` and the measuring methods take beside jsPDF's own. */
export type ShapedTextOptions = Pick<TextStyle, "direction" | "language" | "features" | "segmenter">;

/** The name of a file, as jsPDF takes it, a font file's bytes, or a font from `loadFont`. */
export type FontSource = string | FontInput;

/** What jsPDF's methods also accept after `withShaper`. In a list of fonts, each grapheme takes the first that has it. */
export interface ShapedDocument {
  addFont(source: FontSource | readonly FontSource[], name: string, style: string, weight?: string | number): string;
  text(text: string | string[], x: number, y: number, options: ShapedTextOptions & Record<string, unknown>): this;
}
