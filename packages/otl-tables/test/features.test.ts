import { LimitError } from "@x/buffer";
import {
  axisRange,
  bytes,
  gdefTable,
  layoutTable,
  singlePositioning,
  singleSubstitution,
  uint24,
} from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { a, allOf, anyOf, b, c, FVAR, fontWith, not, valueCondition, variationStore, x, y, z } from "./fonts.ts";
import { position, shaper, substitute } from "./shaping.ts";

/** Lookups 0, 1 and 2 turn `a` into `x`, `y` and `z`. */
const lookups = [x, y, z].map((glyph) => singleSubstitution({ [a]: glyph }));

describe("scripts and language systems", () => {
  const features = [0, 1, 2].map((index) => ({ tag: "locl", lookups: [index] }));
  const scripts = {
    DFLT: { default: { features: [0] } },
    latn: { default: { features: [1] }, TRK: { features: [2] } },
    grek: {},
  };

  test.each([
    [{}, "y"],
    [{ language: "tr" }, "z"],
    [{ language: "de" }, "y"],
    [{ script: "Cyrl", language: "tr" }, "x"],
    [{ script: "Grek" }, "a"],
  ])("%o", (options, expected) => {
    expect(substitute(layoutTable({ scripts, features, lookups }), "a", options)).toBe(expected);
  });
});

test.each([undefined, "-abcd"])("a required feature applies with the features %j", (setting) => {
  const scripts = { latn: { default: { features: [], required: "abcd" } } };
  const features = { abcd: [0] };
  expect(substitute(layoutTable({ scripts, features, lookups }), "a", { features: setting })).toBe("x");
  expect(
    position(layoutTable({ scripts, features, lookups: [singlePositioning({ [a]: 5 })] }), "a", { features: setting }),
  ).toBe("a+505");
});

test("lookups run once each, in the order of the lookup list", () => {
  const chain = [singleSubstitution({ [a]: b, [b]: x }), singleSubstitution({ [b]: c })];
  expect(substitute(layoutTable({ features: { calt: [1, 0], liga: [0] }, lookups: chain }), "a")).toBe("c");
});

test("a null lookup, and an index past the list, do nothing", () => {
  expect(substitute(layoutTable({ features: { liga: [0, 1, 9] }, lookups: [undefined, lookups[0]] }), "a")).toBe("x");
});

describe("feature variations", () => {
  const tables = { fvar: FVAR, GDEF: gdefTable({ variationStore: variationStore([100]) }) };
  const at = (variations, records) =>
    substitute(layoutTable({ features: { liga: [0] }, lookups, variations: records }), "a", {}, { variations }, tables);
  const heavy = axisRange(0, 0.5, 1);
  const narrow = axisRange(1, -1, -0.25);

  test.each([
    [{}, "x"],
    [{ wght: 49 }, "x"],
    [{ wght: 50 }, "z"],
    [{ wdth: -25 }, "x"],
    [{ wght: 100, wdth: -25 }, "y"],
  ])("the first whose conditions all hold applies at %o", (variations, expected) => {
    const records = [
      { conditions: [[9]], substitutions: { 0: [] } },
      { conditions: [heavy, narrow], substitutions: { 0: [1] } },
      { conditions: [heavy], substitutions: { 0: [2] } },
    ];
    expect(at(variations, records)).toBe(expected);
  });

  test.each([
    ["value", valueCondition(-50, 0), { wght: 51 }, { wght: 50 }],
    ["and", allOf(heavy, narrow), { wght: 60, wdth: -60 }, { wght: 60 }],
    ["or", anyOf(heavy, narrow), { wdth: -60 }, {}],
    ["not", not(heavy), {}, { wght: 60 }],
    ["on an axis that the font lacks, which is at 0", allOf(heavy, axisRange(5, 0, 0)), { wght: 60 }, {}],
  ])("the condition %s", (_, condition, holdsAt, failsAt) => {
    const records = [{ conditions: [condition], substitutions: { 0: [1] } }];
    expect([at(holdsAt, records), at(failsAt, records)]).toEqual(["y", "x"]);
  });

  test("a null condition set matches always, and a null substitution table replaces nothing", () => {
    expect(at({}, [{ substitutions: { 0: [1] } }])).toBe("y");
    expect(at({}, [{}, { substitutions: { 0: [1] } }])).toBe("x");
  });

  test.each([
    ["double at each level", [new Array(50).fill([4, bytes(2), uint24(9), uint24(9)]), 0]],
    ["nest too deeply", [new Array(100).fill([5, uint24(5)]), 0]],
  ])("conditions that %s: LimitError", (_, condition) => {
    const GSUB = layoutTable({ features: {}, lookups, variations: [{ conditions: [condition] }] });
    expect(() => shaper.shape(fontWith({ GSUB }), "a")).toThrow(LimitError);
  });

  test("in GPOS", () => {
    const variations = [{ conditions: [heavy], substitutions: { 0: [0] } }];
    const GPOS = layoutTable({ features: { kern: [] }, lookups: [singlePositioning({ [a]: 5 })], variations });
    expect([0, 60].map((wght) => position(GPOS, "a", {}, { variations: { wght } }, tables))).toEqual(["a", "a+505"]);
  });
});
