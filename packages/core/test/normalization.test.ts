import { buildFont } from "@x/font-builder";
import { Random } from "@x/testing/random";
import { expect, test } from "vitest";
import { checked, clustersOf, glyphsOf, NO_POSITIONING } from "./support.ts";

const fontOf = (characters) => checked(buildFont({ characters, tables: { GPOS: NO_POSITIONING } }));

test.each([
  ["composes where the font has the composite", "e\u0301\u00e9", "e\u0301", "\u00e9"],
  ["composes though the font lacks the parts", "\u00e9", "e\u0301", "\u00e9"],
  ["decomposes where it lacks the composite", "e\u0301", "\u00e9", "e\u0301"],
  ["decomposes no further than it must", "e\u0302\u0301\u00ea", "\u1ebf", "\u00ea\u0301"],
  ["decomposes through a missing step", "e\u0302\u0301", "\u1ebf", "e\u0302\u0301"],
  ["gives up if a part is missing", "e", "\u00e9", "?"],
  ["replaces a missing singleton", "\u00c5", "\u212b", "\u00c5"],
  ["keeps a singleton that the font has", "\u00c5\u212b", "\u212b", "\u212b"],
  ["sorts marks by class", "x\u0301\u0323", "x\u0301\u0323", "x\u0323\u0301"],
  ["keeps the order within a class", "x\u0300\u0301", "x\u0301\u0300", "x\u0301\u0300"],
  ["recomposes after sorting", "e\u0302\u0323\u00ea\u1eb9\u1ec7", "\u00ea\u0323", "\u1ec7"],
  ["composes past a lower class", "e\u0301\u0316\u00e9", "e\u0316\u0301", "\u00e9\u0316"],
  ["does not compose past the same class", "e\u0301\u0305\u00e9", "e\u0305\u0301", "e\u0305\u0301"],
  ["does not sort past a grapheme joiner", "x\u0301\u0323 ", "x\u0301\u034f\u0323", "x\u0301 \u0323"],
  ["makes no excluded composite", "\u2add\u0338\u2adc", "\u2add\u0338", "\u2add\u0338"],
  ["uses no compatibility decomposition", "fi", "\ufb01", "?"],
  ["draws a non-breaking hyphen as a hyphen", "\u2010", "\u2011", "\u2010"],
])("%s", (_, characters, text, expected) => {
  expect(glyphsOf(fontOf(characters)(text))).toEqual([...expected].map((one) => characters.indexOf(one) + 1));
});

test("the parts of a character share its cluster", () => {
  expect(clustersOf(fontOf("xe\u0301")("x\u00e9x", { clusterLevel: 2 }))).toEqual([0, 1, 1, 2]);
});

test("32 marks are sorted, and 33 are not", () => {
  const shape = fontOf("x\u0301\u0323");
  expect(shape(`x${"\u0301".repeat(31)}\u0323`).glyph(1)).toBe(3);
  expect(shape(`x${"\u0301".repeat(32)}\u0323`).glyph(1)).toBe(2);
});

test("random text in fonts with random gaps", () => {
  const random = new Random("normalization");
  const letters = [..."aeo\u00e2\u00e9\u00ea\u01a1\u1ea1\u1ead\u1ebf\u1ec7\u1edb\u1ee3\u212b\u00c5A\u03b1\u1f00\u1f84"];
  const marks = [..."\u0301\u0302\u0308\u030a\u0313\u031b\u0323\u0341\u0344\u0345\u034f\u20dd"];
  for (let fonts = 0; fonts < 40; fonts++) {
    const shape = fontOf([" ", ...letters, ...marks].filter(() => !random.oneIn(4)).join(""));
    for (let texts = 0; texts < 50; texts++) {
      const rest = random.several(0, 6, () => random.pick(random.oneIn(3) ? letters : marks));
      const text = random.pick(letters) + rest.join("");
      shape(text, { clusterLevel: random.below(4), direction: random.pick(["ltr", "rtl"]) });
    }
  }
});
