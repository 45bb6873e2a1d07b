import { loadFont, shaper } from "@x/all";
import { embedFont } from "@x/pdf/pdf-lib";
import { npmFont } from "@x/testing";
import { paragraphsOf } from "@x/testing/real-text";
import { describe, expect, test } from "vitest";
import { pdfjsLines, pdfjsText, wordsOf } from "./documents.ts";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { PDF_LIBS } from "./pdf-lib-documents.ts";
import { fontBytes, referenceFont } from "./samples.ts";

const [GUJARATI, AMIRI] = ["NotoSansGujarati", "Amiri"].map(fontBytes);
const [gujarati, amiri] = ["NotoSansGujarati", "Amiri"].map(referenceFont);

describe.each(PDF_LIBS)("with %s", (_, library) => {
  async function start(source) {
    const doc = await library.PDFDocument.create();
    return { doc, page: doc.addPage([612, 792]), font: embedFont(doc, shaper, source) };
  }

  test("it measures as HarfBuzz does, trailing spaces too", async () => {
    const { font } = await start(GUJARATI);
    for (const text of ["દૃષ્ટિ ક્ષમા", "ક્ષમા ", ""]) {
      expect(font.widthOfTextAtSize(text, 14)).toBeCloseTo(referenceLine([[gujarati, text]], 14, 0, 0).width, 6);
    }
    const { ascender, descender, lineGap } = gujarati.hExtents();
    expect(font.heightAtSize(14)).toBeCloseTo((14 * (ascender - descender + lineGap)) / 1000, 6);
  });

  test("it draws lines with fallback, from the page's position", async () => {
    const { doc, page, font } = await start([GUJARATI, loadFont(AMIRI)]);
    page.moveTo(50, 700);
    font.drawText(page, "દૃષ્ટિ سلام\nક્ષમા", { lineHeight: 40 });
    const first = referenceLine(
      [
        [gujarati, "દૃષ્ટિ "],
        [amiri, "سلام"],
      ],
      24,
      50,
      700,
    );
    const ink = await inkOf(await doc.save());
    expectSameInk(ink.slice(0, first.ink.length), first.ink);
    expect(wordsOf(await pdfjsText(await doc.save()))).toEqual(["દૃષ્ટિ", "سلام", "ક્ષમા"]);
  });

  test("it wraps and justifies, and the lengthened words copy out as typed", async () => {
    const { doc, page, font } = await start(AMIRI);
    const text = paragraphsOf("arb")[2].replace(/[\p{P}\p{M}]/gu, "");
    const options = { x: 50, y: 700, size: 14, maxWidth: 150, align: "justify" };
    const layout = font.drawText(page, text, options);
    const lines = await pdfjsLines(await doc.save());
    expect([lines.length, layout.height]).toEqual([layout.lines.length, font.layoutText(text, options).height]);
    expect(lines.length).toBeGreaterThan(2);
    for (const { left, right } of lines.slice(0, -1)) expect([left, right].map(Math.round)).toEqual([50, 200]);
    expect(wordsOf(await pdfjsText(await doc.save()))).toEqual(wordsOf(text));
  });

  test("it takes pdf-lib's colour, opacity and rotation, and keeps the order of drawing", async () => {
    const { doc, page, font } = await start(AMIRI);
    page.drawRectangle({ color: library.rgb(0, 1, 0) });
    font.drawText(page, "a", { x: 5, y: 6, color: library.rgb(1, 0, 0), opacity: 0.5, rotate: library.degrees(180) });
    page.drawRectangle({ color: library.rgb(0, 0, 1) });
    const { content } = await readPage(await doc.save());
    expect(content.match(/^.* rg$/gm)).toEqual(["0 1 0 rg", "1 0 0 rg", "0 0 1 rg"]);
    expect(content).toMatch(/^-1 \S+ \S+ -1 5 6 Tm$/m);
    const state = page.node.normalizedEntries().ExtGState.get(doc.context.obj(/\/(\S+) gs/.exec(content)[1]));
    expect(String(state)).toContain("/ca 0.5");
  });

  test("a document can be saved, drawn on and saved again, without leftovers", async () => {
    const { doc, page, font } = await start(GUJARATI);
    font.drawText(page, "દૃષ્ટિ", { x: 50, y: 700 });
    await doc.save();
    const count = doc.context.enumerateIndirectObjects().length;
    font.drawText(page, "ક્ષમા", { x: 50, y: 600 });
    expect(await pdfjsText(await doc.save())).toBe("દૃષ્ટિ\nક્ષમા");
    // The page has one more content stream.
    expect(doc.context.enumerateIndirectObjects()).toHaveLength(count + 1);
  });

  test("a page can be copied to another document, and drawn on there", async () => {
    const [first, second] = [await start(GUJARATI), await start(AMIRI)];
    first.font.drawText(first.page, "દૃષ્ટિ", { x: 50, y: 700 });
    const [copy] = await second.doc.copyPages(first.doc, [0]);
    second.font.drawText(second.doc.addPage(copy), "سلام", { x: 50, y: 600 });
    expect(wordsOf(await pdfjsText(await second.doc.save()))).toEqual(["દૃષ્ટિ", "سلام"]);
  });

  test("bad input is refused by name", async () => {
    const [{ doc, page, font }, other] = [await start(AMIRI), await start(AMIRI)];
    const webFont = npmFont("@fontsource/amiri/files/amiri-arabic-400-normal.woff2");
    expect(() => embedFont(library.PDFDocument.create(), shaper, AMIRI)).toThrow(/not a promise/);
    expect(() => embedFont(doc, undefined, AMIRI)).toThrow(/^shaper must be/);
    expect(() => embedFont(doc, shaper, [])).toThrow(/at least one font/);
    expect(() => embedFont(doc, shaper, "font.ttf")).toThrow(/not a path/);
    expect(() => embedFont(doc, shaper, webFont)).toThrow(/@x\/woff/);
    expect(() => font.drawText(other.page, "a")).toThrow(/^page must be/);
    expect(() => font.drawText(page, 5)).toThrow(/^text must be/);
    expect(() => font.drawText(page, "a", { x: Number.NaN })).toThrow(/^x must be/);
    expect(() => font.drawText(page, "a", { maxWidth: -1 })).toThrow(/^maxWidth must be/);
    expect(() => font.drawText(page, "a", { opacity: 2 })).toThrow(/^opacity must be/);
    expect(() => font.drawText(page, "a", { blendMode: "/X" })).toThrow(/^blendMode must be/);
    expect(() => embedFont(Object.assign(doc, { flush: undefined }), shaper, AMIRI)).toThrow(/needs pdf-lib 1\.16/);
  });
});
