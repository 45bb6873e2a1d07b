import { loadFont } from "@x/all";
import { buildFont, compositeGlyph, glyfTables } from "@x/font-builder";
import { expect, test } from "vitest";
import { trueTypeGlyph } from "../src/embedding/truetype-glyphs.ts";
import { fontBytes, referenceFont } from "./samples.ts";

test("a glyph has as many contours as HarfBuzz draws, also if it is a composite", () => {
  const [font, reference] = [loadFont(fontBytes("Amiri")), referenceFont("Amiri")];
  const glyphs = Array.from({ length: 300 }, (_, place) => 19 * place);
  const drawn = glyphs.map((glyph) => reference.glyphToJson(glyph).filter(({ type }) => type === "M").length);
  expect(glyphs.map((glyph) => trueTypeGlyph(font, glyph).contourCount)).toEqual(drawn);
});

test("points are counted through repeated flags and components, and an entry that is cut short is dropped", () => {
  // One contour of 40 points, with one flag and 39 repeats of it, and a byte for each coordinate.
  const whole = Uint8Array.of(0, 1, ...new Array(8).fill(0), 0, 39, 0, 0, 0x3f, 39, ...new Array(80).fill(1));
  const twice = compositeGlyph({ glyph: 1 }, { glyph: 1 });
  const tables = glyfTables([[], whole, whole.slice(0, -8), twice]);
  const font = loadFont(buildFont({ characters: "abc", glyphCount: 4, tables }));
  expect([1, 2, 3].map((glyph) => trueTypeGlyph(font, glyph).pointCount)).toEqual([40, 0, 80]);
  expect(trueTypeGlyph(font, 2).entry).toHaveLength(0);
});
