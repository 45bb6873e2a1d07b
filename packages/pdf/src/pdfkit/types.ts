import type { Font } from "@x/core";
import type { FontSettings } from "@x/font";
import type { TextDirection, WordSegmenter } from "@x/layout";

/** Options that `text()`, `list()` and the measuring methods take beside PDFKit's own. */
export interface ShapedTextOptions {
  /** With `auto`, the default, each paragraph takes the direction of its first letter. */
  direction?: TextDirection | "auto" | undefined;
  /** BCP 47. The default is the document's `lang`. */
  language?: string | undefined;
  /** For scripts that are written without spaces. The default is `Intl.Segmenter`. */
  segmenter?: WordSegmenter | undefined;
}

/** A path, a registered name, a font file's bytes, or a font from `loadFont`. */
export type FontSource = string | Uint8Array | ArrayBuffer | Font;

/** A PostScript name in a collection, or the name or axis values of a variable font's instance. */
type Variant = string | FontSettings["variations"];

type Options = ShapedTextOptions & Record<string, unknown>;

/** What PDFKit's methods also accept after `withShaper`. In a list of fonts, each grapheme takes the first that has it. */
export interface ShapedDocument {
  font(source: FontSource | readonly FontSource[], size?: number): this;
  font(source: FontSource, variant: Variant, size?: number): this;
  registerFont(name: string, source: FontSource | readonly FontSource[], variant?: Variant): this;
  text(text: string, options: Options): this;
  text(text: string, x: number, y: number, options: Options): this;
  list(items: readonly unknown[], options: Options): this;
  list(items: readonly unknown[], x: number, y: number, options: Options): this;
  widthOfString(text: string, options: Options): number;
  heightOfString(text: string, options: Options): number;
}
