import { loadFont } from "@x/core";
import { syllabicFont } from "@x/testing/syllabic-font";
import { generalCategory } from "@x/unicode";
import { expect, test } from "vitest";
import { codePointsIn } from "../../../tools/generate/listings.ts";
import { alphabetOf, checkedShaper, notoSans, shaper } from "./fonts.ts";

/** Between them, these contexts tell every class and every place from the others. */
const CONTEXTS = [
  "X",
  "X I",
  "X Nukta Vedic",
  "X Ta I",
  "X H Ta I",
  "Ra H X",
  "X ZWJ Vedic",
  "Ta X Ta I",
  "Ta X X X I",
  "Ta Anusvara X",
  "Ta Vedic X",
  "Ta H La H Ya X",
  "Ra H Ta X Ii",
  "Ta U X",
];

test.each(["0020..00FF", "0900..0AFF", "0B00..0DFF", "1CD0..1CFF 2000..209F 25C0..25FF A8E0..A8FF 11300..1133F"])(
  "the characters %s have the classes and places that they have in harfbuzzjs",
  (ranges) => {
    const known = alphabetOf("Orya");
    // harfbuzzjs saves space by giving unassigned code points the properties of their neighbours.
    const others = codePointsIn(ranges)
      .filter((codePoint) => generalCategory(codePoint) !== "Cn")
      .map((codePoint) => String.fromCodePoint(codePoint));
    const unknown = others.filter((character) => !Object.values(known).includes(character));
    const alphabet = { ...known, ...Object.fromEntries(unknown.map((character) => [escape(character), character])) };
    const rules = { rphf: ["Ra H > Reph"], blwf: ["H La > BelowLa"], pstf: ["H Ya > PostYa"] };
    const font = syllabicFont({ scriptTag: "ory2", alphabet, rules });
    const shape = checkedShaper(font.bytes);
    for (const character of unknown) {
      for (const context of CONTEXTS) shape(font.spell(context.replaceAll("X", escape(character))), { script: "Orya" });
    }
  },
);

// harfbuzzjs does not look for invalid sequences, so it is given the circle that Microsoft's list calls for.
test.each([
  ["Gujarati", "અા", "અ◌ા"],
  ["Gujarati", "કૅા", "કૅ◌ા"],
  ["Devanagari", "र्इ", "र्◌इ"],
  ["Oriya", "ଏୗ", "ଏ◌ୗ"],
  ["Malayalam", "എെ", "എ◌െ"],
])("the invalid %s sequence %s is shaped as %s", (name, text, withCircle) => {
  const glyphsOf = (run) => Array.from(run, ({ glyph }) => glyph);
  const font = loadFont(notoSans(name));
  const reference = checkedShaper(notoSans(name));
  expect(glyphsOf(shaper.shape(font, text))).toEqual(glyphsOf(reference(withCircle)));
  reference(text, { dottedCircle: false });
});
