import {
  baseTable,
  bytes,
  classKerning,
  compactKerning,
  deviceTable,
  encode,
  gdefTable,
  kernTable,
  pairKerning,
  uint32,
  variationIndex,
} from "@x/font-builder";
import {
  baseline,
  deviceDelta,
  kerningValue,
  ligatureCarets,
  lineExtent,
  readBase,
  readGdef,
  readKern,
} from "@x/otl-tables";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { Direction } from "harfbuzzjs";
import { describe, expect, test } from "vitest";
import { FVAR, fontBytes, fontWith, variationStore } from "./fonts.ts";

describe("GDEF", () => {
  test("is decoded whole", () => {
    const GDEF = gdefTable({
      bases: [1],
      ligatures: [2],
      marks: [3],
      components: [4],
      attachmentPoints: { 1: [18], 3: [14, 23] },
      carets: { 2: [-5, { point: 13 }, { coordinate: 7, device: variationIndex(1, 2) }] },
      markAttachmentClasses: { 3: 2 },
      markSets: [[3], []],
    });
    expect(readGdef(fontWith({ GDEF }))).toEqual({
      glyphClasses: new Map([
        [1, "base"],
        [2, "ligature"],
        [3, "mark"],
        [4, "component"],
      ]),
      attachmentPoints: new Map([
        [1, [18]],
        [3, [14, 23]],
      ]),
      ligatureCarets: new Map([
        [
          2,
          [
            { coordinate: -5 },
            { point: 13 },
            { coordinate: 7, device: { kind: "variationIndex", outer: 1, inner: 2 } },
          ],
        ],
      ]),
      markAttachmentClasses: new Map([[3, 2]]),
      markGlyphSets: [[3], []],
    });
  });

  test("version 1.0 has no mark glyph sets", () => {
    expect(readGdef(fontWith({ GDEF: gdefTable({ marks: [3] }) })).markGlyphSets).toEqual([]);
  });
});

describe("ligatureCarets", () => {
  const carets = {
    1: [200, 401],
    2: [{ coordinate: 200, device: deviceTable(10, [1, -2]) }, { coordinate: 300 }],
    3: [{ coordinate: 200, device: variationIndex(0, 1) }],
  };
  const tables = { fvar: FVAR, GDEF: gdefTable({ carets, variationStore: variationStore([0, 75]) }) };
  const font = fontWith(tables);

  test("scales coordinates along the line", () => {
    expect(ligatureCarets(font, 1)).toEqual([200, 401]);
    expect(ligatureCarets(font.with({ scale: [2000, 3000] }), 1, "rtl")).toEqual([400, 802]);
    expect(ligatureCarets(font.with({ scale: [2000, 3000] }), 1, "ttb")).toEqual([600, 1203]);
  });

  test.each([
    [0, 200],
    [9, 200],
    [10, 300],
    [11, 19],
    [12, 200],
  ])("adds a device's pixels at %i ppem", (ppem, place) => {
    expect(ligatureCarets(font.with({ ppem }), 2)).toEqual([place, 300]);
  });

  test.each([
    [1000, 100],
    [1000, 50],
    [777, 33],
    [64, -50],
  ])("agrees with HarfBuzz at scale %i and weight %i", (scale, wght) => {
    const settings = { scale, variations: { wght } };
    const reference = openReferenceFont(fontBytes(tables), settings);
    for (const glyph of [1, 2, 3, 4]) {
      expect(ligatureCarets(font.with(settings), glyph)).toEqual(reference.getLigatureCarets(Direction.LTR, glyph));
    }
  });

  test("takes a contour point from the outline", () => {
    // Glyph 1 is the triangle (0, 0), (310, 100), (120, 700).
    const triangle = encode([1, [0, 0, 310, 700], 2, 0, bytes(1, 1, 1), [0, 310, -190], [0, 100, 600], bytes(0)]);
    const loca = Array.from({ length: 131 }, (_, glyph) => uint32(glyph < 2 ? 0 : triangle.length));
    const GDEF = gdefTable({ carets: { 1: [{ point: 2 }, { point: 1 }, { point: 3 }] } });
    const outlined = fontWith({ GDEF, glyf: triangle, loca }).with({ scale: 2000 });
    expect(ligatureCarets(outlined, 1)).toEqual([240, 620, 0]);
    // Without vertical metrics the ink is centred in the em, so the origin is 150 above it.
    expect(ligatureCarets(outlined, 1, "ttb")).toEqual([-300, -1500, 0]);
  });

  test("is empty without GDEF, and refuses bad arguments", () => {
    expect(ligatureCarets(fontWith({}), 1)).toEqual([]);
    expect(() => ligatureCarets(font, 1.5)).toThrow(/glyph must be an integer/);
    expect(() => ligatureCarets(font, 1, "up")).toThrow(/direction must be/);
    expect(() => deviceDelta(font, { kind: "device", startSize: 1, deltas: [] }, "z")).toThrow(/axis must be/);
  });
});

