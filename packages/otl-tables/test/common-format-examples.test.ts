// The nine hexadecimal examples of "OpenType Layout Common Table Formats". Each is a fragment, so a table is built round it.
import {
  buildFont,
  counted,
  encode,
  gdefTable,
  hexBytes,
  ligatureSubstitution,
  lookupOf,
  offset16,
  singleSubstitution,
  uniformPositioning,
} from "@x/font-builder";
import { deviceDelta, readGdef, readGpos, readGsub } from "@x/otl-tables";
import { describe, expect, test } from "vitest";
import { a, b, firstLookupOn, fontWith, LETTERS, x, y, z } from "./fonts.ts";
import { shapeChecked, shaper, substitute } from "./shaping.ts";

const table = (scripts, features, lookups) => [1, 0, [scripts, features, lookups].map(offset16)];
const scriptList = (tag, script) => counted([[tag, offset16(script)]]);
const system = (...features) => offset16([0, 0xffff, counted(features)]);
const featureList = (...features) => counted(features.map(([tag, lookup]) => [tag, offset16([0, counted([lookup])])]));
const lookupList = (...lookups) =>
  counted(lookups.map(({ type, subtables }) => offset16([type, 0, counted(subtables.map(offset16))])));
const gsubOf = (GSUB) => readGsub(fontWith({ GSUB }));
const glyphsOf = (font, text) => shapeChecked(buildFont(font), text).map(({ glyph }) => glyph);
/** Examples 5 and 7 have `a` at glyph 0x32. */
const lowercase = Object.fromEntries([...LETTERS].map((letter, index) => [letter, 0x32 + index]));

test("example 1: ScriptList", () => {
  const example = hexBytes("0003 68616E69 0014 6B616E61 0018 6C61746E 001C");
  // The three Script tables that it points to, of four bytes each, and a default language system for each.
  const scripts = [example, [12, 0, 16, 0, 20, 0], [0, 1, 2].map((feature) => [0, 0xffff, 1, feature])];
  const lookups = [x, y, z].map((glyph) => singleSubstitution({ [a]: glyph }));
  const GSUB = table(scripts, featureList(["locl", 0], ["locl", 1], ["locl", 2]), lookupList(...lookups));
  expect(
    gsubOf(GSUB).scripts.map(({ tag, defaultLanguageSystem }) => [tag, defaultLanguageSystem.featureIndices]),
  ).toEqual([
    ["hani", [0]],
    ["kana", [1]],
    ["latn", [2]],
  ]);
  expect(["Hani", "Hira", "Kana", "Latn"].map((script) => substitute(GSUB, "a", { script }))).toEqual([
    "x",
    "y",
    "y",
    "z",
  ]);
});

test("example 2: Script, LangSysRecord and LangSys", () => {
  const example = hexBytes("000A 0001 55524420 0016  0000 FFFF 0003 0000 0001 0002  0000 0003 0003 0000 0001 0002");
  const features = featureList(["init", 0], ["fina", 0], ["medi", 0], ["numr", 1]);
  const GSUB = table(
    scriptList("arab", example),
    features,
    lookupList(singleSubstitution({}), singleSubstitution({ [b]: y })),
  );
  expect(gsubOf(GSUB).scripts).toEqual([
    {
      tag: "arab",
      defaultLanguageSystem: { tag: "dflt", requiredFeatureIndex: undefined, featureIndices: [0, 1, 2] },
      languageSystems: [{ tag: "URD ", requiredFeatureIndex: 3, featureIndices: [0, 1, 2] }],
    },
  ]);
  const underLatin = table(
    scriptList("latn", example),
    features,
    lookupList(singleSubstitution({}), singleSubstitution({ [b]: y })),
  );
  expect(["fa", "ur"].map((language) => substitute(underLatin, "b", { language }))).toEqual(["b", "y"]);
});

describe("examples 3 and 4", () => {
  const features = hexBytes(`0003 6C696761 0014 6C696761 001A 6C696761 0022
    0000 0001 0001  0000 0002 0000 0001  0000 0003 0000 0001 0002`);
  const lookups = hexBytes("0003 0008 0010 0018  0004 000C 0001 0018  0004 000C 0001 0028  0004 000C 0001 0038");
  const [f, i, l, s] = [6, 9, 12, 19];
  // The example leaves 24 bytes for each subtable: enough for one ligature.
  const subtables = [
    [[f, i], x],
    [[f, l], y],
    [[s, s], z],
  ].map((ligature) => encode(ligatureSubstitution([ligature]).subtables[0]));
  const script = [
    system(1),
    counted([
      ["DEU", system(2)],
      ["TRK", system(0)],
    ]),
  ];
  const GSUB = table(scriptList("latn", script), features, [lookups, subtables]);

  test("FeatureList and Feature", () => {
    expect(gsubOf(GSUB).features).toEqual(
      [[1], [0, 1], [0, 1, 2]].map((lookupIndices) => ({ tag: "liga", lookupIndices })),
    );
  });

  test("LookupList and Lookup", () => {
    const flags = { ignoreLigatures: true, ignoreMarks: true, ignoreBaseGlyphs: false, rightToLeft: false };
    expect(gsubOf(GSUB).lookups).toMatchObject(
      [x, y, z].map((glyph) => ({ type: 4, flags, subtables: [{ ligatures: [{ glyph }] }] })),
    );
  });

  test.each([
    ["en", "xmyss"],
    ["tr", "fmiyss"],
    ["de", "xmyz"],
  ])("shaping in %s, past a mark", (language, expected) => {
    expect(substitute(GSUB, "fmiflss", { language }, {}, { GDEF: gdefTable({ marks: [13] }) })).toBe(expected);
  });
});

