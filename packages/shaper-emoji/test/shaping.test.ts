// `checkedShape` holds every run against harfbuzzjs.
import { createShaper } from "@x/core";
import { buildFont, layoutTable, ligatureSubstitution } from "@x/font-builder";
import { emoji } from "@x/shaper-emoji";
import { googleFont } from "@x/testing";
import { checkedShape } from "@x/testing/checked";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ENTRIES } from "./emojibase.ts";

const shaper = createShaper([emoji], { onMissingModule() {} });

const [U, A, WOMAN, TONE, ROCKET, SPACE, UKRAINE, AUSTRALIA] = [1, 2, 3, 4, 5, 6, 20, 21];
const ligatures = ligatureSubstitution([
  [[U, A], UKRAINE],
  [[A, U], AUSTRALIA],
]);
const tables = {
  GSUB: layoutTable({ features: { ccmp: [0] }, lookups: [ligatures] }),
  GPOS: layoutTable({ features: {}, lookups: [] }),
};
const shape = checkedShape(shaper, buildFont({ characters: "🇺🇦👩🏽🚀 ", tables }));
const glyphsOf = (text, options) => shape(text, options).map(({ glyph }) => glyph);

test("every sequence is one cluster, with or without a ligature for it", () => {
  for (const shapeWith of [shape, checkedShape(shaper, googleFont("noto-emoji"))]) {
    // A skin tone by itself would join the letter before it.
    for (const { sequence, label } of ENTRIES.filter((entry) => !/^[🏻-🏿]/u.test(entry.sequence))) {
      const clusters = new Set(shapeWith(`x${sequence}x`).map(({ cluster }) => cluster));
      expect([...clusters], label).toEqual([0, 1, 1 + sequence.length]);
    }
  }
});

test("regional indicators pair from the start", () => {
  expect(shape("🇦🇦🇦🇦🇦").map(({ cluster }) => cluster)).toEqual([0, 0, 4, 4, 8]);
});

test.each([
  [{ direction: "rtl" }, [AUSTRALIA, SPACE, UKRAINE]],
  [{ direction: "rtl", script: "Phnx" }, [AUSTRALIA, SPACE, UKRAINE]],
  [{ direction: "ltr", script: "Phnx" }, [UKRAINE, SPACE, AUSTRALIA]],
])("a flag is not turned into another under %o", (options, expected) => {
  expect(glyphsOf("🇺🇦 🇦🇺", options)).toEqual(expected);
});

test("without a ligature a sequence is shown as its parts, and its joiner takes no room", () => {
  const run = shape("👩🏽\u200d🚀");
  expect(run.filter(({ xAdvance }) => xAdvance > 0).map(({ glyph }) => glyph)).toEqual([WOMAN, TONE, ROCKET]);
});

test("random text is clustered as in harfbuzzjs", () => {
  const piece = fc.constantFrom(..."🇺🇦👩🏽🚀x#©♀🏴\u200d\u200d\u200c\ufe0f\u20e3\u{e0067}\u{e007f}\u{1fffd}");
  const options = fc.record({ direction: fc.constantFrom("ltr", "rtl"), clusterLevel: fc.constantFrom(0, 1, 2, 3) });
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), options, (text, rest) => void shape(text.join(""), rest)),
    { seed: 1, numRuns: 2000 },
  );
});
