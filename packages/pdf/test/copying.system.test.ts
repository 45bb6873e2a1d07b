// What the manual says that PDFium and poppler copy.
import { expect, test } from "vitest";
import { pdfkitFile } from "./documents.ts";
import { pdfiumText } from "./pdfium.ts";
import { popplerText } from "./poppler.ts";
import { fontPath, SAMPLES } from "./samples.ts";

const isRightToLeft = ({ text }) => /[\p{sc=Arab}\p{sc=Hebr}]/u.test(text);

test.each(SAMPLES.filter((sample) => !isRightToLeft(sample)))("PDFium copies $name", async ({ family, text }) => {
  expect(await pdfiumText(await pdfkitFile((doc) => doc.font(fontPath(family), 20).text(text)))).toBe(text);
});

test.each([
  ["NotoSansHebrew", "שלום עולם ברוכים הבאים"],
  ["NotoNastaliqUrdu", "پاکستان کی قومی زبان اردو ہے"],
])("PDFium swaps the words in %s unless the catalog gives the direction", async (family, text) => {
  const draw = (doc) => doc.font(fontPath(family), 20).text(text);
  expect(await pdfiumText(await pdfkitFile(draw))).toBe(text.split(" ").reverse().join(" "));
  const declared = await pdfkitFile((doc) => {
    draw(doc)._root.data.ViewerPreferences = doc.ref({ Direction: "R2L" });
  });
  expect(await pdfiumText(declared)).toBe(text);
});

test("poppler copies a syllable of two colours as typed", async () => {
  const file = await pdfkitFile((doc) => {
    doc.font(fontPath("NotoSansDevanagari"), 20).text("क", { continued: true });
    doc.fillColor("red").text("ि", { continued: true }).fillColor("black").text("ताब है");
  });
  expect(popplerText(file).trim()).toBe("किताब है");
});
