// Makes PDF files, and reads them with pdf.js.
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf";
import { embedFont } from "@x/pdf/pdf-lib";
import { PDFDocument as PdfLibDocument } from "pdf-lib";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import NewestPdfkit from "pdfkit";
import OldestPdfkit from "pdfkit-oldest";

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

export async function readPages(file, read, options = {}) {
  const pdf = await getDocument({ data: new Uint8Array(file), stopAtErrors: true, verbosity: 0, ...options }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) pages.push(await read(await pdf.getPage(number)));
  await pdf.destroy();
  return pages;
}

const readItems = (file, options) => readPages(file, async (page) => (await page.getTextContent()).items, options);

/** What a reader that ignores ActualText copies. */
export async function pdfjsText(file, options) {
  const pages = await readItems(file, options);
  return pages.map((items) => items.map(({ str, hasEOL }) => str + (hasEOL ? "\n" : "")).join("")).join("\n");
}

/** The lines of all pages from top to bottom, with their pieces of text from left to right. */
export async function pdfjsLines(file) {
  return (await readItems(file)).flatMap((items, page) => {
    const inked = items.filter(({ str }) => str.trim()).sort((a, b) => a.transform[4] - b.transform[4]);
    const baselines = [...new Set(inked.map(({ transform }) => Math.round(transform[5])))].sort((a, b) => b - a);
    return baselines.map((y) => {
      const line = inked.filter(({ transform }) => Math.round(transform[5]) === y);
      const [left, right] = [line[0].transform[4], line.at(-1).transform[4] + line.at(-1).width];
      return { page, y, baseline: line[0].transform[5], left, right, texts: line.map(({ str }) => str.trim()) };
    });
  });
}

export const wordsOf = (text) => text.split(/\s+/).filter(Boolean);

/** Without what depends on where lines end, and on a reader's guess at which side of a word its punctuation is. */
export const lettersOf = (text) => text.replace(/[\s\p{P}\p{Cf}]/gu, "");
