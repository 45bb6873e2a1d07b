import { buildFont, deltaSubstitution, layoutTable } from "@x/font-builder";
import { hangul } from "@x/shaper-hangul";
import { expectAgreement, sampleTexts, testAgainstReference } from "@x/testing/real-font-tests";
import { sideBySide, spell } from "@x/testing/side-by-side";
import { describe, expect, test } from "vitest";

const [G, N, A, FINAL_G, FINAL_N] = "\u1100\u1102\u1161\u11a8\u11ab";
const [OLD_LEADING, OLD_VOWEL, OLD_TRAILING] = "\ua960\ud7b0\ud7cb";
const [GA, GAG, GAN, NA, NAG] = "가각간나낙";
const [TONE, CIRCLE] = "\u302e\u25cc";
const JAMO = G + N + A + FINAL_G + FINAL_N + OLD_LEADING + OLD_VOWEL + OLD_TRAILING;
const CHARACTERS = `${TONE}${JAMO}${GA}${GAG}${NAG}${CIRCLE}\u115f\u1160 `;
const ALPHABET = CHARACTERS + GAN + NA;

/** `ljmo`, `vjmo`, `tjmo` and `calt` add 100, 200, 300 and 400 to a glyph. */
function formsFont(characters = CHARACTERS, advances = {}) {
  const glyphs = [...characters].map((_, index) => index + 1);
  const GSUB = layoutTable({
    scripts: ["hang"],
    features: { ljmo: [0], vjmo: [1], tjmo: [2], calt: [3] },
    lookups: [100, 200, 300, 400].map((delta) => deltaSubstitution(glyphs, delta)),
  });
  // With a GPOS, marks are not placed by their extents, which harfbuzzjs cannot do.
  const GPOS = layoutTable({ features: {}, lookups: [] });
  return sideBySide(hangul, buildFont({ characters, advances, glyphCount: 500, tables: { GSUB, GPOS } }));
}

function drawn(text: string, description = {}, options = {}) {
  const { characters = CHARACTERS } = description;
  return spell(sideBySide(hangul, buildFont({ characters, ...description })).ours(text, options), characters);
}

describe("syllables", () => {
  test.each([
    ["two jamo compose", G + A, GA],
    ["three jamo compose", G + A + FINAL_G, GAG],
    ["even if the font lacks the open syllable", N + A + FINAL_G, NAG],
    ["an open syllable takes a trailing consonant", GA + FINAL_G, GAG],
    ["jamo compose wholly or not at all", G + A + FINAL_N, G + A + FINAL_N],
    ["a syllable that the font lacks is decomposed", GAN + NA, G + A + FINAL_N + N + A],
    ["an old trailing consonant decomposes its syllable", GA + OLD_TRAILING, G + A + OLD_TRAILING],
  ])("%s", (_, text, expected) => expect(drawn(text)).toBe(expected));

  test("a syllable stays whole in a font without jamo", () => {
    expect(drawn(GA + FINAL_N, { characters: GA + FINAL_N })).toBe(GA + FINAL_N);
  });
});

describe("features", () => {
  const hundreds = (text: string) =>
    formsFont()
      .ours(text)
      .map(({ glyph }) => Math.floor(glyph / 100));

  test("each jamo of a syllable gets its own", () => {
    expect(hundreds(OLD_LEADING + OLD_VOWEL + OLD_TRAILING)).toEqual([1, 2, 3]);
    expect(hundreds(GAN)).toEqual([1, 2, 3]);
  });

  test("jamo outside a syllable get none", () => expect(hundreds(A + FINAL_G + G)).toEqual([0, 0, 0]));

  test("calt applies to all but jamo", () => expect(hundreds(`${GA} ${G}`)).toEqual([4, 4, 0]));
});

describe("a tone mark", () => {
  const zeroWidth = { advances: { 1: 0 } };

  test("moves before its syllable", () => {
    expect(drawn(GA + GAG + TONE)).toBe(GA + TONE + GAG);
    expect(drawn(OLD_LEADING + A + TONE)).toBe(TONE + OLD_LEADING + A);
  });

  test("stays if it has no advance", () => expect(drawn(GA + TONE, zeroWidth)).toBe(GA + TONE));

  test("gets a dotted circle if it follows no syllable", () => {
    expect(drawn(G + TONE)).toBe(G + TONE + CIRCLE);
    expect(drawn(G + TONE, zeroWidth)).toBe(G + CIRCLE + TONE);
    expect(drawn(G + TONE, {}, { dottedCircle: false })).toBe(G + TONE);
  });

  test("may be repeated any number of times", () => {
    expect(formsFont().ours(GA + TONE.repeat(100_001))).toHaveLength(200_002);
  });
});

describe("against harfbuzzjs", () => {
  testAgainstReference(formsFont(), ALPHABET, { script: "Hang", direction: "ltr" });

  test.each([...CHARACTERS])("in a font that lacks %s", (missing) => {
    expectAgreement(formsFont(CHARACTERS.replace(missing, "")), sampleTexts(ALPHABET, 200), { script: "Hang" });
  });

  test.each(["calt", "-calt", "calt=2", "calt[1:3]", "-calt[1:3]", "ljmo", "-vjmo"])("with %s", (features) => {
    expectAgreement(formsFont(), sampleTexts(ALPHABET, 200), { script: "Hang", features });
  });

  test("with marks, and a tone mark of no advance", () => {
    const engines = formsFont(`${CHARACTERS}\u0301`, { 1: 0 });
    expectAgreement(engines, sampleTexts(`${ALPHABET}\u0301\u0301`, 400), { script: "Hang" });
  });
});
