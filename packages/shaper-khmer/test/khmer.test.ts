// Every run here is also checked against harfbuzzjs. The built fonts show each glyph's feature flags in its position.
import { createShaper, loadFont } from "@x/core";
import { khmer } from "@x/shaper-khmer";
import { npmFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { flaggedFeatures, syllabicFont } from "@x/testing/syllabic-font";
import { generalCategory } from "@x/unicode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codePointsIn } from "../../../tools/generate/listings.ts";

const shaper = createShaper([khmer], { onMissingModule() {} });

const LETTERS = { Ka: "ក", Ta: "ត", Ro: "រ", Coeng: "\u17d2", Shifter: "\u17c9", Sign: "\u17c6", Final: "\u17c7" };
const VOWELS = { E: "\u17c1", U: "\u17bb", I: "\u17b7", Aa: "\u17b6", Oo: "\u17c4" };
const ALPHABET = { ...LETTERS, ...VOWELS, ZWJ: "\u200d", ZWNJ: "\u200c", Circle: "◌", Space: " " };

function checked(bytes) {
  const [font, reference] = [loadFont(bytes), openReferenceFont(bytes)];
  return (text, options = {}) => {
    const run = [...shaper.shape(font, text, { script: "Khmr", ...options })];
    expect(serialize(run), escape(text)).toBe(
      serialize(referenceShape(reference, text, { script: "Khmr", ...options })),
    );
    return run;
  };
}

function fontWith(rules, alphabet = ALPHABET) {
  const font = syllabicFont({ scriptTag: "khmr", alphabet, rules });
  const shape = checked(font.bytes);
  const run = (names, options) => shape(font.spell(names), options);
  return { ...font, run, order: (names, options) => font.read(run(names, options)) };
}

const font = fontWith({ pref: ["Coeng Ro > PreRo"], blwf: ["Coeng Ta > BelowTa"] });

test.each([
  ["a subscript stays after its base", "Ka Coeng Ta Aa", "Ka BelowTa Aa"],
  ["a left vowel goes first", "Ka Coeng Ta E", "E Ka BelowTa"],
  ["a subscript Ro goes before the base, and after a left vowel", "Ka Coeng Ta Coeng Ro E", "E PreRo Ka BelowTa"],
  ["a split vowel gives a left part", "Ka Oo", "E Ka Oo"],
  ["a vowel with no base gets a dotted circle", "Space E", "Space E Circle"],
  ["so does a vowel out of order", "Ka Aa U", "Ka Aa Circle U"],
])("%s", (_, text, order) => expect(font.order(text)).toBe(order));

test("cfar is on only for what was typed after a subscript Ro", () => {
  const hasCfar = (names) => font.run(names).map((glyph) => flaggedFeatures(glyph).includes("cfar"));
  expect(hasCfar("Ka Coeng Ro Coeng Ta")).toEqual([false, false, true]);
  expect(hasCfar("Ka Coeng Ta Coeng Ro")).toEqual([false, false, false]);
});

test("clig is always on, and liga always off", () => {
  const ligating = fontWith({ clig: ["Ka Aa > Kaa"], liga: ["Ta Aa > Wrong"] });
  expect(ligating.order("Ka Aa Ta Aa", { features: "-clig,liga" })).toBe("Kaa Ta Aa");
});

test("random text shapes as in harfbuzzjs", () => {
  const piece = fc.constantFrom(...Object.keys(ALPHABET), "Coeng Ro", "Coeng Ta", "Coeng Ro Coeng Ro", "E");
  const options = fc.record({ clusterLevel: fc.constantFrom(0, 1, 2), dottedCircle: fc.boolean() });
  for (const subject of [font, fontWith({ pres: ["Ka Ta > Pair"], abvf: ["I Sign > Both"] })]) {
    fc.assert(
      fc.property(
        fc.array(piece, { minLength: 1 }),
        options,
        (pieces, rest) => void subject.run(pieces.join(" "), rest),
      ),
      { seed: 1, numRuns: 3000 },
    );
  }
});

test("each character has the class that it has in harfbuzzjs", () => {
  const others = codePointsIn("0021..00FF 1780..17FF 19E0..19FF 2000..209F 25C0..25FF")
    .filter((codePoint) => generalCategory(codePoint) !== "Cn")
    .map((codePoint) => String.fromCodePoint(codePoint))
    .filter((character) => !Object.values(ALPHABET).includes(character));
  const subject = fontWith({}, { ...ALPHABET, ...Object.fromEntries(others.map((other) => [escape(other), other])) });
  const contexts = ["X", "X E", "Ka Coeng X E", "Ka X X", "Ka X Coeng Ta E", "Ka X U", "Ka X I", "Ka X Aa", "Ka Aa X"];
  for (const other of others) for (const context of contexts) subject.run(context.replaceAll("X", escape(other)));
});

test("real words shape as in harfbuzzjs", () => {
  const shape = checked(npmFont("@expo-google-fonts/noto-sans-khmer/400Regular/NotoSansKhmer_400Regular.ttf"));
  const words = "ភាសាខ្មែរ ព្រះរាជាណាចក្រកម្ពុជា ស្ត្រី សេចក្ដី ញ្ញាំ ប៊ិច ធម៌ ជ្រើស ចម្រៀង";
  expect(shape(words).map(({ glyph }) => glyph)).not.toContain(0);
});

test("an endless syllable is reordered in pieces of 64 glyphs", () => {
  for (const count of [31, 32, 100]) font.run(`Ka ${"Coeng Ro ".repeat(count)}E`, { clusterLevel: 1 });
  const text = font.spell(`Ka ${"Coeng Ro ".repeat(100_000)}`);
  expect(shaper.shape(loadFont(fontWith({}).bytes), text)).toHaveLength(text.length);
});
