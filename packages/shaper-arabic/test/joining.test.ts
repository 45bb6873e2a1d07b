import { serialize } from "@x/testing";
import { sampleTexts } from "@x/testing/real-font-tests";
import { generalCategory } from "@x/unicode";
import { describe, expect, test } from "vitest";
import { formsFont } from "./fonts.ts";

const [BEH, ALEF, HAMZA, TATWEEL, FATHA, ZWNJ, ZWJ] = "\u0628\u0627\u0621\u0640\u064e\u200c\u200d";
const [ALAPH, BETH, DALATH, WAW, RISH] = "\u0710\u0712\u0715\u0718\u072a";
const [LEFT_JOINING, ADLAM_LETTER, ADLAM_MARK] = "\ua872\u{1e922}\u{1e944}";
const ARABIC = `${BEH}${ALEF}${HAMZA}${TATWEEL}${FATHA}${ZWNJ}${ZWJ}${LEFT_JOINING} `;
const SYRIAC = `${ALAPH}${BETH}${DALATH}${WAW}${RISH}${FATHA}${ZWJ}${LEFT_JOINING} `;
const arabicFont = formsFont(ARABIC, "arab");
const syriacFont = formsFont(SYRIAC, "syrc");

describe("joining states", () => {
  test.each([
    ["a letter alone", BEH, "isol"],
    ["dual-joining letters", BEH + BEH + BEH, "init medi fina"],
    ["a right-joining letter ends a join", BEH + ALEF + BEH, "init fina isol"],
    ["a left-joining letter starts one", BEH + LEFT_JOINING + BEH, "isol init fina"],
    ["a non-joining letter has no form", BEH + HAMZA + BEH, "isol - isol"],
    ["marks are transparent", BEH + FATHA + BEH, "init - fina"],
    ["tatweel causes joins", TATWEEL + BEH + TATWEEL, "init medi fina"],
    ["ZWJ causes joins", BEH + ZWJ, "init fina"],
    ["ZWNJ prevents them", BEH + ZWNJ + BEH, "isol - isol"],
  ])("%s", (_, text, forms) => expect(arabicFont.formsOf(text)).toBe(forms));

  test.each([
    ["alone", ALAPH, "isol"],
    ["joined, at the end of a word", BETH + ALAPH, "init fina"],
    ["joined, inside a word", BETH + ALAPH + BETH, "init med2 isol"],
    ["last after a right-joining letter", WAW + ALAPH, "isol fin2"],
    ["last after Dalath", DALATH + ALAPH, "isol fin3"],
    ["last after Rish", `${BETH}${RISH}${ALAPH} `, "init fina fin3 -"],
    ["unjoined, inside a word", DALATH + ALAPH + BETH, "isol isol isol"],
  ])("Alaph %s", (_, text, forms) => expect(syriacFont.formsOf(text)).toBe(forms));

  test("vertical text does not join", () => {
    expect(arabicFont.formsOf(BEH + BEH, { direction: "ttb" })).toBe("- -");
  });

  test("a font with only the default script joins Arabic, and not Syriac", () => {
    expect(formsFont(ARABIC, "DFLT").formsOf(BEH + BEH)).toBe("init fina");
    expect(formsFont(SYRIAC, "DFLT").formsOf(BETH + BETH)).toBe("- -");
  });
});

describe("the context of a slice", () => {
  const formBetween = (before: string, after: string) =>
    arabicFont.formsOf(before + BEH + after, { start: before.length, end: before.length + 1 });

  test("joins on either side", () => {
    expect([formBetween(BEH, ""), formBetween("", ALEF), formBetween(BEH, BEH)]).toEqual(["fina", "init", "medi"]);
  });

  test("reaches five characters, however many code units they take", () => {
    for (const mark of [FATHA, ADLAM_MARK]) {
      expect(formBetween(ADLAM_LETTER + mark.repeat(4), mark.repeat(4) + ADLAM_LETTER)).toBe("medi");
      expect(formBetween(ADLAM_LETTER + mark.repeat(5), mark.repeat(5) + ADLAM_LETTER)).toBe("isol");
    }
  });

  test("does not join with half a surrogate pair", () => {
    expect(formBetween(ADLAM_LETTER[1], ADLAM_LETTER[0])).toBe("isol");
  });
});

describe.each([
  ["Arab", arabicFont, ARABIC],
  ["Syrc", syriacFont, SYRIAC],
])("%s agrees with harfbuzzjs on forms and flags", (script, font, alphabet) => {
  test.each([{}, { concatFlags: true }, { tatweelFlags: true }, { direction: "ltr" }])("with %o", (flags) => {
    for (const text of sampleTexts(alphabet, 500, 8)) {
      for (const margin of text.length > 2 ? [0, 1] : [0]) {
        const options = { script, start: margin, end: text.length - margin, ...flags };
        expect(serialize(font.ours(text, options), true), text).toBe(serialize(font.harfbuzzjs(text, options), true));
      }
    }
  });
});

test("a letter joins across any number of marks", () => {
  const glyphs = arabicFont.ours(BEH + FATHA.repeat(200_000) + BEH);
  expect([glyphs[0].glyph, glyphs.at(-1).glyph]).toEqual([201, 701]);
});

// harfbuzzjs gives unassigned code points the properties of their neighbours, to keep its tables small.
test("every assigned character joins with its neighbours as in harfbuzzjs", () => {
  const formsOfBeh = (glyphs) => glyphs.filter(({ glyph }) => glyph % 100 === 1).map(({ glyph }) => glyph);
  for (const plane of [0, 1, 14]) {
    for (let page = plane << 16; page < (plane + 1) << 16; page += 256) {
      const text = Array.from({ length: 256 }, (_, at) => page + at)
        .filter((codePoint) => generalCategory(codePoint) !== "Cn")
        .map((codePoint) => `${BEH}${String.fromCodePoint(codePoint)}${BEH} `)
        .join("");
      expect(formsOfBeh(arabicFont.ours(text)), page.toString(16)).toEqual(formsOfBeh(arabicFont.harfbuzzjs(text)));
    }
  }
});
