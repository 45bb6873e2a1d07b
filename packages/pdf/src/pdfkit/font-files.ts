// This package reads no paths, so PDFKit does.
import type { FontData } from "@x/font/internal";
import type { Internals, PdfkitFont } from "./internals.ts";

/** The bytes of a file that fontkit cannot open for PDFKit. It is "attached" to a stand-in for the document. */
export function readFile(doc: Internals, path: string): FontData {
  const contents: unknown[] = [];
  const standIn = {
    ref: () => ({ end: (data: unknown) => contents.push(data) }),
    _root: { data: {} },
    _fileRegistry: {},
  };
  // pdfmake's `file` first asks the document whether the path may be read.
  doc.file.call(Object.assign(Object.create(doc), standIn), path, { hidden: true });
  return contents[0] as FontData;
}

/**
 * Runs PDFKit's own `font()`, and gives the font; the document keeps the one that it had. PDFKit is shown no earlier
 * fonts, since it takes one of the same name for the same, be it another subset of the family or another instance.
 */
export function openAfresh(doc: Internals, open: () => void): PdfkitFont {
  const { _font, _fontFamilies, _fontSource, _fontFamily } = doc;
  doc._fontFamilies = {};
  try {
    open();
    const font = doc._font;
    // It is found again by its names, and written at the end if a form uses it.
    for (const name of Object.keys(doc._fontFamilies)) _fontFamilies[name] ??= font;
    _fontFamilies[font.id] = font;
    return font;
  } finally {
    Object.assign(doc, { _font, _fontFamilies, _fontSource, _fontFamily });
  }
}
