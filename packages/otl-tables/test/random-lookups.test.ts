import { loadFont } from "@x/core";
import { serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildRandomFont, randomFont, randomOptions, randomText } from "./random-lookups.ts";
import { shaper } from "./shaping.ts";

const FONT_COUNT = Number(process.env.RANDOM_FONTS ?? 150);
const runs = fc.array(fc.tuple(randomText, randomOptions), { minLength: 1, maxLength: 60, size: "max" });

/**
 * HarfBuzz loses some flags that we keep: those of a rule that matches after the glyphs before it have grown in number,
 * and those of a cluster whose later character becomes a ligature, as happens once the two are reversed or reordered.
 */
function referenceMayLoseFlags({ substitutions }, { direction, clusterLevel }) {
  const has = (type) => substitutions.some((lookup) => lookup.type === type);
  return has("multipleSubstitution") || (has("ligatureSubstitution") && (direction === "rtl" || clusterLevel === 1));
}

test.each([false, true])("random lookups shape as in HarfBuzz, with concatFlags %s", (concatFlags) => {
  const property = fc.property(randomFont, runs, (description, cases) => {
    const bytes = buildRandomFont(description);
    const [font, reference] = [loadFont(bytes), openReferenceFont(bytes)];
    for (const [text, options] of cases) {
      const actual = [...shaper.shape(font, text, { ...options, concatFlags })];
      const expected = referenceShape(reference, text, { ...options, concatFlags });
      if (referenceMayLoseFlags(description, options)) {
        for (const [index, glyph] of actual.entries()) glyph.flags &= expected[index]?.flags;
      }
      // At level 3, HarfBuzz chooses the glyphs to flag as though clusters were in order, which they may not be.
      const withFlags = options.clusterLevel !== 3;
      expect(serialize(actual, withFlags)).toBe(serialize(expected, withFlags));
    }
  });
  fc.assert(property, { seed: concatFlags ? 2 : 1, numRuns: FONT_COUNT, unbiased: true });
});

test("a budget that runs out, at any point, changes no answer", () => {
  const property = fc.property(randomFont, runs, fc.nat(3000), (description, cases, bytesLeft) => {
    const bytes = buildRandomFont(description);
    const [poor, rich] = [loadFont(bytes), loadFont(bytes)];
    shaper.shape(poor, "");
    const { budget, pairBudget } = poor.face.layoutData.tables;
    [budget.bytesLeft, pairBudget.bytesLeft] = [bytesLeft, 0];
    for (const [text, options] of cases) {
      expect(serialize(shaper.shape(poor, text, options), true)).toBe(
        serialize(shaper.shape(rich, text, options), true),
      );
    }
  });
  fc.assert(property, { seed: 3, numRuns: Math.ceil(FONT_COUNT / 3), unbiased: true });
});
