// pdfmake draws backgrounds, decorations and colours itself. Only the text of a shaped font is shown from here.
import type { InnerDocument } from "../pdfkit/inner-document.ts";
import { featuresOf, type Stretch } from "../text/styled-text.ts";
import { isShaped, type ShapedFont } from "./fonts.ts";
import type { Document, InlineFont, Line } from "./internals.ts";
import { drawnLine, type PieceFont } from "./pieces.ts";

interface FragmentOptions {
  readonly link?: unknown;
  readonly goTo?: unknown;
  readonly destination?: unknown;
  readonly features?: Stretch["features"];
  readonly characterSpacing?: number;
}

/** Text that is in no paragraph: a watermark or a page number. */
function loneText({ family }: ShapedFont, text: string, size: number, options: FragmentOptions): PieceFont["addText"] {
  const style = { features: featuresOf(options.features), letterSpacing: (options.characterSpacing ?? 0) / size };
  return (operators) => operators.addLine(family.line(text, style), 0, 0);
}

function showShapedFonts(doc: Document, inner: InnerDocument): void {
  const drawAlone = doc._fragment.bind(doc);
  doc._fragment = (text, x, y, given) => {
    const [font, size, options] = [doc._font as InlineFont | PieceFont, doc._fontSize, given as FragmentOptions];
    if (!("addText" in font || isShaped(font))) return drawAlone(text, x, y, given);
    if (text === "") return;
    const box = [x, y, font.widthOfString(text, size, options.features), font.lineHeight(size)] as const;
    if (options.link) doc.link(...box, options.link);
    if (options.goTo) doc.goTo(...box, options.goTo);
    if (options.destination) doc.addNamedDestination(options.destination, "XYZ", x, y, null);
    inner.show(
      x,
      y + (font.ascender / 1000) * size,
      "addText" in font ? font.addText : loneText(font, text, size, options),
    );
  };
}

/** The lines of a page are replaced when the page is added, and put back at the next, so that few glyphs are kept. */
function replaceLines(doc: Document): void {
  const addAlone = doc.addPage.bind(doc);
  let replaced: [{ item: Line }, Line][] = [];
  let pageCount = 0;
  doc.addPage = (...options) => {
    for (const [entry, line] of replaced) entry.item = line;
    const items = doc._pdfMakePages?.[pageCount++]?.items ?? [];
    replaced = items.filter(({ type }) => type === "line").map((entry) => [entry, entry.item]);
    for (const [entry, line] of replaced) entry.item = drawnLine(line);
    return addAlone(...options);
  };
}

export function drawShapedLines(doc: Document, inner: InnerDocument): void {
  showShapedFonts(doc, inner);
  replaceLines(doc);
}
