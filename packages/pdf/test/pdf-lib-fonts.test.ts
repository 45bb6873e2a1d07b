// The fonts that `doc.embedFont` gives after `withShaper`.
import { loadFont, shaper } from "@x/all";
import { withShaper } from "@x/pdf/pdf-lib";
import { npmFont } from "@x/testing";
import { describe, expect, test } from "vitest";
import { expectSameInk, inkOf, referenceLine } from "./ink.ts";
import { PDF_LIBS, shapedPdfLib } from "./pdf-lib-documents.ts";
import { pdfjsLines, pdfjsText, wordsOf } from "./pdfjs.ts";
import { visualLines } from "./same-places.ts";
import { fontBytes, referenceFont } from "./samples.ts";

const [HEBREW, HINDI, THAI] = ["NotoSansHebrew", "NotoSansDevanagari", "NotoSansThai"].map(fontBytes);
const hindi = referenceFont("NotoSansDevanagari");
const [[, pdfLib], , [, fork]] = PDF_LIBS;
const asText = async (doc) => Buffer.from(await doc.save({ useObjectStreams: false })).toString("latin1");

function addField(page, font, text, box) {
  const field = page.doc.getForm().createTextField("field");
  field.setText(text);
  field.enableMultiline();
  field.addToPage(page, { font, x: 50, y: 500, ...box });
  return field;
}

function flattened(doc) {
  doc.getForm().flatten();
  return doc.save();
}

describe.each(PDF_LIBS)("with %s", (_, library) => {
  const { PDFDocument, PDFFont, PDFPage } = library;

  test("standard fonts, other documents and the classes are left alone", async () => {
    const prototypes = () =>
      [PDFDocument, PDFFont, PDFPage, library.PDFForm].map(({ prototype }) =>
        Object.getOwnPropertyDescriptors(prototype),
      );
    const before = prototypes();
    const docs = [
      await PDFDocument.create({ updateMetadata: false }),
      await PDFDocument.create({ updateMetadata: false }),
    ];
    withShaper(docs[0], shaper);
    for (const doc of docs)
      doc.addPage().drawText("Hello wide world", { font: await doc.embedFont("Courier"), y: 500, maxWidth: 99 });
    // The oldest pdf-lib gives fonts random names.
    const [ours, alone] = await Promise.all(docs.map(async (doc) => pdfjsLines(await doc.save())));
    expect([ours.length, ours]).toEqual([3, alone]);
    await docs[0].embedFont(HEBREW);
    await expect(docs[1].embedFont(HEBREW)).rejects.toThrow(/fontkit/);
    expect([docs[0].fontkit, prototypes()]).toEqual([undefined, before]);
  });

  test("pages that were loaded, copied or taken before are shaped", async () => {
    const source = await shapedPdfLib(HINDI, {}, library);
    source.page.drawText("हिन्दी");
    const doc = await PDFDocument.load(await source.doc.save());
    const loaded = doc.getPage(0);
    const font = await withShaper(doc, shaper).embedFont(THAI.toString("base64"), { subset: true });
    const [copy] = await doc.copyPages(source.doc, [0]);
    for (const page of [loaded, copy]) page.drawText("อากาศมาก", { font, x: 50, y: 600, maxWidth: 1 });
    doc.addPage(copy);
    expect(font).toBeInstanceOf(PDFFont);
    expect(await pdfjsText(await doc.save())).toBe("हिन्दी\nอากาศ\nมาก\nहिन्दी\nอากาศ\nมาก");
  });

  test("a field of a loaded form has fallback fonts, and wraps Thai inside its box", async () => {
    const blank = await PDFDocument.create();
    addField(blank.addPage(), undefined, "", { width: 80, height: 160 }).setFontSize(20);
    const doc = withShaper(await PDFDocument.load(await blank.save()), shaper);
    const field = doc.getForm().getTextField("field");
    field.setText("วันนี้อากาศดีมาก\nक्षत्रिय");
    doc.getForm().updateFieldAppearances(await doc.embedFont([THAI, HINDI]));
    expect(field.getText()).toBe("วันนี้อากาศดีมาก\nक्षत्रिय");
    const lines = await pdfjsLines(await flattened(doc));
    expect(lines.map(({ texts }) => texts.join(""))).toEqual(["วันนี้", "อากาศดี", "มาก", "क्षत्रिय"]);
  });

  test("encodeText gives a string for showText, also with fallback fonts", async () => {
    const { doc, page, font } = await shapedPdfLib([HEBREW, HINDI], {}, library);
    page.pushOperators(library.beginText(), library.setFontAndSize(page.fontKey, 20), library.moveText(50, 700));
    page.pushOperators(
      ...["a ", "क्षत्रिय", " b"].map((text) => library.showText(font.encodeText(text))),
      library.endText(),
    );
    expect(wordsOf(await pdfjsText(await doc.save()))).toEqual(["a", "क्षत्रिय", "b"]);
    expect(font.encodeText("ab").asBytes()).toHaveLength(4);
    expect(() => font.encodeText("a क").asBytes()).toThrow(/several PDF fonts/);
  });
});

