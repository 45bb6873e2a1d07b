import {
  alternateSubstitution,
  axisRange,
  counted,
  encode,
  gdefTable,
  joinSubtables,
  layoutTable,
  ligatureSubstitution,
  singleSubstitution,
  uint24,
} from "@x/font-builder";
import { findLanguageSystem, glyphAlternates, readGpos, readGsub, variedFeatures } from "@x/otl-tables";
import { describe, expect, test } from "vitest";
import { allOf, anyOf, FVAR, fontWith, not, valueCondition, variationStore } from "./fonts.ts";

const gsubOf = (description) =>
  readGsub(fontWith({ GSUB: layoutTable({ features: {}, lookups: [], ...description }) }));

describe("findLanguageSystem", () => {
  const system = (index) => ({ features: [index] });
  const scripts = {
    DFLT: { default: system(0) },
    latn: { default: system(1), TRK: system(2) },
    lao: { LAO: system(3) },
    grek: { default: system(4), dflt: system(5) },
  };

  test.each([
    ["latn", "TRK", [2]],
    ["latn", "TRK ", [2]],
    ["latn", "DEU", [1]],
    ["latn", undefined, [1]],
    ["cyrl", "TRK", [0]],
    ["lao", "LAO", [3]],
    ["lao", undefined, undefined],
    ["grek", "ELL", [5]],
  ])("%s and %s", (script, language, features) => {
    expect(findLanguageSystem(gsubOf({ scripts }), script, language)?.featureIndices).toEqual(features);
  });

  test("takes Latin as the last resort", () => {
    expect(findLanguageSystem(gsubOf({ scripts: { latn: scripts.latn } }), "cyrl").featureIndices).toEqual([1]);
    expect(findLanguageSystem(gsubOf({ scripts: ["grek"] }), "cyrl")).toBeUndefined();
  });

  test("refuses what is no tag", () => {
    expect(() => findLanguageSystem(gsubOf({}), "latin")).toThrow(/script must be a tag/);
    expect(() => findLanguageSystem(gsubOf({}), "latn", 3)).toThrow(TypeError);
  });
});

describe("feature parameters", () => {
  const tableWith = (tag, parameters) =>
    encode(layoutTable({ features: [{ tag, lookups: [], parameters }], lookups: [] }));
  const parametersIn = (GPOS) => readGpos(fontWith({ GPOS })).features[0].parameters;
  const size = { kind: "size", designSize: 10, subfamily: 3, subfamilyNameId: 256, rangeStart: 7.9, rangeEnd: 13.9 };

  test.each([
    ["size", [100, 3, 256, 79, 139], size],
    [
      "size",
      [120, 0, 0, 0, 0],
      { ...size, designSize: 12, subfamily: 0, subfamilyNameId: 0, rangeStart: 0, rangeEnd: 0 },
    ],
    ["size", [200, 3, 256, 79, 139], undefined],
    ["size", undefined, undefined],
    ["ss20", [0, 300], { kind: "stylisticSet", nameId: 300 }],
    ["ss01", undefined, undefined],
    [
      "cv07",
      [0, 256, 257, 0, 2, 260, counted([0x61, 0x1d538].map(uint24))],
      {
        kind: "characterVariant",
        nameId: 256,
        tooltipNameId: 257,
        sampleTextNameId: 0,
        variantNameIds: [260, 261],
        characters: [0x61, 0x1d538],
      },
    ],
    ["liga", [0, 300], undefined],
  ])("%s with %j", (tag, data, parameters) => {
    expect(parametersIn(tableWith(tag, data))).toEqual(parameters);
  });

  test("size, with its offset counted from the feature list", () => {
    const table = tableWith("size", [100, 3, 256, 79, 139, 1]);
    const feature = table[7] + 8;
    table[feature + 1] += 8;
    expect(parametersIn(table)).toEqual(size);
  });
});

