// What holds for both adapters, in every version.

import { shaper } from "@x/all";
import { buildCollection } from "@x/font-builder";
import { withShaper as withJspdfShaper } from "@x/pdf/jspdf";
import { withShaper as withPdfLibShaper } from "@x/pdf/pdf-lib";
import { npmFont } from "@x/testing";
import { describe, expect, test } from "vitest";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { fileOf, JSPDFS, shapedJspdf } from "./jspdf-documents.ts";
import { PDF_LIBS, shapedPdfLib } from "./pdf-lib-documents.ts";
import { pdfjsCharacters, pdfjsLines, pdfjsText, wordsOf } from "./pdfjs.ts";
import { visualLines } from "./same-places.ts";
import { fontBytes, referenceFont } from "./samples.ts";

const FAMILIES = ["NotoSansGujarati", "Amiri", "NotoSansThai", "Roboto"];
const [GUJARATI, AMIRI, THAI, ROBOTO] = FAMILIES.map(fontBytes);
const [gujarati, amiri] = FAMILIES.slice(0, 2).map(referenceFont);

/** Text of size 20 starts at (50, 700). */
const HOSTS = [
  ...JSPDFS.map(([name, JsPdf]) => [
    name,
    async (source) => {
      const doc = shapedJspdf(source, {}, JsPdf);
      return {
        draw: (text, maxWidth) => doc.text(text, 50, 92, { maxWidth }),
        width: (text) => doc.getTextWidth(text),
        reshape: (other) => withJspdfShaper(doc, other),
        save: async () => fileOf(doc),
      };
    },
  ]),
  ...PDF_LIBS.map(([name, library]) => [
    name,
    async (source) => {
      const { doc, page, font } = await shapedPdfLib(source, {}, library);
      return {
        draw: (text, maxWidth) => page.drawText(text, { maxWidth }),
        width: (text) => font.widthOfTextAtSize(text, 20),
        reshape: (other) => withPdfLibShaper(doc, other),
        save: () => doc.save(),
      };
    },
  ]),
];

const fileWith = async (start, source, text, maxWidth?) => {
  const host = await start(source);
  host.draw(text, maxWidth);
  return host.save();
};

describe.each(HOSTS)("with %s", (_, start) => {
  test("a line with fallback is measured and drawn as HarfBuzz does, and copies as typed", async () => {
    const host = await start([GUJARATI, AMIRI]);
    const runs = [
      [gujarati, "દૃષ્ટિ "],
      [amiri, "سَلام"],
    ];
    const { ink, width } = referenceLine(runs, 20, 50, 700);
    expect(host.width("દૃષ્ટિ سَلام")).toBeCloseTo(width, 6);
    host.draw("દૃષ્ટિ سَلام");
    const file = await host.save();
    expectSameInk(await inkOf(file), ink);
    expect(wordsOf(await pdfjsText(file))).toEqual(["દૃષ્ટિ", "سَلام"]);
  });

  test("text that is drawn after a save is in the next one", async () => {
    const host = await start(GUJARATI);
    host.draw("દૃષ્ટિ");
    await host.save();
    host.draw("\nક્ષમા");
    expect(await pdfjsText(await host.save())).toBe("દૃષ્ટિ\nક્ષમા");
  });

  test("a second withShaper only changes the shaper", async () => {
    const host = await start(AMIRI);
    const joined = host.width("سلام");
    host.reshape({ shape: (font, text, options) => shaper.shape(font, text, { ...options, features: "-init,-fina" }) });
    expect(host.width("سلام")).not.toBeCloseTo(joined, 0);
    host.reshape(shaper);
    host.draw("سلام");
    expectSameInk(await inkOf(await host.save()), referenceLine([[amiri, "سلام"]], 20, 50, 700).ink);
  });
});

describe.each(HOSTS.filter(([name]) => /newest (js|pdf)/.test(name)))("with %s", (_, start) => {
  const linesOf = async (...values) => (await pdfjsLines(await fileWith(start, ...values))).map(({ texts }) => texts);

  test("Thai wraps between words", async () => {
    const { width } = await start(THAI);
    expect(await linesOf(THAI, "วันนี้อากาศดีมาก", width("วันนี้อากาศ") - 1)).toEqual([["วันนี้"], ["อากาศดี"], ["มาก"]]);
  });

  test("a line that starts with a Latin word keeps its paragraph's direction", async () => {
    const { width } = await start(AMIRI);
    const file = await fileWith(start, AMIRI, "السلام عليكم جميعا PDF ملف", width("السلام عليكم جميعا ") + 1);
    expect((await visualLines(file))[1]).toBe("فلمPDF");
  });

  test.each(["Net Total", "AVA To. Yo, Wa"])("%s fits in its own width", async (text) => {
    const { width } = await start(ROBOTO);
    expect(await linesOf(ROBOTO, text, width(text))).toHaveLength(1);
    expect(await linesOf(ROBOTO, text, width(text) - 0.01)).toHaveLength(2);
  });

  test("two subsets of one family in a list, as WOFF and WOFF2, are both used", async () => {
    const files = ["latin-400-normal.woff", "arabic-400-normal.woff2"];
    const file = await fileWith(
      start,
      files.map((name) => npmFont(`@fontsource/amiri/files/amiri-${name}`)),
      "abc سلام",
    );
    expect((await pdfjsLines(file))[0].texts).toEqual(["abc", "سلام"]);
    expect(new Set([...(await readPage(file)).fonts.values()].map(({ program }) => program.length)).size).toBe(2);
  });

  test("a collection in a list gives its first font", async () => {
    const file = await fileWith(start, [ROBOTO, buildCollection([GUJARATI, AMIRI])], "દૃષ્ટિ");
    expectSameInk(await inkOf(file), referenceLine([[gujarati, "દૃષ્ટિ"]], 20, 50, 700).ink);
  });

  test("no code stands for U+0000, U+FEFF or U+FFFE", async () => {
    const characters = await pdfjsCharacters(await fileWith(start, ROBOTO, "\ufeffH\0i\ufffe"));
    const copied = characters.map(({ text }) => text).join("");
    expect(copied).toMatch(/H.*i/);
    for (const forbidden of "\0\ufeff\ufffe") expect(copied).not.toContain(forbidden);
  });

  test("text that looks like operators stays text", async () => {
    const text = "> Tj ET ) \\ $& <00> Q";
    expect(await pdfjsText(await fileWith(start, ROBOTO, text))).toBe(text);
  });

  test.each(["\u00a0", "\t", " ", "a ", "ก"])(
    "the shaping for a long row of %j grows with its length",
    async (unit) => {
      const workFor = async (count) => {
        const host = await start(THAI);
        let work = 0;
        host.reshape({
          shape: (font, text, options) => {
            work += (options?.end ?? text.length) - (options?.start ?? 0);
            return shaper.shape(font, text, options);
          },
        });
        host.draw(`a${unit.repeat(count)}b`, 300);
        return work;
      };
      expect(await workFor(2000)).toBeLessThan(5 * (await workFor(500)));
    },
  );
});
