import { type Font, loadFont, type Shaper } from "@x/core";
import { checkObject } from "@x/font/internal";
import { type Layout, layoutText } from "@x/layout";
import { PDFDocument, type PDFPage, PDFPageLeaf } from "pdf-lib";
import { checkShaper, isFont } from "../checks.ts";
import { DocumentFonts, type Subset } from "../embedding/subsets.ts";
import { drawShown, showLayout } from "./draw.ts";
import { FontOutput } from "./font-output.ts";
import { type DrawTextOptions, layoutOptions, type TextOptions } from "./options.ts";

/** Lengths are in points. */
export interface ShapedFont {
  /** The width of the widest line. */
  widthOfTextAtSize(this: unknown, text: string, size: number, options?: TextOptions): number;
  /** The height of a line in the first font. */
  heightAtSize(this: unknown, size: number): number;
  /** The lines that `drawText` would draw, their size, and the characters that no font has. */
  layoutText(this: unknown, text: string, options?: TextOptions): Layout;
  drawText(this: unknown, page: PDFPage, text: string, options?: DrawTextOptions): Layout;
}

type Source = Font | ArrayBufferLike | ArrayBufferView;

function checkDocument(doc: PDFDocument): void {
  if (!(doc instanceof PDFDocument)) {
    throw new TypeError("doc must be a PDFDocument of the pdf-lib that is installed beside @x/pdf, and not a promise");
  }
  const methods = [doc.flush, doc.context?.nextRef, doc.context?.delete, PDFPageLeaf.prototype.setExtGState];
  if (methods.some((method) => typeof method !== "function")) {
    throw new TypeError("embedFont needs pdf-lib 1.16 or 1.17, and this version is built in another way");
  }
}

/** Embeds as much of a font as is drawn. In a list of fonts, each grapheme takes the first that has it. */
export function embedFont(doc: PDFDocument, shaper: Shaper, source: Source | readonly Source[]): ShapedFont {
  checkDocument(doc);
  checkShaper(shaper);
  const fonts = new DocumentFonts();
  const list = [source].flat().map((member) => fonts.adopt(isFont(member) ? member : loadFont(member)));
  if (list.length === 0) throw new RangeError("A list of fonts must hold at least one font");
  const output = new FontOutput(doc);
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
    drawText: (page, text, options = {}) => {
      if (page?.doc !== doc) throw new TypeError("page must be a page of the document that the font is embedded in");
      const layout = layOut(text, options);
      const nameOf = (subset: Subset): string => output.nameOf(subset, page);
      output.reopen(page);
      drawShown(page, showLayout(text, layout, { fonts, size: layout.size, stretch: 1, nameOf }), options);
      return layout;
    },
  };
}
