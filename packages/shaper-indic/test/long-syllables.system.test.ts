// Syllables of more than 64 glyphs are reordered in pieces, and none takes quadratic time.
import { loadFont } from "@x/core";
import { syllabicFont } from "@x/testing/syllabic-font";
import { expect, test } from "vitest";
import { alphabetOf, checkedShaper, shaper } from "./fonts.ts";

const COUNT = 100_000;
const SYLLABLES = [
  ["an endless conjunct", "gjr2", (n) => `Ra H ${"Ta H ".repeat(n)}Ta I`],
  ["an endless conjunct in an old font", "gujr", (n) => `Ta ${"H Ra ".repeat(n)}`],
  ["a conjunct with as many pre-base matras", "gjr2", (n) => `${"Ta H ".repeat(n)}Ta ${"I ".repeat(n)}`],
  ["matras out of order", "gjr2", (n) => `Ta ${"Aa E I H ".repeat(n)}`],
  ["non-joiners before a matra", "gjr2", (n) => `Ta ${"ZWNJ ".repeat(n)}I`],
  ["joiners before nothing", "gjr2", (n) => `Ta ${"ZWJ ".repeat(n)}`],
];

test.each(SYLLABLES)("%s", (_, scriptTag, spelling) => {
  const rules = { rphf: ["Ra H > Reph"], blwf: ["Ra H > Rakaar"] };
  const font = syllabicFont({ scriptTag, alphabet: alphabetOf("Gujr"), rules });
  for (const count of [31, 32, 63, 64, 150])
    checkedShaper(font.bytes)(font.spell(spelling(count)), { clusterLevel: 1 });
  // No glyph is lost, in a font that joins none.
  const plain = syllabicFont({ scriptTag, alphabet: alphabetOf("Gujr") });
  const text = plain.spell(spelling(COUNT));
  expect(shaper.shape(loadFont(plain.bytes), text, { clusterLevel: 1 })).toHaveLength(text.length);
});
