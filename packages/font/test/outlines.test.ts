import { LimitError } from "@x/buffer";
import { glyphName, glyphPath, loadFont } from "@x/font";
import {
  buildFont,
  bytes,
  type CffDescription,
  cffTable,
  compositeGlyph,
  type Data,
  fvarTable,
  glyfTables,
  gvarTable,
  itemVariationStore,
  simpleGlyph,
  uint32,
} from "@x/font-builder";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { describe, expect, test } from "vitest";
import { expectSameGlyphs, extentsOf, pathText, upTo } from "./reference.ts";

const fvar = fvarTable({ wght: [0, 0, 100] });

describe("glyf", () => {
  const TRIANGLE = simpleGlyph([
    [10, 20],
    [310, 40],
    [100, 400],
  ]);
  const fontOf = (glyphs: Data[], tables = {}) =>
    buildFont({ glyphCount: glyphs.length, advances: { 0: 640 }, tables: { ...glyfTables(glyphs), ...tables } });

  test("contours may start, end or lie wholly off the curve", () => {
    const corners = [
      [0, 0],
      [100, 10],
      [120, 130],
      [-10, 90],
    ];
    const glyphs = upTo(16).map((bits) =>
      simpleGlyph(corners.map(([x, y], at) => (bits & (1 << at) ? [x, y, "off"] : [x, y]))),
    );
    expectSameGlyphs(
      fontOf([
        ...glyphs,
        [],
        simpleGlyph(
          [[5, 5]],
          [[7, 7, "off"]],
          [
            [1, 2],
            [3, 4, "off"],
          ],
        ),
      ]),
      upTo(19),
    );
  });

  const COMPOSITES = [
    TRIANGLE,
    compositeGlyph({ glyph: 0, offset: [300, -200], scale: [0.5] }, { glyph: 0, scale: [-1, 1.25] }),
    compositeGlyph({ glyph: 0, offset: [30, 70], scale: [0.75, 0.25, -0.5, 1] }),
    compositeGlyph({ glyph: 0, offset: [30, 70], scale: [0.5, 1.5], flags: 0x800 }),
    compositeGlyph({ glyph: 1 }, { glyph: 0, anchors: [4, 2], scale: [0.5] }),
    compositeGlyph({ glyph: 0, offset: [50, 0], flags: 0x200 }, { glyph: 99 }),
  ];

  test("components are scaled, moved and anchored", () => {
    expectSameGlyphs(fontOf(COMPOSITES), upTo(6));
  });

  test.each([25, 50, 100])("gvar moves points, components and phantom points, at %d", (wght) => {
    const points = [
      [0, 0],
      [50, 0],
      [100, 0],
      [100, 100],
      [150, 50],
      [0, 100],
    ];
    const gvar = gvarTable(1, [
      [{ region: [1], deltas: { 1: [40, 8], 3: [-20, 0], 4: [75, 0] } }],
      [{ region: [1], deltas: { 1: [11, 33] } }],
      [{ region: [[0.25, 0.5, 0.75]], deltas: { 0: [100, 100] } }],
      [{ region: [1], deltas: { 0: [64, 16] } }],
      [],
      [{ region: [1], deltas: { 3: [999, 0] } }],
      [{ region: [1], deltas: { 0: [10, -8], 2: [30, 12], 5: [20, -8], 999: [1, 1] } }],
    ]);
    const file = fontOf(
      [
        ...COMPOSITES,
        simpleGlyph(points, [
          [1, 1],
          [9, 1],
          [5, 9],
        ]),
      ],
      { fvar, gvar },
    );
    expectSameGlyphs(file, upTo(7), { variations: { wght } });
  });

  test("a glyph that is cut off draws nothing, and is listed", () => {
    const font = loadFont(fontOf([[1, 0, 0, 9, 9, 500, 0], TRIANGLE]));
    expect([pathText(font, 0), pathText(font, 1)]).toEqual(["", "M0,20L300,40L90,400L0,20Z"]);
    expect(font.problems).toEqual([{ table: "glyf", reason: "a glyph is damaged" }]);
  });

  test.each([[[0, 9999, 31]], [[0, 31]]])("loca %j is listed", (offsets) => {
    const font = loadFont(fontOf([TRIANGLE, []], { loca: offsets.map(uint32) }));
    expect(font.problems.map(({ table }) => table)).toEqual(["loca"]);
  });

  test("depth and work have limits", () => {
    const chain = (depth: number, width: number) =>
      loadFont(
        fontOf([...upTo(depth).map((glyph) => compositeGlyph(...Array(width).fill({ glyph: glyph + 1 }))), TRIANGLE]),
      );
    expect(glyphPath(chain(64, 1), 0)).toHaveLength(5);
    expect(() => glyphPath(chain(65, 1), 0)).toThrow(/64 levels/);
    expect(() => glyphPath(chain(40, 2), 0)).toThrow(LimitError);
    expect(() => glyphPath(loadFont(fontOf([compositeGlyph({ glyph: 0 })])), 0)).toThrow(LimitError);
  });
});

