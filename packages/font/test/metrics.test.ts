import { fontMetrics, loadFont } from "@x/font";
import {
  buildFont,
  deltaSetIndexMap,
  fixed,
  fvarTable,
  glyfTables,
  gvarTable,
  itemVariationStore,
  metricVariationsTable,
  mvarTable,
  simpleGlyph,
} from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { expectSameGlyphs, upTo } from "./reference.ts";

const header = (ascender: number, descender: number, longCount: number) => [
  [fixed(1), ascender, descender, 30],
  [Array(12).fill(0), longCount],
];
const fvar = fvarTable({ wght: [0, 0, 100] });

describe("horizontal metrics", () => {
  test.each([undefined, 16, 999, 1024, 65536])("advances round as HarfBuzz's at scale %s", (scale) => {
    const advances = { ...upTo(200).map((glyph) => glyph * 7), 200: 32767, 201: 40000 };
    expectSameGlyphs(buildFont({ glyphCount: 202, unitsPerEm: 2000, advances }), upTo(203), { scale });
  });

  test.each([[[600, 1, 700, 2, 3, 4]], [[600, 1, 700, 2, 3]], [[600, 1]], [undefined]])("hmtx %j", (hmtx) => {
    expectSameGlyphs(buildFont({ glyphCount: 4, tables: { hhea: header(800, -200, 2), hmtx } }), upTo(5));
  });

  test.each([0, 0x80])("line metrics follow fsSelection %d, MVAR and the usual signs", (selection) => {
    const tables = {
      fvar,
      hhea: header(-900, 250, 1),
      "OS/2": [4, 0, 400, Array(28).fill(0), selection, 0, 0, 701, -301, 55, Array(11).fill(0)],
      MVAR: mvarTable(["hasc", "hdsc", "hlgp"], itemVariationStore([[1]], [[[51], [-33], [7]]])),
    };
    for (const wght of [0, 50, 77]) expectSameGlyphs(buildFont({ tables }), [], { variations: { wght }, scale: 1500 });
  });

  test("without hhea, a line is one em high", () => {
    const font = loadFont(buildFont({ tables: { hhea: undefined } }));
    expect(fontMetrics(font)).toEqual({ ascender: 800, descender: -200, lineGap: 0 });
  });
});

describe("vertical metrics", () => {
  const outlines = glyfTables([
    [],
    simpleGlyph([
      [0, -20],
      [300, 0],
      [100, 701],
    ]),
  ]);
  const vertical = { vhea: header(500, -500, 2), vmtx: [1000, 0, 1100, 60] };
  const VORG = [fixed(1), 880, 1, 1, 850];
  const measure = (tables, settings = {}) => {
    const font = loadFont(buildFont({ glyphCount: 2, advances: { 1: 601 }, tables })).with(settings);
    return [font.verticalAdvance(1), font.verticalOriginX(1), font.verticalOriginY(1), font.verticalOriginY(0)];
  };

  test("with no vertical tables, the ink is centred in the line's height", () => {
    expect(measure(outlines)).toEqual([-1000, 300, 701 + 139, 500]);
    expect(measure({})).toEqual([-1000, 300, 800, 800]);
  });

  test("vmtx puts the origin a top side bearing above the ink", () => {
    expect(measure({ ...outlines, ...vertical })).toEqual([-1100, 300, 761, 0]);
    expect(measure({ ...outlines, ...vertical }, { scale: [500, 2000] })).toEqual([-2200, 150, 1522, 0]);
  });

  test("gvar moves the top and bottom phantom points", () => {
    const gvar = gvarTable(1, [[], [{ region: [1], deltas: { 5: [0, 40], 6: [0, -100] } }]]);
    expect(measure({ ...outlines, ...vertical, fvar, gvar }, { variations: { wght: 50 } })).toEqual([
      -1170, 300, 781, 0,
    ]);
  });

  test("VORG comes first, and VVAR varies it", () => {
    const origins = deltaSetIndexMap([
      [0, 0],
      [0, 2],
    ]);
    const VVAR = metricVariationsTable(itemVariationStore([[1]], [[[0], [80], [-30]]]), { origins });
    const tables = { ...outlines, ...vertical, VORG, fvar, VVAR };
    expect(measure(tables)).toEqual([-1100, 300, 850, 880]);
    expect(measure(tables, { variations: { wght: 50 } })).toEqual([-1140, 300, 835, 880]);
  });
});

describe("with", () => {
  const font = loadFont(buildFont({ tables: { fvar } }));

  test("shares the face, inherits what is left out, and changes nothing", () => {
    const variations = { wght: 50, XXXX: 1, ital: undefined };
    const first = font.with({ variations, scale: [2000, 500], ppem: 12, pointSize: 9.5 });
    variations.wght = 0;
    const second = first.with({ ppem: [10, 11], scale: undefined });
    expect(second).toMatchObject({ xScale: 2000, yScale: 500, xPpem: 10, yPpem: 11, pointSize: 9.5 });
    expect([second.variations, [...second.coordinates]]).toEqual([{ wght: 50, XXXX: 1 }, [8192]]);
    expect(second.face).toBe(font.face);
    expect(font).toMatchObject({ xScale: 1000, yScale: 1000, xPpem: 0, yPpem: 0, pointSize: 0 });
    expect(second.with({ variations: {} }).coordinates).toHaveLength(0);
  });

  test.each([
    ["scale", TypeError, ["12", null, [1], [1, "2"], [1, 2, 3]]],
    ["scale", RangeError, [0, -1, Number.NaN, Infinity, 2 ** 31, [1, 0]]],
    ["ppem", RangeError, [-1, 1.5, Number.NaN]],
    ["pointSize", TypeError, ["9", [9, 9]]],
    ["pointSize", RangeError, [-1, Infinity]],
    ["variations", TypeError, ["wght=700", null, [700], new Map(), { wght: "700" }]],
    ["variations", RangeError, [{ wght: Number.NaN }, { weight: 700 }]],
  ])("a bad %s is a %o", (name, kind, values) => {
    for (const value of values) {
      expect(() => font.with({ [name]: value })).toThrow(kind);
      expect(() => font.with({ [name]: value })).toThrow(name);
    }
  });
});
