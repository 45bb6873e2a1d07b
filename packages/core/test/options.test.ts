import { createShaper, loadFont } from "@x/core";
import { buildFont } from "@x/font-builder";
import { serialize } from "@x/testing";
import { describe, expect, test } from "vitest";
import { amiri, checked, clustersOf, expectError, glyphsOf, NO_POSITIONING, shaper } from "./support.ts";

const font = loadFont(amiri);
const shape = checked(amiri);

const BAD_OPTIONS = {
  direction: { type: [0, null, true], range: ["up", "", "auto"] },
  script: { type: [1, null, ["Latn"]], range: ["", "Lat", "Latin", "12ab"] },
  language: { type: [1, null, ["en"]], range: ["en US", "français", "-", "en,fr", "a".repeat(300)] },
  features: {
    type: [1, null, true, [1], [["liga"]], new Map(), { liga: "off" }, { liga: null }],
    range: [
      "ligature",
      ["ligature"],
      [""],
      { ligature: 1 },
      { liga: -1 },
      { liga: 0.5 },
      { liga: Number.NaN },
      { "": 1 },
    ],
  },
  clusterLevel: { type: ["1", null, true], range: [4, -1, 0.5, Number.NaN] },
  start: { type: ["0", null], range: [-1, 7, 0.5, Number.NaN] },
  end: { type: ["1", null], range: [-1, 7, 1.5, Infinity] },
  beginningOfText: { type: [1, "true", null] },
  endOfText: { type: [0, null] },
  defaultIgnorables: { type: [true, null], range: ["show"] },
  dottedCircle: { type: [0, null] },
  concatFlags: { type: [1, null] },
  tatweelFlags: { type: [1, null] },
  onStep: { type: ["log", null, false] },
};

describe.each(Object.entries(BAD_OPTIONS))("%s", (name, { type, range = [] }) => {
  const cases = [...type.map((value) => [value, TypeError]), ...range.map((value) => [value, RangeError])];

  test.each(cases)("refuses %j by name, each time, and the shaper goes on", (value, errorClass) => {
    for (let time = 0; time < 2; time++) {
      expectError(() => shaper.shape(font, "office", { [name]: value }), errorClass, name);
    }
    expectError(() => shaper.shape(font, "", { [name]: value }), errorClass, name);
    shape("office");
  });

  test("set to undefined is left out", () => {
    const text = "\u0301office A\u00adV";
    expect([...shaper.shape(font, text, { [name]: undefined })]).toEqual([...shape(text)]);
  });
});

test("end may not lie before start", () => {
  expectError(() => shaper.shape(font, "office", { start: 3, end: 2 }), RangeError, "end");
});

test.each([
  ["font", [undefined, "a"]],
  ["font", [amiri, "a"]],
  ["font", ["a", font]],
  ["text", [font]],
  ["text", [font, 5]],
  ["text", [font, ["a"]]],
  ["options", [font, "a", null]],
  ["options", [font, "a", "-liga"]],
  ["options", [font, "a", ["-liga"]]],
  ["reuse", [font, "a", {}, []]],
  ["reuse", [font, "a", {}, null]],
])("a bad %s argument is named", (name, values) => {
  expectError(() => shaper.shape(...values), TypeError, name);
});

test.each([
  ["modules", [{}]],
  ["modules", [null]],
  ["modules", [[undefined]]],
  ["modules", [["arabic"]]],
  ["modules", [[{}]]],
  ["options", [[], null]],
  ["onMissingModule", [[], { onMissingModule: true }]],
])("createShaper names a bad %s argument", (name, values) => {
  expectError(() => createShaper(...values), TypeError, name);
});

test("createShaper needs no arguments, and shape no receiver", () => {
  for (const { shape: detached } of [createShaper(), createShaper(undefined, { onMissingModule: undefined })]) {
    expect([...detached(font, "office")]).toEqual([...shape("office")]);
  }
});

test("no option outlasts its call, and the object is not written to", () => {
  const text = "\u0301of\u00adfice a\u0323\u0301";
  const options = { direction: "rtl", script: "Grek", language: "tr", features: "-liga", clusterLevel: 2, start: 1 };
  const plain = serialize(shape(text));
  expect(serialize(shape(text, Object.freeze({ ...options, defaultIgnorables: "remove" })))).not.toBe(plain);
  shape(text, { beginningOfText: true, concatFlags: true });
  expect(serialize(shape(text))).toBe(plain);
});

test.each([
  [0, [0, 0, 2]],
  [1, [0, 1, 2]],
  [2, [0, 1, 2]],
  [3, [0, 0, 2]],
])("cluster level %i", (clusterLevel, clusters) => {
  expect(clustersOf(shape("x\u0301y", { clusterLevel }))).toEqual(clusters);
  for (const direction of ["ltr", "rtl"]) shape("ffi x\u0301\u0323 e\u0301", { clusterLevel, direction });
});

test("concatFlags adds flag 2", () => {
  const hasFlag = (options) => [...shape("office AV", options)].some(({ flags }) => flags & 2);
  expect([hasFlag({}), hasFlag({ concatFlags: true })]).toEqual([false, true]);
});

describe("a mark with no base", () => {
  const fontOf = (characters) => checked(buildFont({ characters, tables: { GPOS: NO_POSITIONING } }));

  test.each([
    ["\u0301", { beginningOfText: true }, [3, 2]],
    ["\u0301", { endOfText: true }, [2]],
    ["\u0301", { beginningOfText: true, dottedCircle: false }, [2]],
    ["x\u0301", { beginningOfText: true }, [1, 2]],
    ["x\u0301", { beginningOfText: true, start: 1 }, [2]],
  ])("%j with %j", (text, options, glyphs) => {
    expect(glyphsOf(fontOf("x\u0301\u25cc")(text, options))).toEqual(glyphs);
  });

  test("gets no circle from a font that has none", () => {
    expect(glyphsOf(fontOf("x\u0301")("\u0301", { beginningOfText: true }))).toEqual([2]);
  });
});
