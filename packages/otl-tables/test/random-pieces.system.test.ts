import { loadFont, shaper } from "@x/all";
import { anyOptions, PieceChecker } from "@x/testing/pieces";
import { Random } from "@x/testing/random";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildRandomFont, randomFont } from "./random-lookups.ts";

const FONT_COUNT = Number(process.env.RANDOM_FONTS ?? 25);
const IGNORABLES = " \u200d\u200c\u034f\u00ad";

/** Each spells the same glyphs: three bases, a ligature, three marks, a space and ignorables. */
const ALPHABETS = {
  Latin: ["abcl\u0301\u0308\u0323", "DFLT"],
  "Latin, with letters that the font takes for marks": ["abclxy\u0323", "DFLT"],
  Arabic: ["\u0628\u0627\u0644\u0621\u064e\u0651\u0654", "arab"],
  Devanagari: ["\u0915\u0930\u0907\u093f\u094d\u0947\u093c", "dev2"],
  Javanese: ["\ua98f\ua9ab\ua9ba\ua9bf\ua9c0\ua9b6\ua982", "java"],
  Thai: ["\u0e01\u0e1b\u0e32\u0e33\u0e4d\u0e48\u0e38", "DFLT"],
  Hangul: ["\u1100\u1161\u11a8\uac00\u302e\u0301\u0323", "hang"],
};

const kernPairs = fc.option(fc.array(fc.tuple(fc.nat(8), fc.nat(8), fc.integer({ min: -99, max: 99 }))), { freq: 2 });

test.each(Object.keys(ALPHABETS))("with random lookups, pieces give the pipeline's answer: %s", (name) => {
  const [letters, script] = ALPHABETS[name];
  const characters = [...letters, ...IGNORABLES];
  const weighted = [...characters, ...letters, ...letters.slice(0, 4), ...letters.slice(0, 4), ...letters.slice(0, 2)];
  const random = new Random(name);
  let shortcuts = 0;
  const property = fc.property(randomFont, kernPairs, (description, pairs) => {
    const lookups = { ...description, positionings: random.oneIn(6) ? undefined : description.positionings };
    // Without a space to hide them with, ignorables are removed.
    const inFont = characters.join("").replace(" ", random.oneIn(6) ? "_" : " ");
    const font = loadFont(buildRandomFont(lookups, { characters: inFont, script, pairs }));
    const checker = new PieceChecker(shaper, font.with(random.oneIn(4) ? { scale: 777, slant: 0.2 } : {}));
    for (let count = 0; count < 100; count++) {
      const text = random.several(2, 9, () => random.pick(weighted)).join("");
      checker.check(text, anyOptions(random, text));
    }
    shortcuts += checker.shortcuts;
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: FONT_COUNT, unbiased: true, endOnFailure: true });
  expect(shortcuts).toBeGreaterThan(FONT_COUNT * 10);
});
