// `checkedOrder`, `checkedShape` and `probeShape` hold every run against harfbuzzjs.
import { createShaper, loadFont } from "@x/core";
import { buildFont, gdefTable } from "@x/font-builder";
import { myanmar } from "@x/shaper-myanmar";
import { googleFont, serialize } from "@x/testing";
import { checkedOrder, checkedShape } from "@x/testing/checked";
import { assignedCharacters, probeShape } from "@x/testing/class-probe";
import { paragraphsOf } from "@x/testing/real-text";
import { syllabicFont } from "@x/testing/syllabic-font";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const shaper = createShaper([myanmar], { onMissingModule() {} });

const alphabet = {
  ...{ Ka: "\u1000", Nga: "\u1004", Virama: "\u1039", Asat: "\u103a", Digit: "\u1040", Circle: "\u25cc", Space: " " },
  ...{ Ya: "\u103b", Ra: "\u103c", Wa: "\u103d", Ha: "\u103e", La: "\u1060", Selector: "\ufe00", ZWJ: "\u200d" },
  ...{ E: "\u1031", ShanE: "\u1084", I: "\u102d", U: "\u102f", Aa: "\u102c", Anusvara: "\u1036", Dot: "\u1037" },
  ...{ Visarga: "\u1038", PwoTone: "\u1063", Superscript: "\u00b2", Stacker: "\u0cf1" },
};
const fontWith = (rules = {}, scriptTag = "mym2") => checkedOrder(shaper, "Mymr", { scriptTag, alphabet, rules });

describe("reordering", () => {
  const order = fontWith();

  test.each([
    ["the vowel E goes first", "Ka Virama Ka Ya E Aa", "E Ka Virama Ka Ya Aa"],
    ["medial Ra goes between it and the base", "Ka Ra Wa E", "E Ra Ka Wa"],
    ["kinzi follows the base", "Nga Asat Virama Ka Ra E I", "E Ra Ka Nga Asat Virama I"],
    ["Nga with only an asat is no kinzi", "Nga Asat Ka", "Nga Asat Ka"],
    ["anusvara precedes a vowel below", "Ka U Anusvara Dot", "Ka Anusvara U Dot"],
    ["but not past another vowel", "Ka U Aa Anusvara", "Ka U Aa Anusvara"],
    ["each further left vowel goes further left, with its selector", "Ka E Selector ShanE", "ShanE E Selector Ka"],
    ["a digit is a base", "Digit E", "E Digit"],
    ["a vowel with no base gets a dotted circle", "Space E", "Space E Circle"],
    ["so does a medial out of order", "Ka Wa Ya", "Ka Wa Circle Ya"],
  ])("%s", (_, text, expected) => expect(order(text, { defaultIgnorables: "preserve" })).toBe(expected));
});

describe("features", () => {
  test.each([
    ["locl", "rphf"],
    ["ccmp", "rphf"],
    ["rphf", "pref"],
    ["pref", "blwf"],
    ["blwf", "pstf"],
    ...["pres", "abvs", "blws", "psts"].map((tag) => ["pstf", tag]),
  ])("%s precedes %s, whatever the font's order", (first, second) => {
    expect(fontWith({ [second]: ["Once > Twice"], [first]: ["Ka > Once"] })("Ka")).toBe("Twice");
  });

  test("ccmp sees the typed order, and the basic features the visual order", () => {
    expect(fontWith({ ccmp: ["Ka E > Typed"], pref: ["E Nga > Visual"] })("Ka E Nga E")).toBe("Typed Visual");
  });
});

test.each(["mymr", "DFLT", "latn"])("a font for %s is not reordered", (tag) => {
  expect(fontWith({ blwf: ["Ka > Wrong"] }, tag)("Ka E")).toBe("Ka E");
});

// harfbuzzjs lacks Zawgyi. The expected run is hb-shape's.
test("Zawgyi text keeps its order, and its marks their advances", () => {
  const tables = { GDEF: gdefTable({ marks: [3, 4] }) };
  const font = loadFont(buildFont({ characters: "\u1031\u1000\u103a\u1037\u25cc", tables }));
  expect(serialize(shaper.shape(font, "\u1031\u1000\u1037\u103a", { script: "Qaag" }))).toBe(
    "[1=0+500|2=1+500|4=1+500|3=1+500]",
  );
});

test("random text shapes as in harfbuzzjs", () => {
  const phrases = ["Nga Asat Virama", "Virama Ka", "U Anusvara", "Ka", "E ".repeat(70).trim()];
  const piece = fc.constantFrom(...Object.keys(alphabet), ...phrases);
  const options = fc.record({ clusterLevel: fc.constantFrom(0, 1, 2, 3), dottedCircle: fc.boolean() });
  const ligating = { ccmp: ["Ka Virama Ka > Kka", "E > Left Right"], rphf: ["Nga Asat Virama > Kinzi"] };
  for (const order of [fontWith(), fontWith(ligating)]) {
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1 }), options, (pieces, rest) => void order(pieces.join(" "), rest)),
      { seed: 1, numRuns: 3000 },
    );
  }
});

test("each character behaves as in harfbuzzjs", () => {
  const shape = probeShape(shaper, "Mymr");
  const { Ka, Virama, Asat, E } = alphabet;
  for (const character of assignedCharacters()) {
    const contexts = [character + E, Ka + Virama + character + E, character + Asat + Virama + Ka, character + Ka + E];
    if (/\p{M}/u.test(character)) {
      for (const other of Object.values(alphabet)) contexts.push(Ka + other + character, Ka + character + other);
    }
    shape(contexts.join("!"));
  }
});

test.each(["mya", "shn", "mnw"])("real text in %s shapes as in harfbuzzjs", (code) => {
  const shape = checkedShape(shaper, googleFont("noto-sans-myanmar"));
  expect(paragraphsOf(code).flatMap((paragraph) => shape(paragraph)).length).toBeGreaterThan(5000);
});

test("a syllable with 200,000 left vowels is shaped whole", () => {
  const text = alphabet.Ka + alphabet.E.repeat(200_000);
  expect(shaper.shape(loadFont(syllabicFont({ scriptTag: "mym2", alphabet }).bytes), text)).toHaveLength(text.length);
});
