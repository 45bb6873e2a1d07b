import { createShaper, loadFont } from "@x/core";
import { buildFont, glyfTables, simpleGlyph } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { renderMask, renderSvg } from "@x/render";
import { expect, test } from "vitest";
import { outlineFont, rectangle } from "./fonts.ts";

// "a" fills the height of its line and the width of its advance. The second font has only a space to add.
const block = loadFont(outlineFont([[rectangle(0, -200, 1000, 800)]]));
const spaces = loadFont(
  buildFont({
    characters: " ",
    unitsPerEm: 2000,
    advances: { 1: 2000 },
    glyphCount: 2,
    tables: glyfTables([simpleGlyph(rectangle(0, 0, 1, 1)), []]),
  }),
);
const lay = (text, options) => layoutText(createShaper(), [block, spaces], text, { size: 10, ...options });

/** One character for each square of 10 pixels. */
function rowsOf({ data, width, height }) {
  const row = (y) => Array.from({ length: width / 10 }, (_, x) => (data[y * width + 10 * x + 5] ? "#" : ".")).join("");
  return Array.from({ length: height / 10 }, (_, y) => row(10 * y + 5));
}

test("draws a layout's lines, in a picture of the layout's size", () => {
  expect(rowsOf(renderMask(lay("a aa aaa\n\na", { width: 60, align: "right" })))).toEqual([
    "..#.##",
    "...###",
    "......",
    ".....#",
  ]);
  expect(rowsOf(renderMask(lay("a a a aaaa", { width: 70, align: "justify" })))).toEqual(["#..#..#", "####..."]);
});

test("widens the picture for a word that sticks out", () => {
  expect(rowsOf(renderMask(lay("aaa a", { width: 20 })))).toEqual(["###", "#.."]);
});

test("keeps a baseline's fraction in SVG, and rounds it in pixels", () => {
  const layout = lay("a", { lineHeight: 10.5 });
  expect(renderSvg(layout)).toContain('x="0" y="8.25"');
  expect(new Set(renderMask(layout).data)).toEqual(new Set([0, 255]));
});

test("refuses what only looks like a layout", () => {
  expect(() => renderSvg({ lines: ["a"] })).toThrow(/^lines must be/);
  expect(() => renderSvg({ ...lay("a"), width: Number.NaN })).toThrow(/^width/);
});
