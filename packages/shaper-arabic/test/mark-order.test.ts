import { buildFont } from "@x/font-builder";
import { arabic, reorderArabicMarks } from "@x/shaper-arabic";
import { sampleTexts } from "@x/testing/real-font-tests";
import { sideBySide, spell } from "@x/testing/side-by-side";
import { describe, expect, test } from "vitest";

const BEH = "\u0628";
const [FATHA, DAMMA, KASRA, SHADDA, SUKUN, MADDAH, HAMZA_ABOVE, HAMZA_BELOW] =
  "\u064e\u064f\u0650\u0651\u0652\u0653\u0654\u0655";
const [HIGH_SEEN, LOW_SEEN, HIGH_YEH, HIGH_NOON, HIGH_MEEM, LOW_MEEM] = "\u06dc\u06e3\u06e7\u06e8\u06e2\u06ed";
const [ROUND_DOT, LOW_NOON_WITH_KASRA, ALEF_OVERLAY, CGJ] = "\u08ce\u08d9\u{10efc}\u034f";
const VOWELS = FATHA + DAMMA + KASRA + SHADDA + SUKUN + MADDAH + HAMZA_ABOVE + HAMZA_BELOW;
const MARKS = VOWELS + HIGH_SEEN + LOW_SEEN + HIGH_YEH + HIGH_NOON + HIGH_MEEM + LOW_MEEM + ROUND_DOT;
const CHARACTERS = BEH + MARKS + LOW_NOON_WITH_KASRA + ALEF_OVERLAY + CGJ;
const engines = sideBySide(arabic, buildFont({ characters: CHARACTERS }));
const drawnOrder = (text: string, engine = engines.ours) =>
  spell(engine(text, { defaultIgnorables: "preserve" }).reverse(), CHARACTERS);

describe("the examples of UAX #53", () => {
  const cases = [
    ["shadda goes under damma", DAMMA + SHADDA, SHADDA + DAMMA],
    ["1: damma over hamza above", DAMMA + HAMZA_ABOVE, HAMZA_ABOVE + DAMMA],
    ["1: kasra below hamza below", KASRA + HAMZA_BELOW, HAMZA_BELOW + KASRA],
    ["1: CGJ keeps hamza over damma", DAMMA + CGJ + HAMZA_ABOVE],
    ["1: CGJ keeps hamza under kasra", KASRA + CGJ + HAMZA_BELOW],
    ["2a: small high seen under sukun", HIGH_SEEN + SUKUN],
    ["2b: sukun moves over small high seen", SUKUN + HIGH_SEEN, HIGH_SEEN + SUKUN],
    ["2b: CGJ keeps the seen over sukun", SUKUN + CGJ + HIGH_SEEN],
    ["3: shadda over small high yeh", SHADDA + HIGH_YEH, HIGH_YEH + SHADDA],
    ["3: CGJ keeps the yeh over shadda", SHADDA + CGJ + HIGH_YEH],
    ["4a: sukun over small high noon", SUKUN + HIGH_NOON, HIGH_NOON + SUKUN],
    ["4b: damma over small high noon", DAMMA + HIGH_NOON, HIGH_NOON + DAMMA],
    ["4b: CGJ keeps the noon over damma", DAMMA + CGJ + HIGH_NOON],
    ["5: fatha over large round dot", FATHA + ROUND_DOT, ROUND_DOT + FATHA],
    ["6a, 6c: meem above stays over the vowel", FATHA + HIGH_MEEM],
    ["6b: meem below stays under kasra", KASRA + LOW_MEEM],
    ["7: alef overlay is not moved", FATHA + ALEF_OVERLAY + MADDAH],
    ["8: small low noon moves after kasra", LOW_NOON_WITH_KASRA + KASRA, KASRA + LOW_NOON_WITH_KASRA],
    ["8: CGJ keeps it before kasra", LOW_NOON_WITH_KASRA + CGJ + KASRA],
    ["a modifier behind another mark of its class stays", FATHA + MADDAH + HAMZA_ABOVE],
    ["modifiers below come first", SHADDA + HAMZA_ABOVE + LOW_SEEN, LOW_SEEN + HAMZA_ABOVE + SHADDA],
  ];
  for (const [name, typed, expected = typed] of cases) {
    test(name, () => {
      expect(reorderArabicMarks(BEH + typed)).toBe(BEH + expected);
      expect(drawnOrder(BEH + typed)).toBe(BEH + expected);
    });
  }
});

test("text and glyphs both get harfbuzzjs's order", () => {
  for (const marks of sampleTexts(MARKS + CGJ, 1000)) {
    const expected = drawnOrder(BEH + marks, engines.harfbuzzjs);
    expect(reorderArabicMarks(BEH + marks)).toBe(expected);
    expect(drawnOrder(BEH + marks)).toBe(expected);
  }
});

test("a letter composes with its hamza across a vowel", () => {
  const characters = `\u0627\u0623${FATHA}${HAMZA_ABOVE}`;
  const { ours } = sideBySide(arabic, buildFont({ characters }));
  expect(spell(ours(`\u0627${FATHA}${HAMZA_ABOVE}`).reverse(), characters)).toBe(`\u0623${FATHA}`);
});

describe("reorderArabicMarks", () => {
  test("decomposes, and keeps the text canonically equivalent", () => {
    expect(reorderArabicMarks(`\u0623${DAMMA}`)).toBe(`\u0627${HAMZA_ABOVE}${DAMMA}`);
    for (const text of sampleTexts(`${MARKS}${BEH}\u0622\u0626\u1ec7\u0344\uac01\u{1f600} `, 500)) {
      expect(reorderArabicMarks(text).normalize("NFD")).toBe(text.normalize("NFD"));
      expect(reorderArabicMarks(text.normalize("NFC"))).toBe(reorderArabicMarks(text));
    }
  });

  test("takes any number of marks", () => {
    const count = 100_000;
    const expected = BEH + HAMZA_ABOVE.repeat(count) + SHADDA.repeat(count) + FATHA.repeat(count);
    expect(reorderArabicMarks(BEH + (FATHA + SHADDA + HAMZA_ABOVE).repeat(count)) === expected).toBe(true);
  });

  test("keeps empty text and lone surrogates, and refuses what is no text", () => {
    expect(["", "\ud800a\udc00"].map(reorderArabicMarks)).toEqual(["", "\ud800a\udc00"]);
    expect(() => reorderArabicMarks(undefined)).toThrow(/text must be a string/);
  });
});