test("a string from encodeText draws its marks in their places", async () => {
  const { doc, page, font } = await shapedPdfLib(HINDI);
  const digits = font.encodeText("कृष्ण हैं");
  page.pushOperators(pdfLib.beginText(), pdfLib.setFontAndSize(page.fontKey, 20), pdfLib.moveText(50, 700));
  page.pushOperators(pdfLib.PDFOperator.of("TJ", [doc.context.obj([digits])]), pdfLib.endText());
  expectSameInk(await inkOf(await doc.save()), referenceLine([[hindi, "कृष्ण हैं"]], 20, 50, 700).ink);
});

test("a field without a font size takes one at which its Thai fits", async () => {
  const { doc, page, font } = await shapedPdfLib(THAI);
  addField(page, font, "วันนี้อากาศดีมาก".repeat(8), { width: 120, height: 100 }).updateAppearances(font);
  const lines = await pdfjsLines(await flattened(doc));
  expect(lines.flatMap(({ texts }) => texts).join("")).toBe("วันนี้อากาศดีมาก".repeat(8));
  for (const { right, y } of lines) expect([right < 170, y > 500]).toEqual([true, true]);
});

test("a line of a field keeps its paragraph's direction", async () => {
  const { doc, page, font } = await shapedPdfLib(HEBREW);
  const field = addField(page, font, "ברוכים הבאים abc שלום", {
    width: font.widthOfTextAtSize("ברוכים הבאים", 20) + 9,
    height: 99,
  });
  field.setFontSize(20);
  field.updateAppearances(font);
  expect(await visualLines(await flattened(doc))).toEqual(["םיאבהםיכורב", "םולשabc"]);
});

test("wrapped right-to-left lines start at x", async () => {
  const { doc, page } = await shapedPdfLib(HEBREW);
  page.drawText("שלום עולם ברוכים הבאים", { maxWidth: 100 });
  expect(new Set((await pdfjsLines(await doc.save())).map(({ left }) => left.toFixed(2)))).toEqual(new Set(["50.00"]));
});

test("features, direction and a custom name are taken", async () => {
  const options = { features: { smcp: true, kern: false }, direction: "rtl", customName: "My Font" };
  const { doc, page } = await shapedPdfLib(fontBytes("Roboto"), options);
  page.drawText("Total!");
  const runs = ["!", "Total"].map((text) => [referenceFont("Roboto"), text, { features: "smcp,-kern" }]);
  expectSameInk(await inkOf(await doc.save()), referenceLine(runs, 20, 50, 700).ink);
  expect(await asText(doc)).toContain("/BaseFont /My#20Font");
});

test("a font that is embedded 40 times, in any form, is in the file once", async () => {
  const { doc, page } = await shapedPdfLib(HEBREW);
  for (let count = 0; count < 40; count++) {
    const source = [HEBREW, loadFont(HEBREW), `data:font/ttf;base64,${HEBREW.toString("base64")}`][count % 3];
    page.drawText("שלום", { font: await doc.embedFont(source) });
  }
  expect((await asText(doc)).match(/FontFile2|Type0\b/g)).toHaveLength(2);
});

test("saving again leaves no old font behind", async () => {
  const { doc, page } = await shapedPdfLib(HINDI);
  for (const text of ["क", "ख", "ग"]) {
    page.drawText(text);
    expect((await asText(doc)).match(/FontFile2|Length1/g)).toHaveLength(2);
  }
});

