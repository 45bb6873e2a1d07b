// The stages and steps of the Gujarati shaping document. Each order stated here is also checked against harfbuzzjs.
import { flaggedFeatures, syllabicFont } from "@x/testing/syllabic-font";
import { describe, expect, test } from "vitest";
import { alphabetOf, checkedShaper, SCRIPTS } from "./fonts.ts";

const RULES = { rphf: ["Ra H > Reph"], blwf: ["H Ra > Rakaar"], half: ["Ka H > HalfKa"], pstf: ["H Ya > PostYa"] };

function fontFor(script, rules = RULES, scriptTag = SCRIPTS[script][2], extra = {}) {
  const font = syllabicFont({ scriptTag, alphabet: alphabetOf(script, extra), rules });
  const shape = checkedShaper(font.bytes);
  const run = (names, options) => shape(font.spell(names), { script, defaultIgnorables: "preserve", ...options });
  return {
    order: (names, options) => font.read(run(names, options)),
    clusters: (names) => run(names, { clusterLevel: 1 }).map(({ cluster }) => cluster),
    flags: (names) => run(names).map((glyph) => flaggedFeatures(glyph).join(" ")),
  };
}

const gujarati = fontFor("Gujr");
const plain = fontFor("Gujr", {});

describe("stage 1: identifying syllables", () => {
  test.each([
    ["a consonant syllable", "Ta H Ta I", "Ta H I Ta"],
    ["a vowel syllable", "LetterIi Anusvara", "LetterIi Anusvara"],
    ["a standalone syllable", "NBSP I", "I NBSP"],
    ["a broken syllable gets a dotted circle", "Space I", "Space I Circle"],
    ["Halant, ZWNJ ends a syllable", "Ka H ZWNJ Ta I", "Ka H ZWNJ I Ta"],
    ["a matra cannot follow a modifier", "Ka Anusvara Aa", "Ka Anusvara Circle Aa"],
  ])("%s", (_, text, order) => expect(gujarati.order(text)).toBe(order));

  test("the caller can forbid dotted circles", () => {
    expect(gujarati.order("Space I", { dottedCircle: false })).toBe("Space I");
  });
});

describe("stage 2: initial reordering", () => {
  test.each([
    ["step 1: the base is the last consonant", "Ka H Ta", "HalfKa Ta"],
    ["step 1: a below-base form is no base", "Ka H Ra", "Ka Rakaar"],
    ["step 1: a post-base form is no base", "Ka H Ra H Ya", "Ka Rakaar PostYa"],
    ["step 1: Halant, ZWJ stops the search", "Ka H ZWJ Ra", "HalfKa ZWJ Ra"],
    ["step 1: ZWJ, Halant does not", "Ka ZWJ H Ra", "Ka ZWJ Rakaar"],
    ["step 3: a matra above precedes post-base forms", "Ka H Ya E", "Ka E PostYa"],
    ["step 3: a matra below follows them", "Ka H Ya U", "Ka PostYa U"],
    ["step 4: a nukta precedes a halant", "Ta H Nukta Ta", "Ta Nukta H Ta"],
    ["step 5: a pre-base matra precedes pre-base consonants", "Ka H Ta I", "I HalfKa Ta"],
    ["step 6: Ra, Halant becomes a reph", "Ra H Ta", "Ta Reph"],
    ["step 6: but not without another consonant", "Ra H", "Ra H"],
    ["step 6: nor before ZWJ", "Ra H ZWJ Ta", "Ra H ZWJ Ta"],
    ["step 8: a nukta moves with its matra", "Ta I Nukta", "I Nukta Ta"],
    ["step 8: a halant does not", "Ta I H", "I Ta H"],
    ["step 9: matras are sorted by place", "Ta Aa E I", "I Ta E Aa"],
  ])("%s", (_, text, order) => expect(gujarati.order(text)).toBe(order));

  test("step 2: a matra of two parts is split, and stays so", () => {
    expect(fontFor("Beng", {}, "bng2", { O: "\u09cb" }).order("Ka O")).toBe("E Ka Aa");
  });

  test("step 9: only glyphs that changed places share a cluster", () => {
    expect(plain.clusters("Ta Aa E Anusvara")).toEqual([0, 1, 1, 3]);
  });

  test("step 10: glyphs are flagged by their side of the base", () => {
    expect(plain.flags("Ta H Ta Aa")).toEqual(["blwf half", "blwf half", "", "blwf abvf pstf"]);
    expect(fontFor("Telu", {}).flags("Ta H Ta")).toEqual(["half", "half", ""]);
  });
});

