// Makes PDF files.
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf";
import { embedFont } from "@x/pdf/pdf-lib";
import { PDFDocument as PdfLibDocument } from "pdf-lib";
import NewestPdfkit from "pdfkit";
import OldestPdfkit from "pdfkit-oldest";

export * from "./pdfjs.ts";

export const PDFKITS = [
  ["the newest PDFKit", NewestPdfkit],
  ["the oldest PDFKit", OldestPdfkit],
];

export const PAGE_HEIGHT = 792;

export function finish(doc) {
  const file = buffer(doc);
  doc.end();
  return file;
}

export function pdfkitFile(draw, options = {}, Document = NewestPdfkit) {
  const doc = withShaper(new Document(options), shaper);
  draw(doc);
  return finish(doc);
}

export async function pdfLibFile(source, draw) {
  const doc = await PdfLibDocument.create();
  draw(embedFont(doc, shaper, source), doc.addPage([612, PAGE_HEIGHT]), doc);
  return doc.save();
}

/** Each way to a file with one line of text at 20 points, whose baseline starts 50 from the left and 700 from the bottom. */
export const LINE_WRITERS = [
  ...PDFKITS.map(([name, Document]) => [
    name,
    (path, text) =>
      pdfkitFile(
        (doc) => doc.font(path, 20).text(text, 50, PAGE_HEIGHT - 700, { baseline: "alphabetic" }),
        {},
        Document,
      ),
  ]),
  [
    "pdf-lib",
    (path, text) =>
      pdfLibFile(readFileSync(path), (font, page) => font.drawText(page, text, { x: 50, y: 700, size: 20 })),
  ],
];
