import { fontMetrics, loadFont } from "@x/font";
import { buildFont, compositeGlyph, glyfTables, simpleGlyph } from "@x/font-builder";
import { expect, test } from "vitest";
import { rectangle } from "./color-fonts.ts";
import { CFF_FONT, extentsOf, openNpmFont, pathText } from "./reference.ts";

const points = (text: string) => text.split(" ").map((pair) => pair.split(",").map(Number));
const GLYPHS = {
  blank: [],
  bar: simpleGlyph(rectangle(0, 0, 100, 500)),
  ring: simpleGlyph(rectangle(0, 0, 500, 500), rectangle(100, 100, 400, 400).reverse()),
  pinhole: simpleGlyph(rectangle(0, 0, 500, 500), rectangle(240, 240, 260, 260).reverse()),
  mirrored: compositeGlyph({ glyph: 2 }, { glyph: 1, scale: [-1, 1], offset: [900, 0] }),
  cradled: simpleGlyph(points("0,0 0,900 100,900 100,100 900,100 900,0"), rectangle(400, 400, 500, 500).reverse()),
  island: simpleGlyph(
    rectangle(0, 0, 900, 900),
    rectangle(100, 100, 800, 800).reverse(),
    rectangle(400, 400, 500, 500),
  ),
  needle: simpleGlyph(points("0,0 10,1000 20,0")),
  step: simpleGlyph(points("0,0 0,300 100,300 100,290 300,290 300,0")),
};
const font = loadFont(buildFont({ glyphCount: 9, advances: { 0: 0 }, tables: glyfTables(Object.values(GLYPHS)) }));
const glyph = (name: string): number => Object.keys(GLYPHS).indexOf(name);
const outline = (name: string, settings) => pathText(font.with(settings), glyph(name));

test.each([
  [{ embolden: 0.04 }, "M0,0L0,540L140,540L140,0L0,0Z"],
  [{ embolden: [0.04, 0], emboldenInPlace: true }, "M-20,0L-20,500L120,500L120,0L-20,0Z"],
  [{ embolden: [-0.02, 0.04] }, "M0,0L0,540L80,540L80,0L0,0Z"],
  [{ embolden: -0.02, scale: 2000 }, "M0,0L0,960L160,960L160,0L0,0Z"],
  [{ slant: 0.2 }, "M0,0L100,500L200,500L100,0L0,0Z"],
])("a bar of 100 by 500 with %j", (settings, expected) => {
  expect(outline("bar", settings)).toBe(expected);
});

test("a hole shrinks, and one that is smaller than the pen closes", () => {
  const outside = "M0,0L0,540L540,540L540,0L0,0Z";
  expect(outline("ring", { embolden: 0.04 })).toBe(`${outside}M400,140L400,400L140,400L140,140L400,140Z`);
  expect(outline("pinhole", { embolden: 0.04 })).toBe(outside);
});

test("a mirrored component thickens with the rest, and is turned to run as they do", () => {
  expect(outline("mirrored", { embolden: 0.04 })).toContain("M800,0L800,540L940,540L940,0L800,0Z");
  expect(outline("cradled", { embolden: 0.04 })).toContain("M400,400L400,540L540,540L540,400L400,400Z");
});

test("an island in a hole grows", () => {
  expect(outline("island", { embolden: 0.04 })).toContain("M400,400L400,540L540,540L540,400L400,400Z");
});

test("a needle's point is cut off, and a short edge in a notch is passed through the old ink", () => {
  expect(extentsOf(font.with({ embolden: 0.04 }), glyph("needle"))?.yBearing).toBe(1020);
  expect(outline("step", { embolden: 0.04 })).toContain("L140,340L140,310L120,310L120,330L340,330");
});

test("the style is inherited, can be taken off, and leaves an advance of 0 alone", () => {
  const bold = font.with({ embolden: 0.04 }).with({ scale: 2000 });
  expect([bold.horizontalAdvance(0), bold.horizontalAdvance(1), fontMetrics(bold).ascender]).toEqual([0, 1080, 1680]);
  expect(bold.with({ embolden: 0 }).horizontalAdvance(1)).toBe(1000);
});

// From hb-shape 14.6 --show-extents, for "A", "v" and "g".
test.each([
  [{ embolden: 0.05 }, "22,706,606,-706 38,536,573,-536 72,548,544,-772"],
  [{ embolden: 0.05, emboldenInPlace: true }, "-3,706,606,-706 13,536,573,-536 47,548,544,-772"],
  [{ slant: 0.2 }, "32,656,536,-656 148,486,498,-486 37,498,624,-722"],
  [{ embolden: [-0.02, 0.04], slant: -0.3, scale: [777, 333] }, "26,231,381,-231 -53,175,348,-175 -18,179,471,-254"],
])("extents with %j are within a fiftieth of an em of HarfBuzz's", (settings, expected) => {
  const styled = openNpmFont(CFF_FONT).with(settings);
  [2, 49, 34].forEach((glyph, index) => {
    Object.values(extentsOf(styled, glyph)).forEach((value, field) => {
      const em = field % 2 ? styled.yScale : styled.xScale;
      expect(Math.abs(value - points(expected)[index][field])).toBeLessThanOrEqual(em / 50);
    });
  });
});

test.each([
  [{ embolden: 2 }, RangeError],
  [{ embolden: [0.1] }, TypeError],
  [{ slant: Number.NaN }, RangeError],
  [{ slant: null }, TypeError],
  [{ emboldenInPlace: 1 }, TypeError],
])("%j is refused by name", (settings, kind) => {
  expect(() => font.with(settings)).toThrow(kind);
  expect(() => font.with(settings)).toThrow(Object.keys(settings)[0]);
});
