import { loadFont, shape, shaper } from "@x/all";
import { buildFont, colrTable, cpalTable, glyfTables, simpleGlyph } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { GlyphCache, glyphPaint, renderMask } from "@x/render";
import { expect, test } from "vitest";

// Both letters are squares of half an em. "b" is in colour.
const square = simpleGlyph([
  [0, 0],
  [0, 500],
  [500, 500],
  [500, 0],
]);
const tables = {
  ...glyfTables([[], square, square]),
  COLR: colrTable({ layered: { 2: [[1, 0]] } }),
  CPAL: cpalTable(["ff0000ff"]),
};
const regular = loadFont(buildFont({ characters: "ab", glyphCount: 3, tables }));

test("one cache keeps the styles of a face apart", () => {
  const cache = new GlyphCache();
  const inkOf = (settings) => {
    const font = regular.with(settings);
    const { x, width, height } = renderMask({ font, glyphs: shape(font, "a"), size: 80 }, { cache, frame: "ink" });
    return [x + 0, width, height];
  };
  const styles = [{}, { embolden: 0.25 }, { embolden: 0.25, emboldenInPlace: true }, { slant: 0.5 }, {}];
  expect(styles.map(inkOf)).toEqual([
    [0, 40, 40],
    [0, 60, 60],
    [-10, 60, 60],
    [0, 60, 40],
    [0, 40, 40],
  ]);
});

test("a colour glyph slants, and takes no bold", () => {
  const paint = glyphPaint(regular.with({ embolden: 0.1, slant: 0.5 }), 2);
  expect(paint.bounds).toEqual({ xMin: 0, yMin: 0, xMax: 750, yMax: 500 });
});

test("a bold span of the same face is a run of its own, and wider", () => {
  const bold = regular.with({ embolden: 0.1 });
  const { lines } = layoutText(shaper, [regular], "aaaa", { size: 100, spans: [{ start: 1, end: 3, fonts: [bold] }] });
  expect(lines[0].runs.map(({ font, x }) => [font.xEmbolden, x])).toEqual([
    [0, 0],
    [0.1, 50],
    [0, 170],
  ]);
});
