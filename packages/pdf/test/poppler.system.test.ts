import { npmFont, npmFontPath } from "@x/testing";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { paragraphsOf } from "@x/testing/real-text";
import { describe, expect, test } from "vitest";
import { LINE_WRITERS, lettersOf, pdfkitFile, wordsOf } from "./documents.ts";
import { referenceLine } from "./ink.ts";
import { expectPicture, popplerFonts, popplerText } from "./poppler.ts";
import { fontPath, referenceRuns, SAMPLES, TRANSLATIONS } from "./samples.ts";

describe.each(LINE_WRITERS)("with %s", (_, write) => {
  test.each(SAMPLES)("$name: pdftotext copies the words, and pdftoppm draws HarfBuzz's glyphs", async (sample) => {
    const file = await write(fontPath(sample.family), sample.text);
    expect(wordsOf(popplerText(file))).toEqual(wordsOf(sample.text));
    expect(popplerFonts(file)).toEqual([expect.stringMatching(/^[A-Z]{6}\+.* CID TrueType +Identity-H +yes yes yes/)]);
    await expectPicture(file, referenceLine(referenceRuns(sample), 20, 50, 700).glyphs, 20);
  });

  test.each(["OTF/SourceCodePro-Regular.otf", "VF/SourceCodeVF-Upright.otf"])("the same for %s", async (name) => {
    const [specifier, text] = [`source-code-pro/${name}`, "Ångström q\u0323\u0307 Q\u0323\u0307"];
    const file = await write(npmFontPath(specifier), text);
    expect(wordsOf(popplerText(file))).toEqual(wordsOf(text));
    expect(popplerFonts(file)).toEqual([expect.stringMatching(/^[A-Z]{6}\+.* CID Type 0C +Identity-H +yes yes yes/)]);
    await expectPicture(file, referenceLine([[openReferenceFont(npmFont(specifier)), text]], 20, 50, 700).glyphs, 20);
  });
});

test("the comparison of pictures notices a single mark that is out of place", async () => {
  const sample = SAMPLES.find(({ name }) => name === "Hebrew with points");
  const { glyphs } = referenceLine(referenceRuns(sample), 20, 50, 700);
  glyphs[glyphs.findIndex(({ font, glyph }) => font.glyphHAdvance(glyph) === 0)].y -= 1.5;
  const file = await LINE_WRITERS[0][1](fontPath(sample.family), sample.text);
  await expect(expectPicture(file, glyphs, 20)).rejects.toThrow();
});

test.each(TRANSLATIONS)("pdftotext copies wrapped paragraphs of %s", async (code, family) => {
  const text = paragraphsOf(code).slice(0, 12).join("\n");
  const copied = popplerText(await pdfkitFile((doc) => doc.font(fontPath(family)).text(text)));
  expect(lettersOf(copied)).toBe(lettersOf(text));
  const split = (whole) => wordsOf(whole.replace(/\p{P}/gu, " "));
  if (!["khm", "mya", "tha"].includes(code)) expect(split(copied)).toEqual(split(text));
});

test("pdftotext copies joiners, and words that end in a mark", async () => {
  for (const [family, text] of [
    ["NotoSansSinhala", "ශ්\u200dරී ලංකා"],
    ["Amiri", "می\u200cخواهم کتاب\u200cها"],
    ["Amiri", "بِسْمِ اللَّهِ الرَّحْمَٰنِ"],
  ]) {
    expect(wordsOf(popplerText(await LINE_WRITERS[0][1](fontPath(family), text)))).toEqual(wordsOf(text));
  }
});