describe("feature variations", () => {
  const fontOf = (variations) =>
    fontWith({
      fvar: FVAR,
      GDEF: gdefTable({ variationStore: variationStore([100]) }),
      GSUB: layoutTable({ features: { liga: [0], rvrn: [] }, lookups: [], variations }),
    });
  const lookupsAt = (font, variations) =>
    variedFeatures(readGsub(font), font.with({ variations })).map(({ lookupIndices }) => lookupIndices);
  const heavy = axisRange(0, 0.5, 1);
  const narrow = axisRange(1, -1, -0.25);

  test("are decoded with every condition format", () => {
    const conditions = [heavy, not(anyOf(valueCondition(-7, 2), allOf())), [9]];
    const either = {
      kind: "or",
      conditions: [
        { kind: "value", value: -7, outer: 0, inner: 2 },
        { kind: "and", conditions: [] },
      ],
    };
    expect(readGsub(fontOf([{ conditions, substitutions: { 1: [4, 5] } }, {}])).featureVariations).toEqual([
      {
        conditions: [
          { kind: "axisRange", axisIndex: 0, min: 0.5, max: 1 },
          { kind: "not", condition: either },
          { kind: "unknown" },
        ],
        substitutions: new Map([[1, { tag: "rvrn", lookupIndices: [4, 5] }]]),
      },
      { conditions: [], substitutions: new Map() },
    ]);
  });

  test.each([
    [{}, [[0], []]],
    [{ wght: 49 }, [[0], []]],
    [{ wght: 50 }, [[3], [2]]],
    [{ wght: 100, wdth: -25 }, [[0], [1]]],
  ])("the first whose conditions all hold applies at %o", (variations, lookups) => {
    const font = fontOf([
      { conditions: [[9]], substitutions: { 0: [9] } },
      { conditions: [heavy, narrow], substitutions: { 1: [1] } },
      { conditions: [heavy], substitutions: { 0: [3], 1: [2] } },
    ]);
    expect(lookupsAt(font, variations)).toEqual(lookups);
  });

  test.each([
    ["value", valueCondition(-50, 0), { wght: 51 }, { wght: 50 }],
    ["and", allOf(heavy, narrow), { wght: 60, wdth: -60 }, { wght: 60 }],
    ["or", anyOf(heavy, narrow), { wdth: -60 }, {}],
    ["not", not(heavy), {}, { wght: 60 }],
  ])("the condition %s", (_, condition, holdsAt, failsAt) => {
    const font = fontOf([{ conditions: [condition], substitutions: { 1: [1] } }]);
    expect([lookupsAt(font, holdsAt)[1], lookupsAt(font, failsAt)[1]]).toEqual([[1], []]);
  });

  test("a null condition set matches always, and a null substitution table replaces nothing", () => {
    expect(lookupsAt(fontOf([{ substitutions: { 1: [1] } }]), {})).toEqual([[0], [1]]);
    expect(lookupsAt(fontOf([{}, { substitutions: { 1: [1] } }]), {})).toEqual([[0], []]);
  });
});

describe("glyphAlternates", () => {
  const gsub = gsubOf({
    features: { salt: [1, 99], smcp: [0], liga: [2] },
    lookups: [
      joinSubtables(singleSubstitution({ 1: 30 }), singleSubstitution({ 1: 31, 2: 32 })),
      alternateSubstitution({ 1: [41, 30, 40] }),
      ligatureSubstitution([[[1, 2], 50]]),
      singleSubstitution({ 1: 60 }),
    ],
  });

  test("lists what single and alternate substitutions offer", () => {
    expect([1, 2, 3].map((glyph) => glyphAlternates(gsub, glyph))).toEqual([[30, 41, 40], [32], []]);
  });

  test("keeps to the features that it is given", () => {
    expect(glyphAlternates(gsub, 1, [gsub.features[0]])).toEqual([41, 30, 40]);
  });

  test("refuses what is no glyph", () => {
    expect(() => glyphAlternates(gsub, -1)).toThrow(RangeError);
    expect(() => glyphAlternates(gsub, "a")).toThrow(TypeError);
  });
});