describe("BASE", () => {
  const BASE = baseTable({
    horizontal: {
      DFLT: { baselines: { romn: 0, ideo: -120 } },
      deva: {
        baselines: {
          hang: { coordinate: 600, device: variationIndex(0, 0) },
          romn: { coordinate: 5, glyph: 7, point: 3 },
        },
        extent: { min: -200, max: { coordinate: 900, device: deviceTable(10, [1]) } },
        languages: { MAR: { min: -250, max: 950, features: { sups: { max: 1100 } } } },
      },
    },
    vertical: { hani: { baselines: { ideo: 0, romn: 120 } } },
    variationStore: variationStore([40]),
  });
  const font = fontWith({ BASE, fvar: FVAR });

  test("is decoded whole", () => {
    const { horizontal, vertical } = readBase(font);
    expect([[...horizontal.keys()], [...vertical.keys()]]).toEqual([["DFLT", "deva"], ["hani"]]);
    expect(horizontal.get("deva")).toEqual({
      defaultBaseline: "hang",
      baselines: new Map([
        ["hang", { coordinate: 600, device: { kind: "variationIndex", outer: 0, inner: 0 } }],
        ["romn", { coordinate: 5, glyph: 7, point: 3 }],
      ]),
      defaultExtent: {
        min: { coordinate: -200 },
        max: { coordinate: 900, device: { kind: "device", startSize: 10, deltas: [1] } },
        features: new Map(),
      },
      languageExtents: new Map([
        [
          "MAR ",
          {
            min: { coordinate: -250 },
            max: { coordinate: 950 },
            features: new Map([["sups", { max: { coordinate: 1100 } }]]),
          },
        ],
      ]),
    });
  });

  test.each([
    ["hang", { script: "deva" }, 1860],
    ["ideo", { script: "deva" }, undefined],
    ["ideo", { script: "latn" }, -360],
    ["romn", undefined, 0],
    ["romn", { script: "hani", direction: "ttb" }, 240],
    ["romn", { direction: "ttb" }, undefined],
  ])("the baseline %s for %o, scaled and varied", (tag, options, place) => {
    expect(baseline(font.with({ scale: [2000, 3000], variations: { wght: 50 } }), tag, options)).toBe(place);
  });

  test.each([
    [
      { script: "deva", language: "HIN" },
      { min: -200, max: 1000 },
    ],
    [
      { script: "deva", language: "MAR" },
      { min: -250, max: 950 },
    ],
    [
      { script: "deva", language: "MAR", feature: "sups" },
      { min: -250, max: 1100 },
    ],
    [undefined, {}],
  ])("the extent for %o at 10 ppem", (options, extent) => {
    expect(lineExtent(font.with({ ppem: 10 }), options)).toEqual(extent);
  });
});

describe.each(["opentype", "apple"])("kern under the %s header", (header) => {
  const subtablesOf = (...subtables) => readKern(fontWith({ kern: kernTable(subtables, header) }));
  const classes = {
    left: { 1: 1, 3: 2 },
    right: { 2: 1, 4: 2 },
    values: [
      [0, 0, 0],
      [0, -10, 20],
      [0, 30, 0],
    ],
  };

  test("formats 0, 2 and 3 give the same pairs", () => {
    const pairs = [
      [1, 2, -10],
      [1, 4, 20],
      [3, 2, 30],
    ];
    const subtables = subtablesOf(pairKerning(pairs), classKerning(classes), compactKerning(classes));
    expect(subtables.map(({ format, kind }) => [format, kind])).toEqual([
      [0, "pair"],
      [2, "classPair"],
      [3, "classPair"],
    ]);
    const glyphs = [0, 1, 2, 3, 4, 5];
    for (const subtable of subtables) {
      const all = glyphs.flatMap((left) => glyphs.map((right) => [left, right, kerningValue(subtable, left, right)]));
      expect(all.filter(([, , value]) => value !== 0)).toEqual(pairs);
    }
  });

  test.each(["vertical", "crossStream", ...(header === "apple" ? ["variation"] : ["minimum", "override"])])(
    "%s",
    (flag) => {
      const [subtable] = subtablesOf({ ...pairKerning([]), [flag]: true });
      expect(Object.keys(subtable).filter((name) => subtable[name] === true)).toEqual([flag]);
    },
  );

  test("a state table is listed, and has no pairs", () => {
    const [stateTable, next] = subtablesOf({ format: 1, body: () => [1, 2, 3] }, pairKerning([[1, 2, 3]]));
    expect([stateTable.kind, kerningValue(stateTable, 1, 2), kerningValue(next, 1, 2)]).toEqual(["other", 0, 3]);
  });

  test("a list of pairs may be longer than 16 bits can state", () => {
    const pairs = Array.from({ length: 12_000 }, (_, index) => [index >> 7, index & 127, index]);
    expect(kerningValue(subtablesOf(pairKerning(pairs))[0], 93, 95)).toBe(11_999);
  });
});
