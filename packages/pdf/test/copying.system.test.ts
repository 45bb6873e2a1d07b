// What the manual says that PDFium and poppler copy.
import { debianFont } from "@x/testing/debian";
import svgToPdf from "svg-to-pdfkit";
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

test("poppler copies Adlam as typed, though it takes its letters for left-to-right", async () => {
  const text = "𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞥄𞤪";
  const file = await pdfkitFile((doc) => doc.font(fontPath("NotoSansAdlam"), 20).text(text));
  expect(popplerText(file).trim()).toBe(text);
});

test("words with marks past U+FFFF copy in poppler and in PDFium", async () => {
  const [font, text] = [
    debianFont("/usr/share/fonts/truetype/noto/NotoSansChakma-Regular.ttf", "fonts-noto-core"),
    "𑄌𑄋𑄴𑄟𑄳𑄦 𑄞𑄌𑄴",
  ];
  const file = await pdfkitFile((doc) => doc.font(font, 20).text(text));
  expect([popplerText(file).trim(), await pdfiumText(file)]).toEqual([text, text]);
});

test("poppler copies the words of a plug-in whole, which have no ActualText", async () => {
  const [font, text] = [
    debianFont("/usr/share/fonts/truetype/noto/NotoSansTelugu-Regular.ttf", "fonts-noto-core"),
    "మానవజాతి అంతఃకరణమును క్షోభపెట్టిన",
  ];
  const svg = `<svg width="600" height="300"><text x="40" y="100" font-size="24">${text}</text></svg>`;
  const options = { fontCallback: () => "Body", assumePt: true };
  const file = await pdfkitFile((doc) => svgToPdf(doc.registerFont("Body", font), svg, 40, 0, options));
  expect(popplerText(file).trim()).toBe(text);
});
