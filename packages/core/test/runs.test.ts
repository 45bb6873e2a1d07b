import { inspect } from "node:util";
import { loadFont } from "@x/core";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { amiri, expectError, shaper } from "./support.ts";

const font = loadFont(amiri);
const reference = openReferenceFont(amiri);
const FIELDS = ["glyph", "cluster", "xAdvance", "yAdvance", "xOffset", "yOffset", "flags"];
const TEXT = "office AVx\u0323\u0301";

test("the accessors and the iterator give the same values, as often as asked", () => {
  const run = shaper.shape(font, TEXT);
  const expected = referenceShape(reference, TEXT);
  const read = (_, index) => Object.fromEntries(FIELDS.map((field) => [field, run[field](index)]));
  expect(Array.from({ length: run.length }, read)).toEqual(expected);
  expect([...run]).toEqual(expected);
  expect([...run]).toEqual(expected);
});

test("JSON and the console show a run's glyphs, and none that it held before", () => {
  const run = shaper.shape(font, "fi x", {}, shaper.shape(font, TEXT));
  const glyphs = referenceShape(reference, "fi x");
  const shown = { length: glyphs.length, direction: "ltr", script: "Latn", glyphs };
  expect(JSON.parse(JSON.stringify(run))).toEqual(shown);
  expect(inspect(run, { sorted: true })).toBe(inspect(shown, { sorted: true }));
});

test("no value is a negative zero", () => {
  for (const direction of ["ltr", "rtl", "ttb", "btt"]) {
    const values = [...shaper.shape(font, `${TEXT}\u200d\u3000`, { direction })].flatMap(Object.values);
    expect(values.filter((value) => Object.is(value, -0) || !Number.isInteger(value))).toEqual([]);
  }
});

test.each([-1, 2, 0.5, Number.NaN, undefined])("index %s is outside a run of two, whatever it held before", (index) => {
  const run = shaper.shape(font, "ab", {}, shaper.shape(font, TEXT));
  for (const field of FIELDS) expectError(() => run[field](index), RangeError, "index");
});

test("a run stays valid through later calls", () => {
  const texts = [TEXT, "a", TEXT.repeat(300), "", "To"];
  const runs = texts.map((text) => shaper.shape(font, text));
  expect(runs.map((run) => [...run])).toEqual(texts.map((text) => (text ? referenceShape(reference, text) : [])));
});

test("a reused run is returned, grown or shrunk, and no other is touched", () => {
  const kept = shaper.shape(font, TEXT);
  const run = shaper.shape(font, "");
  for (const text of ["a", TEXT.repeat(50), "To"]) {
    for (const direction of ["rtl", "ltr"]) {
      expect(shaper.shape(font, text, { direction }, run)).toBe(run);
      expect([...run]).toEqual(referenceShape(reference, text, { direction }));
      expect(run).toMatchObject({ direction, script: "Latn" });
    }
  }
  expect(shaper.shape(font, "", undefined, run)).toMatchObject({ length: 0, script: "Zyyy" });
  expect([...kept]).toEqual(referenceShape(reference, TEXT));
});

test("a call that throws leaves the reused run as it was", () => {
  const run = shaper.shape(font, TEXT);
  expect(() => shaper.shape(font, "a", { features: "ligature" }, run)).toThrow(RangeError);
  expect([...run]).toEqual(referenceShape(reference, TEXT));
});