describe("the fork", () => {
  test("characterSpacing goes between clusters, and marks stay on their letters", async () => {
    const { doc, page } = await shapedPdfLib(HINDI, {}, fork);
    page.drawText("केके", { characterSpacing: 7 });
    const first = referenceLine([[hindi, "के"]], 20, 50, 700);
    const second = referenceLine([[hindi, "के"]], 20, 57 + first.width, 700);
    expectSameInk(await inkOf(await doc.save()), [...first.ink, ...second.ink], 0.02);
  });

  test.each([
    ["1B", true],
    ["2B", false],
  ])("whether PDF/A-%s has a list of the glyphs is %s", async (conformance, hasList) => {
    const { doc, page } = await shapedPdfLib(HINDI, {}, fork);
    page.drawText("क्षत्रिय");
    doc.convertToPDFA({ conformance });
    expect((await asText(doc)).includes("/CIDSet")).toBe(hasList);
  });

  test("an encrypted document is readable", async () => {
    const { doc, page } = await shapedPdfLib(HINDI, {}, fork);
    page.drawText("क्षत्रिय");
    doc.encrypt({ userPassword: "secret", ownerPassword: "other" });
    expect(await pdfjsText(await doc.save(), { password: "secret" })).toBe("क्षत्रिय");
  });

  test("each incremental update has the glyphs that it adds", async () => {
    const blank = await fork.PDFDocument.create();
    blank.addPage();
    const doc = withShaper(await fork.PDFDocument.load(await blank.save(), { forIncrementalUpdate: true }), shaper);
    const font = await doc.embedFont(HINDI);
    doc.getPage(0).drawText("हिन्दी", { font, x: 50, y: 700 });
    await doc.commit();
    doc.getPage(0).drawText("क्षत्रिय", { font, x: 50, y: 600 });
    expect(await pdfjsText(await doc.commit())).toBe("हिन्दी\nक्षत्रिय");
  });

  test("text in an SVG is shaped", async () => {
    const { doc, page, font } = await shapedPdfLib(HINDI, {}, fork);
    page.drawSvg('<svg width="300" height="99"><text y="50" font-family="Body">क्षत्रिय</text></svg>', {
      fonts: { Body: font },
    });
    expect(await pdfjsText(await doc.save())).toBe("क्षत्रिय");
  });
});

test("bad input is refused by name, and leaves the document whole", async () => {
  const { doc, page, font } = await shapedPdfLib(HEBREW);
  const variable = npmFont("@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2");
  const other = async (changes) => Object.assign(await pdfLib.PDFDocument.create(), changes);
  expect(() => withShaper(pdfLib.PDFDocument.create(), shaper)).toThrow(/this is a promise: await it/);
  expect(() => withShaper(pdfLib, shaper)).toThrow(/needs a PDFDocument of pdf-lib 1\.16 or 1\.17, or of @cantoo/);
  const formless = await other({ getForm: undefined });
  expect(() => withShaper(formless, shaper)).toThrow(/has no method getForm/);
  expect(() => withShaper(doc, undefined)).toThrow(/^shaper must be/);
  await expect(doc.embedFont([])).rejects.toThrow(/at least one font/);
  await expect(doc.embedFont(new Uint8Array(99))).rejects.toMatchObject({ name: "FontError" });
  await expect(doc.embedFont(undefined)).rejects.toThrow(/font/);
  await expect(doc.embedFont(variable, { postscriptName: "Bolder" })).rejects.toThrow(
    /no member or instance named "Bolder"/,
  );
  await expect(doc.embedFont(HEBREW, { direction: "up" })).rejects.toThrow(/^direction must be/);
  expect(() => page.drawText(5)).toThrow(/`text` must be/);
  expect(() => page.drawText("a", { maxWidth: "wide" })).toThrow(/`options.maxWidth` must be/);
  expect(() => page.drawText("a", { maxWidth: 9, wordBreaks: ["\n"] })).toThrow(/must not include/);
  expect(() => font.widthOfTextAtSize("a")).toThrow(/`size` must be/);
  for (const text of ["", "\n", "whole"]) page.drawText(text);
  expect(await pdfjsText(await doc.save())).toBe("whole");
});