describe("stage 3: basic features", () => {
  test("run in their fixed order, whatever the font's", () => {
    const tags = ["locl", "nukt", "akhn", "rkrf", "blwf", "half", "vatu", "cjct", "pres"];
    const chain = tags.map((tag, index) => [tag, [`${tags[index - 1] ?? "Ka"} > ${tag}`]]);
    expect(fontFor("Gujr", Object.fromEntries(chain.reverse())).order("Ka H Ta")).toBe("pres H Ta");
  });

  test("do not reach across syllables, or past a joiner", () => {
    const font = fontFor("Gujr", { cjct: ["Ta H Ta > Tta", "Ta Ta > Wrong"] });
    expect(font.order("Ta H Ta Ta Ta H ZWJ Ta")).toBe("Tta Ta Ta H ZWJ Ta");
  });
});

describe("stage 4: final reordering", () => {
  test.each([
    ["step 2: a matra follows the last explicit halant", "Ta H Ka H Ta I", "Ta H I HalfKa Ta"],
    ["step 2: unless ZWJ comes after it", "Ta H ZWJ Ta I", "I Ta H ZWJ Ta"],
    ["step 3: a reph follows the first explicit halant", "Ra H Ta H Ta", "Ta H Reph Ta"],
    ["step 3: or precedes the modifiers", "Ra H Ta Aa Anusvara", "Ta Aa Reph Anusvara"],
    ["step 3: and the halant after a matra", "Ra H Ta Aa H", "Ta Aa Reph H"],
  ])("%s", (_, text, order) => expect(gujarati.order(text)).toBe(order));

  test("step 1: a pre-base-reordering Ra that did not take its form becomes the base", () => {
    const font = fontFor("Mlym", { pref: ["H Ra > PreRa / U"] });
    expect(font.order("Ta H Ra E")).toBe("Ta H E Ra");
  });

  test.each([
    ["Orya", "Ra H Ta H Ra Aa", "Ta Reph Rakaar Aa"],
    ["Beng", "Ra H Ta H Ra Aa", "Ta Rakaar Reph Aa"],
    ["Knda", "Ra H Ta H Ra Aa", "Ta Aa Rakaar Reph"],
  ])("step 3: the reph of %s", (script, text, order) => {
    expect(fontFor(script).order(text)).toBe(order);
  });

  test("step 3: Telugu asks for its reph with ZWJ, and Malayalam with a character", () => {
    expect(fontFor("Telu", { rphf: ["Ra H ZWJ > Reph"] }).order("Ra H ZWJ Ta Ra H Ta")).toBe("Ta Reph Ra H Ta");
    expect(fontFor("Mlym", {}, "mlm2", { Repha: "\u0d4e" }).order("Repha Ta Aa")).toBe("Ta Repha Aa");
  });

  test("step 4: a pre-base-reordering Ra goes between the matra and the base", () => {
    expect(fontFor("Mlym", { pref: ["H Ra > PreRa"] }).order("Ta H Ra E")).toBe("E PreRa Ta");
  });

  test("step 5: only a matra that starts a word is flagged for init", () => {
    const font = fontFor("Beng", { init: ["E > InitialE"] });
    expect(font.order("Ta E Ta E Space Ta E")).toBe("InitialE Ta E Ta Space InitialE Ta");
  });
});

test("stage 5: the remaining features run in the font's order, and liga does not", () => {
  const font = fontFor("Gujr", { haln: ["Ta > First"], pres: ["First > Second"], liga: ["Second > Wrong"] });
  expect(font.order("Ta", { features: "liga" })).toBe("Second");
});

describe("the gujr model", () => {
  const old = fontFor("Gujr", { blwf: ["Ra H > Rakaar"] }, "gujr");
  test("puts the halant after a post-base consonant", () => expect(old.order("Ta H Ra")).toBe("Ta Rakaar"));
  test("has no below-base forms before the base", () => expect(old.order("Ta H Ra H Ta")).toBe("Ta H Ra H Ta"));
});

test.each(["DFLT", "latn"])("a font made for %s is left to the default model", (tag) => {
  expect(fontFor("Gujr", {}, tag).order("Ta I")).toBe("Ta I");
});
