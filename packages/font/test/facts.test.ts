import * as read from "@x/font";
import * as build from "@x/font-builder";
import { AMIRI, npmFont } from "@x/testing";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { describe, expect, test } from "vitest";
import { CFF_FONT, GVAR_FONT, openNpmFont } from "./reference.ts";

const { fixed, uint32 } = build;
const zeros = (count: number): number[] => Array(count).fill(0);
const fontWith = (tables) => read.loadFont(build.buildFont({ tables }));
const os2 = ({ version = 4, weight = 400, width = 5, type = 0, selection = 0 }) => [
  [version, 0, weight, width, type],
  [zeros(26), selection, zeros(16)],
];
const weightAttributes = (...weights: number[]) => {
  const values = weights.map((weight) => build.offset16([1, 0, 0, 2, fixed(weight)]));
  return [1, 1, 8, 1, uint32(20), weights.length, uint32(28), 2, "wght", 256, 0, build.encode(values)];
};

describe("fontStyle", () => {
  test("reads OS/2 and post, and falls back to a regular font", () => {
    const post = [fixed(3), fixed(-12), 0, 0, uint32(1), zeros(8)];
    const font = fontWith({ "OS/2": os2({ weight: 300, width: 2, selection: 1 }), post });
    expect(read.fontStyle(font)).toEqual({
      weight: 300,
      width: 62.5,
      slantAngle: -12,
      isItalic: true,
      isFixedPitch: true,
    });
    expect(read.fontStyle(fontWith({}))).toEqual({
      weight: 400,
      width: 100,
      slantAngle: 0,
      isItalic: false,
      isFixedPitch: false,
    });
    // From hb_style_get_value in HarfBuzz 14.6.
    expect(read.fontStyle(font.with({ slant: 0.2 })).slantAngle).toBeCloseTo(-22.4189, 3);
  });

  test("an axis comes first, then STAT if it names one value", () => {
    const fvar = build.fvarTable({ wght: [100, 350, 900], ital: [0, 0, 1] });
    const variable = fontWith({ fvar, STAT: weightAttributes(250) });
    expect(read.fontStyle(variable)).toMatchObject({ weight: 350, isItalic: false });
    expect(read.fontStyle(variable.with({ variations: { wght: 2000, ital: 1 } }))).toMatchObject({
      weight: 900,
      isItalic: true,
    });
    expect(read.fontStyle(fontWith({ STAT: weightAttributes(250) })).weight).toBe(250);
    expect(read.fontStyle(fontWith({ STAT: weightAttributes(250, 700) })).weight).toBe(400);
  });
});

test.each([
  [{ type: 0 }, "installable", true, true],
  [{ type: 2 }, "restricted", true, true],
  [{ type: 0x104 }, "printable", false, true],
  [{ type: 0x208 }, "editable", true, false],
  [{ type: 0x306, version: 1 }, "printable", true, true],
])("embeddingPermissions of %j", (fields, embedding, allowsSubsetting, allowsOutlines) => {
  expect(read.embeddingPermissions(fontWith({ "OS/2": os2(fields) }))).toEqual({
    embedding,
    allowsSubsetting,
    allowsOutlines,
  });
});

describe("what cmap holds", () => {
  test.each([AMIRI, CFF_FONT])("the characters of %s are those that harfbuzzjs lists", (name) => {
    const expected = [...openReferenceFont(npmFont(name)).face.collectUnicodes()];
    expect(read.fontCharacters(openNpmFont(name))).toEqual(expected);
  });

  test("characters go up to the last plane, and sequences leave out those with no glyph", () => {
    const cmap = build.cmapTable({
      "3,10": build.groupCmap(12, [
        [0x41, 0x42, 1],
        [0x10ffff, 0x10ffff, 3],
      ]),
      "0,5": build.sequenceCmap([
        { selector: 0xfe00, defaults: [[0x42, 0x43]], glyphs: [[0x41, 9]] },
        { selector: 0xe0100, glyphs: [[0x4e00, 8]] },
      ]),
    });
    expect(read.fontCharacters(fontWith({ cmap }))).toEqual([0x41, 0x42, 0x10ffff]);
    expect(read.variationSequences(fontWith({ cmap }))).toEqual([
      { codePoint: 0x41, selector: 0xfe00, glyph: 9 },
      { codePoint: 0x42, selector: 0xfe00, glyph: 2 },
      { codePoint: 0x4e00, selector: 0xe0100, glyph: 8 },
    ]);
  });

  test("ranges that state too many sequences pass a limit", () => {
    const cmap = build.cmapTable({
      "0,5": build.sequenceCmap([{ selector: 0xfe00, defaults: Array(3000).fill([0, 255]) }]),
    });
    expect(() => read.variationSequences(fontWith({ cmap }))).toThrow(read.LimitError);
  });
});

describe("by name", () => {
  test.each([CFF_FONT, GVAR_FONT])("a glyph of %s", (name) => {
    const [font, reference] = [openNpmFont(name), openReferenceFont(npmFont(name))];
    for (const glyph of ["A", "ampersand", ".notdef", "none such", ""]) {
      expect(read.glyphByName(font, glyph)).toBe(reference.glyphFromName(glyph));
    }
    expect(["gid7", "gid99999"].map((glyph) => read.glyphByName(font, glyph))).toEqual([7, undefined]);
  });

  test("a face of a collection", () => {
    const file = build.buildCollection([npmFont(GVAR_FONT), npmFont(CFF_FONT)]);
    expect(read.faceIndexByName(file, "SourceCodePro-Regular")).toBe(1);
    expect(() => read.faceIndexByName(file, "Arial")).toThrow(/no face named "Arial".*SourceCodePro-Regular/);
  });

  test("an instance", () => {
    const font = openNpmFont(GVAR_FONT);
    expect(font.with(read.instanceByName(font, "Bold")).variations).toEqual({ wght: 700 });
    expect(() => read.instanceByName(font, "Wide")).toThrow(/no instance named "Wide".*Bold/);
  });
});

describe("runs", () => {
  const triangle = build.simpleGlyph([
    [0, -10],
    [100, 700],
    [300, 200, "off"],
  ]);
  const font = fontWith(build.glyfTables([[], triangle]));
  const at = (glyph: number, xOffset: number, yOffset: number) => ({
    glyph,
    xOffset,
    yOffset,
    xAdvance: 500,
    yAdvance: 0,
  });
  const run = [at(0, 0, 0), at(1, 20, 0), at(1, 0, 50), at(0, 0, 0)];

  test("the advance counts blanks, and the ink does not", () => {
    expect(read.runAdvance(run)).toBe(2000);
    expect(read.runAdvance([{ ...at(1, 0, 0), xAdvance: 0, yAdvance: -900 }])).toBe(900);
    expect(read.runExtents(font, run)).toEqual({ xBearing: 520, yBearing: 750, width: 780, height: -760 });
    expect(read.runExtents(font, [])).toEqual({ xBearing: 0, yBearing: 0, width: 0, height: 0 });
    expect(() => read.runAdvance("text")).toThrow(TypeError);
  });

  test("SVG paths", () => {
    expect(read.glyphSvgPath(font, 1)).toBe("M0 -10L100 700Q300 200 0 -10Z");
    expect(read.runSvgPath(font, run, { size: 16, yDown: true })).toBe(
      "M8.32 0.16L9.92 -11.2Q13.12 -3.2 8.32 0.16ZM16 -0.64L17.6 -12Q20.8 -4 16 -0.64Z",
    );
  });
});