describe("CFF", () => {
  const fontOf = (description: CffDescription) =>
    buildFont({
      glyphCount: description.glyphs.length,
      tables: description.store ? { CFF2: cffTable(description), fvar } : { "CFF ": cffTable(description) },
    });
  const operands = (count: number) =>
    upTo(count)
      .map((index) => ((index * 37) % 101) - 30)
      .join(" ");

  test.each([
    ["rlineto", [2, 6]],
    ["hlineto", [1, 4, 5]],
    ["vlineto", [1, 4, 5]],
    ["rrcurveto", [6, 12]],
    ["rcurveline", [8, 14]],
    ["rlinecurve", [8, 12]],
    ["hhcurveto", [4, 5, 8, 9]],
    ["vvcurveto", [4, 5, 8, 9]],
    ["hvcurveto", [4, 5, 8, 9, 12, 13]],
    ["vhcurveto", [4, 5, 8, 9, 12, 13]],
    ["flex", [13]],
    ["hflex", [7]],
    ["hflex1", [9]],
    ["flex1", [11]],
  ])("%s", (operator, counts) => {
    const glyphs = counts.map((count) => `5 7 rmoveto ${operands(count)} ${operator} 1.5 2.25 rlineto endchar`);
    expectSameGlyphs(fontOf({ glyphs }), upTo(glyphs.length));
  });

  test("widths, hints, lone moves and both ends of flex1", () => {
    const glyphs = [
      "600 endchar",
      "600 10 hmoveto 5 6 rlineto 20 vmoveto 7 8 rlineto 900 900 rmoveto endchar",
      "600 10 20 rmoveto 50 hlineto endchar",
      `600 ${operands(10)} hstemhm ${operands(8)} hintmask 0x0e0e 3 vmoveto 4 5 rlineto cntrmask 0x0e0e 6 7 rlineto endchar`,
      "0 hmoveto 50 1 50 1 50 1 50 1 50 1 9 flex1 1 50 1 50 1 50 1 50 1 50 9 flex1 endchar",
    ];
    expectSameGlyphs(fontOf({ glyphs }), upTo(5));
  });

  test.each([
    [1239, 107],
    [1240, 1131],
    [33900, 32768],
  ])("%d subroutines are numbered from -%d", (count, bias) => {
    const globalSubroutines = ["30 40 rlineto return", ...Array(count - 1).fill("return")];
    const file = fontOf({
      glyphs: ["0 hmoveto -107 callsubr endchar"],
      subroutines: [[`${-bias} callgsubr return`]],
      globalSubroutines,
    });
    expect(pathText(loadFont(file), 0)).toBe("M0,0L30,40L0,0Z");
  });

  test.each([
    [0, bytes(0, 1, 0, 0)],
    [3, [bytes(3), 2, 0, bytes(1), 1, bytes(0), 3]],
    [4, [bytes(4), uint32(2), uint32(0), 1, uint32(1), 0, uint32(3)]],
  ])("FDSelect format %d picks the subroutines", (_, select) => {
    const glyphs = Array(3).fill("0 hmoveto -107 callsubr");
    const store = itemVariationStore([[1]], [[]]);
    const font = loadFont(fontOf({ glyphs, subroutines: [["1 2 rlineto"], ["3 4 rlineto"]], select, store }));
    expect(upTo(3).map((glyph) => extentsOf(font, glyph)?.width)).toEqual([3, 1, 1]);
  });

  test.each([65, 126, 161, 175, 177, 191, 194, 208, 225, 251])("endchar finds the standard code %d", (code) => {
    const parts = upTo(149).map((index) => `0 hmoveto ${index + 1} 5 rlineto endchar`);
    expectSameGlyphs(fontOf({ glyphs: [`600 70 80 66 ${code} endchar`, ...parts], charset: [bytes(2), 1, 148] }), [0]);
  });

  test.each([
    [0],
    [1],
    [2],
    [[bytes(0), 391, 34, 392, upTo(160)]],
    [[bytes(1), 391, bytes(1), 200, bytes(160)]],
    [[bytes(2), 228, 162]],
  ])("names follow the charset %#", (charset) => {
    const file = fontOf({ glyphs: Array(164).fill("endchar"), charset, strings: ["first", "second"] });
    const [font, reference] = [loadFont(file), openReferenceFont(file)];
    const glyphs = upTo(charset === 2 ? 87 : 164);
    expect(glyphs.map((glyph) => glyphName(font, glyph))).toEqual(glyphs.map((glyph) => reference.glyphName(glyph)));
  });

  test.each([0, 30, 100])("CFF2 blends at %d", (wght) => {
    const store = itemVariationStore([[1], [[0, 0.5, 1]]], [[], []]);
    const glyphs = ["", "1 vsindex "].map((start) => `${start}9 hmoveto 100 200 10 20 30 40 2 blend rlineto 5 vlineto`);
    expectSameGlyphs(fontOf({ glyphs, store }), [0, 1], { variations: { wght } });
  });

  test.each(["5 callsubr", "callgsubr", "0x1c", "0 0 1 1 endchar", "1 2 hstem hintmask"])("%s is damage", (glyph) => {
    const font = loadFont(fontOf({ glyphs: [glyph] }));
    expect([extentsOf(font, 0), pathText(font, 0)]).toEqual([undefined, ""]);
    expect(font.problems).toEqual([{ table: "CFF ", reason: "a glyph is damaged" }]);
  });

  test("depth and work have limits", () => {
    const calling = (globalSubroutines: string[]) =>
      loadFont(fontOf({ glyphs: ["-107 callgsubr"], globalSubroutines }));
    expect(() => extentsOf(calling(["-107 callgsubr"]), 0)).toThrow(/128 levels/);
    const fanOut = upTo(9).map((level) => `${level - 106} callgsubr `.repeat(20));
    expect(() => extentsOf(calling([...fanOut, "return"]), 0)).toThrow(LimitError);
  });
});
