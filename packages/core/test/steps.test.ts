import { loadFont, shape as shapeAll } from "@x/all";
import * as builder from "@x/font-builder";
import { googleFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { amiri, checked, glyphsOf, shaper } from "./support.ts";

const { buildFont, layoutTable, singleSubstitution } = builder;
const GSUB = layoutTable({
  features: { ccmp: [0, 1], liga: [2] },
  lookups: [singleSubstitution({ 3: 4 }), singleSubstitution({ 9: 8 }), builder.ligatureSubstitution([[[1, 2], 5]])],
});
const GPOS = layoutTable({ features: { kern: [0] }, lookups: [builder.pairPositioning([[5, 4, -50]])] });
const font = loadFont(buildFont({ characters: "fix", tables: { GSUB, GPOS } }));

function stepsOf(shape, ...[shapedFont, text, options]) {
  const steps = [];
  const run = shape(shapedFont, text, { ...options, onStep: (step) => steps.push(step) });
  return { steps, run };
}

test("each step that changes the glyphs is reported, with its own copy of them", () => {
  const { steps, run } = stepsOf(shaper.shape, font, "fix");
  expect(steps.map(({ name, glyphs }) => [name, glyphsOf(glyphs), glyphs[0].xAdvance])).toEqual([
    ["normalization", [1, 2, 3], undefined],
    ["GSUB lookup 0 (ccmp)", [1, 2, 4], undefined],
    ["GSUB lookup 2 (liga)", [5, 4], undefined],
    ["advances", [5, 4], 500],
    ["GPOS lookup 0 (kern)", [5, 4], 450],
  ]);
  expect(steps[2]).toMatchObject({ table: "GSUB", lookup: 2, feature: "liga" });
  expect(serialize(steps[4].glyphs)).toBe(serialize(run));
});

test("empty text has no steps, and the callback is not kept", () => {
  const { steps } = stepsOf(shaper.shape, font, "");
  shaper.shape(font, "fix");
  expect(steps).toEqual([]);
});

test("a script's reordering is a step", () => {
  const { steps } = stepsOf(shapeAll, loadFont(googleFont("noto-sans-gujarati")), "\u0a95\u0abf");
  const reordering = steps.find(({ name }) => /reorder/i.test(name));
  expect(glyphsOf(reordering.glyphs)).toEqual(glyphsOf(steps[0].glyphs).reverse());
});

test("an error from the callback comes out as it is, at any step, and the shaper goes on", () => {
  const error = new Error("enough");
  for (let last = 0; last < 5; last++) {
    let count = 0;
    const onStep = () => {
      if (count++ === last) throw error;
    };
    expect(() => shaper.shape(font, "fix", { onStep })).toThrow(error);
    checked(amiri)("office");
    expect(serialize(shaper.shape(font, "fix"))).toBe("[5=0+450|4=2+500]");
  }
});

test.each([
  ["amiri", "office AVx\u0323\u0301", "Tofu fly"],
  ["amiri", "بِسْمِ اللَّهِ الرَّحْمَٰنِ", "كلمة أخرى"],
  ["noto-sans-devanagari", "र्कि क्षत्रिय", "द्ध्र्य हिन्दी"],
  ["noto-sans-javanese", "ꦲꦏ꧀ꦱꦫꦗꦮꦺꦴ", "ꦏꦿꦶꦁ"],
])("the callback may shape again with the same shaper and font: %s", (family, text, other) => {
  const [real, reference] = [loadFont(googleFont(family)), openReferenceFont(googleFont(family))];
  const inner = [];
  const onStep = () => inner.push(serialize(shapeAll(real, other)));
  expect(serialize(shapeAll(real, text, { onStep }))).toBe(serialize(referenceShape(reference, text)));
  expect(new Set(inner)).toEqual(new Set([serialize(referenceShape(reference, other))]));
});

test("it may even push the running plan out of the cache", () => {
  const real = loadFont(amiri);
  const text = "بِسْمِ اللَّهِ";
  const onStep = () => {
    for (let number = 0; number < 50; number++) shapeAll(real, "a", { language: `x-${number}` });
  };
  expect([...shapeAll(real, text, { onStep })]).toEqual(referenceShape(openReferenceFont(amiri), text));
});
