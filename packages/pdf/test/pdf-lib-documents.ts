// Makes PDF files with pdf-lib and its fork.
import * as newestFork from "@cantoo/pdf-lib";
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/pdf-lib";
import * as oldestFork from "cantoo-oldest";
import * as newest from "pdf-lib";
import * as oldest from "pdf-lib-oldest";

export const PDF_LIBS = [
  ["the newest pdf-lib", newest],
  ["the oldest pdf-lib", oldest],
  ["the newest @cantoo/pdf-lib", newestFork],
  ["the oldest @cantoo/pdf-lib", oldestFork],
];

/** A letter page, whose text starts at (50, 700) in the font at size 20. */
export async function shapedPdfLib(source, options = {}, library = newest) {
  const doc = withShaper(await library.PDFDocument.create(), shaper);
  const [font, page] = [await doc.embedFont(source, options), doc.addPage([612, 792])];
  page.setFont(font);
  page.setFontSize(20);
  page.moveTo(50, 700);
  return { doc, page, font };
}
