import { type Font, loadFont, type Shaper } from "@x/core";
import { checkObject } from "@x/font/internal";
import { type Layout, layoutText } from "@x/layout";
import { checkShaper, isFont, lackingMethod } from "../checks.ts";
import { DocumentFonts, type Subset } from "../embedding/subsets.ts";
import { drawShown, showLayout } from "./draw.ts";
import { FontOutput } from "./font-output.ts";
import { type Internals, isPromise, NEEDED, type Page } from "./internals.ts";
import { type DrawTextOptions, layoutOptions, type TextOptions } from "./options.ts";
import type { AnyDocument, AnyPage } from "./types.ts";

/** Lengths are in points. */
export interface ShapedFont {
  /** The width of the widest line. */
  widthOfTextAtSize(this: unknown, text: string, size: number, options?: TextOptions): number;
  /** The height of a line in the first font. */
  heightAtSize(this: unknown, size: number): number;
  /** The lines that `drawText` would draw, their size, and the characters that no font has. */
  layoutText(this: unknown, text: string, options?: TextOptions): Layout;
  drawText(this: unknown, page: AnyPage, text: string, options?: DrawTextOptions): Layout;
}

type Source = Font | ArrayBufferLike | ArrayBufferView;

function internalsOf(doc: AnyDocument): Internals {
  if (isPromise(doc) || !doc?.embedFont) throw new TypeError("doc must be a PDFDocument of pdf-lib, and not a promise");
  if (lackingMethod(doc, NEEDED)) {
    throw new TypeError("embedFont needs pdf-lib 1.16 or 1.17, and this version is built in another way");
  }
  return doc as unknown as Internals;
}

/** Embeds as much of a font as is drawn. In a list of fonts, each grapheme takes the first that has it. */
export function embedFont(doc: AnyDocument, shaper: Shaper, source: Source | readonly Source[]): ShapedFont {
  const internals = internalsOf(doc);
  checkShaper(shaper);
  const fonts = new DocumentFonts();
  const list = [source].flat().map((member) => fonts.adopt(isFont(member) ? member : loadFont(member)));
  if (list.length === 0) throw new RangeError("A list of fonts must hold at least one font");
  const output = new FontOutput(internals);
  const layOut = (text: string, options: TextOptions = {}): Layout => {
    checkObject("options", options);
    return layoutText(shaper, list, text, layoutOptions(options));
  };
  return {
    widthOfTextAtSize: (text, size, options) => {
      // A layout leaves trailing spaces out, and pdf-lib counts them.
      const layout = layOut(typeof text === "string" ? text.replace(/ $/, "\u00a0") : text, { ...options, size });
      return layout.lines.reduce((widest, { width }) => Math.max(widest, width), 0);
    },
    heightAtSize: (size) => layOut("", { size }).height,
    layoutText: layOut,
    drawText: (given, text, options = {}) => {
      const page = given as unknown as Page;
      if (page?.doc !== internals)
        throw new TypeError("page must be a page of the document that the font is embedded in");
      const layout = layOut(text, options);
      const nameOf = (subset: Subset): string => output.nameOf(subset, page.node.normalizedEntries().Font);
      output.reopen(page);
      drawShown(page, showLayout(text, layout, { fonts, size: layout.size, stretch: 1, nameOf }), options);
      return layout;
    },
  };
}
