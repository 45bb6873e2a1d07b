// The expected extents are those of hb_font_get_glyph_extents in HarfBuzz 14.6.
import { LimitError, loadFont } from "@x/font";
import { buildFont, colrTable, paintColorGlyph, paintLayers } from "@x/font-builder";
import { expect, test } from "vitest";
import { COLOR_FONTS } from "./color-fonts.ts";
import { extentsOf } from "./reference.ts";

const SMALL = { scale: [777, 333] };

test.each([
  [
    "sbix",
    {},
    { 1: "-64,596,459,-550", 2: "0,800,250,-500", 3: "28,927,1248,-1174", 4: "28,927,1248,-1174", 5: "0,0,0,0" },
  ],
  ["sbix", SMALL, { 1: "-50,198,357,-182", 3: "21,308,971,-390" }],
  ["sbix", { ppem: 18 }, { 1: "0,500,400,-600", 3: "50,800,1050,-950", 4: "0,0,0,0" }],
  ["sbix", { slant: 0.2 }, { 1: "-55,596,569,-550", 3: "-21,927,1482,-1174" }],
  ["CBDT", {}, { 3: "-28,927,1248,-1174", 4: "-28,927,1248,-1174", 5: "" }],
  ["CBDT", SMALL, { 3: "-28,303,982,-376" }],
  ["CBDT", { ppem: 18 }, { 3: "50,800,1050,-950", 4: "" }],
  ["COLR", {}, { 3: "0,800,400,-900", 4: "-33,901,366,-894", 5: "0,500,500,-500", 6: "0,800,400,-900" }],
  ["COLR", SMALL, { 3: "0,266,311,-299", 4: "-26,300,285,-297", 5: "0,166,389,-166" }],
  ["COLR", { variations: { wght: 50 } }, { 5: "-12,497,563,-481" }],
  ["COLR", { slant: 0.2, embolden: 0.05 }, { 3: "-20,800,520,-900", 4: "-20,500,520,-493", 5: "0,500,500,-500" }],
  // Transforms.
  ["COLR", {}, { 7: "-95,1240,550,-1400", 8: "100,450,400,-600", 9: "0,750,200,-900", 10: "50,650,200,-900" }],
  ["COLR", {}, { 11: "50,350,200,-300", 12: "-354,636,708,-707", 13: "-200,500,600,-400", 14: "-124,560,648,-680" }],
  // Composites, and clips within clips.
  [
    "COLR",
    {},
    { 15: "0,800,400,-900", 16: "0,500,250,-200", 17: "0,800,250,-500", 18: "0,500,250,-200", 19: "10,510,333,-493" },
  ],
])("%s at %j: %j", (kind, settings, expected) => {
  const font = loadFont(COLOR_FONTS[kind]).with(settings);
  for (const [glyph, extents] of Object.entries(expected)) {
    expect(Object.values(extentsOf(font, Number(glyph)) ?? {}).join(), `glyph ${glyph}`).toBe(extents);
  }
});

test("vertical text centres a bitmap in the line", () => {
  expect(loadFont(COLOR_FONTS.CBDT).verticalOriginY(3)).toBe(927 + (1000 - 1174) / 2);
});

test("a paint that contains itself has no ink, and paints that multiply pass a limit", () => {
  const layers = Array.from({ length: 40 }, (_, index) => paintLayers((index | 1) + 1, index < 38 ? 2 : 0));
  const COLR = colrTable({ paints: { 1: paintColorGlyph(1), 2: paintLayers(0, 2) }, layers });
  const font = loadFont(buildFont({ tables: { COLR } }));
  expect(extentsOf(font, 1)).toEqual({ xBearing: 0, yBearing: 0, width: 0, height: 0 });
  expect(() => extentsOf(font, 2)).toThrow(LimitError);
});