describe("Coverage", () => {
  /** Replaces each covered glyph by its coverage index, plus 1. */
  const byIndex = (coverage) =>
    firstLookupOn(lookupOf(1, [2, offset16(hexBytes(coverage)), counted([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])]));
  const substitutesOf = (GSUB) => [...gsubOf(GSUB).lookups[0].subtables[0].substitutes];

  test("example 5: format 1", () => {
    const GSUB = byIndex("0001 0005 0038 003B 0041 0042 004A");
    expect(substitutesOf(GSUB)).toEqual([..."gjpqy"].map((letter, index) => [lowercase[letter], index + 1]));
    expect(glyphsOf({ characters: lowercase, tables: { GSUB } }, "gjpqyh")).toEqual([1, 2, 3, 4, 5, lowercase.h]);
  });

  test("example 6: format 2", () => {
    const GSUB = byIndex("0002 0001 004E 0057 0000");
    const characters = Object.fromEntries([..."/0123456789:"].map((character, index) => [character, 0x4d + index]));
    expect(substitutesOf(GSUB)).toEqual([..."0123456789"].map((digit) => [characters[digit], Number(digit) + 1]));
    expect(glyphsOf({ characters, tables: { GSUB } }, "/019:")).toEqual([0x4d, 1, 2, 10, 0x58]);
  });
});

describe("ClassDef", () => {
  const classesOf = (example) => readGdef(fontWith({ GDEF: [1, 0, 0, 0, 0, offset16(example)] })).markAttachmentClasses;

  /** The classes that shaping sees: a space is widened by the class of the glyph after it. */
  function shapedClasses(example, glyphs) {
    const GPOS = firstLookupOn(lookupOf(2, [2, offset16([1, 1, 1]), 4, 0, 0, offset16(example), 1, 4, [0, 1, 2, 3]]));
    return glyphs.map(
      (glyph) =>
        shapeChecked(buildFont({ characters: { " ": 1, a: glyph }, tables: { GPOS } }), " a")[0].xAdvance - 500,
    );
  }

  test("example 7: format 1", () => {
    const example = hexBytes(`0001 0032 001A  0000 0001 0000 0001 0000 0001 0002 0001 0000 0002 0001 0001 0000
      0000 0000 0002 0002 0000 0000 0001 0000 0000 0000 0000 0002 0000`);
    const expected = [...LETTERS].map((letter) => ("bdfhklt".includes(letter) ? 1 : "gjpqy".includes(letter) ? 2 : 0));
    expect(Object.values(lowercase).map((glyph) => classesOf(example).get(glyph) ?? 0)).toEqual(expected);
    expect(shapedClasses(example, [0x31, ...Object.values(lowercase), 0x4c])).toEqual([0, ...expected, 0]);
  });

  test("example 8: format 2", () => {
    const example = hexBytes("0002 0003  0030 0031 0002  0040 0041 0003  00D2 00D3 0001");
    expect([...classesOf(example)]).toEqual([
      [0x30, 2],
      [0x31, 2],
      [0x40, 3],
      [0x41, 3],
      [0xd2, 1],
      [0xd3, 1],
    ]);
    expect(shapedClasses(example, [0x2f, 0x30, 0x31, 0x32, 0x40, 0x41, 0xd2, 0xd3, 0xd4])).toEqual([
      0, 2, 2, 0, 3, 3, 1, 1, 0,
    ]);
  });
});

describe("Device", () => {
  const fontOf = (digits) =>
    fontWith({ GPOS: firstLookupOn(uniformPositioning([a], { yPlacementDevice: hexBytes(digits) })) });
  const deviceOf = (font) => readGpos(font).lookups[0].subtables[0].values.get(a).yPlacementDevice;

  test("example 9: one pixel from 11 to 15 ppem", () => {
    const font = fontOf("000B 000F 0001 5540");
    expect(deviceOf(font)).toEqual({ kind: "device", startSize: 11, deltas: [1, 1, 1, 1, 1] });
    const sizes = [10, 11, 12, 13, 14, 15, 16].map((ppem) => font.with({ ppem, scale: ppem * 64 }));
    const expected = [0, 64, 64, 64, 64, 64, 0];
    expect(sizes.map((sized) => deviceDelta(sized, deviceOf(font), "y"))).toEqual(expected);
    expect(sizes.map((sized) => shaper.shape(sized, "a").yOffset(0))).toEqual(expected);
  });

  test("0x123F holds 1, 2, 3 and -1", () => {
    expect(deviceOf(fontOf("0001 0004 0002 123F")).deltas).toEqual([1, 2, 3, -1]);
  });
});
