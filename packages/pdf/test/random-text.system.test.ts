import { loadFont } from "@x/all";
import fc from "fast-check";
import { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { expect, test } from "vitest";
import { pdfkitFile, pdfLibFile, readPages } from "./documents.ts";
import { fontBytes } from "./samples.ts";

const FONTS = ["NotoSansGujarati", "Amiri", "NotoSansThai"].map((family) => loadFont(fontBytes(family)));
const CHARACTERS = [..."કષરિેં્لابَّنำ้ก日😀fi1(). \n\u200b\u200c\u200d\u202b\u202c\u2067\u0301"];
const texts = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 40, size: "max" });
const alignments = fc.constantFrom("left", "center", "right", "justify");
const RUNS = { seed: 1, numRuns: 40 };

/** White space, and what is invisible, may be left out at the end of a line. */
const sortedCharacters = (text) => [...text.replace(/[\s\p{Cf}]/gu, "")].sort().join("");

/** The ToUnicode entries of all the codes that are shown. */
async function shownText(file) {
  const pages = await readPages(file, (page) => page.getOperatorList());
  const shown = pages.flatMap(({ fnArray, argsArray }) => argsArray.filter((_, at) => fnArray[at] === OPS.showText));
  return shown.flatMap(([glyphs]) => glyphs.map((glyph) => glyph.unicode ?? "")).join("");
}

test("with PDFKit, each character of any continued text is in the file once", () =>
  fc.assert(
    fc.asyncProperty(fc.array(texts, { maxLength: 4 }), alignments, fc.nat(3), async (parts, align, spacing) => {
      const file = await pdfkitFile((doc) => {
        doc.font(FONTS);
        for (const part of parts) doc.text(part, { width: 90, align, characterSpacing: spacing, continued: true });
      });
      expect(sortedCharacters(await shownText(file))).toBe(sortedCharacters(parts.join("")));
    }),
    RUNS,
  ));

test("with pdf-lib, each character of any text is in the file once", () =>
  fc.assert(
    fc.asyncProperty(texts, alignments, async (text, align) => {
      const file = await pdfLibFile(FONTS, (font, page) => font.drawText(page, text, { maxWidth: 90, align }));
      expect(sortedCharacters(await shownText(file))).toBe(sortedCharacters(text));
    }),
    RUNS,
  ));
