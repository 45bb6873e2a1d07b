import { createCanvas } from "@napi-rs/canvas";
import { createShaper, loadFont } from "@x/core";
import { buildFont, fixed, glyfTables, simpleGlyph } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { canDraw, renderCanvas, renderRgba, renderSvg } from "@x/render";
import { differingShare, pixel } from "@x/testing/pictures";
import { describe, expect, test } from "vitest";
import { rectangle } from "./fonts.ts";

const zeros = (count) => new Array(count).fill(0);

/** Each glyph is a bar on the baseline, 0.6 em long and 0.2 high. `underline` is its top edge and its thickness. */
function barFont(characters, underline) {
  const glyphs = [[], ...[...characters].map(() => simpleGlyph(rectangle(0, 0, 600, 200)))];
  const tables = {
    ...glyfTables(glyphs),
    hmtx: glyphs.map(() => [1000, 0]),
    post: [fixed(3), 0, 0, underline, zeros(10)],
    "OS/2": [0, 500, 400, 5, zeros(9), 100, 500, zeros(14), "NONE", 0x40, 97, 122, 800, -200, 0, 800, 200],
  };
  return loadFont(buildFont({ characters, glyphCount: glyphs.length, tables }));
}

const FONTS = [barFont("a-…日", [-100, 100]), barFont("z", [-300, 200])];
const lay = (text, options) => layoutText(createShaper(), FONTS, text, { size: 10, ...options });
const span = (start, end, style) => ({ start, end, ...style });

/** The box around the pixels of just this colour, as left, top, right and bottom. A canvas must have the same pixels. */
function extent(drawable, color) {
  const picture = renderRgba(drawable, { frame: { x: -20, y: -20, width: 100, height: 100 }, background: "#fff" });
  const context = createCanvas(100, 100).getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, 100, 100);
  renderCanvas(context, drawable, { x: 20, y: 20, foreground: "#000" });
  expect(differingShare({ ...picture, data: context.getImageData(0, 0, 100, 100).data }, picture, 8)).toBe(0);
  const places = Array.from({ length: 10_000 }, (_, at) => [at % 100, Math.floor(at / 100)]);
  const found = places.filter(([x, y]) => pixel(picture, x, y).join() === `${color},255`);
  const [xs, ys] = [0, 1].map((axis) => found.map((place) => place[axis] - 20));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

const RED = [255, 0, 0];
const BLACK = [0, 0, 0];
const red = (start, end, style) => span(start, end, { color: "#f00", ...style });

/** The x, y, width and height of each line that is drawn, in an SVG whose corner is the layout's. */
function strokes(drawable) {
  const svg = renderSvg(drawable, { frame: { x: 0, y: 0, width: 100, height: 100 } });
  return [...svg.matchAll(/<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/g)].map((match) =>
    match.slice(1).map(Number),
  );
}

test("a span has its own colour, size and shift", () => {
  expect(extent(lay("aaa", { spans: [red(1, 2)] }), RED)).toEqual([10, 6, 16, 8]);
  expect(
    renderSvg(lay("aaa", { spans: [red(1, 2)] }))
      .match(/fill="#\w+"/g)
      .join(),
  ).toMatch(/000000.*ff0000.*000000/);
  expect(extent(lay("aaa", { spans: [red(1, 2, { size: 20 })] }), RED)).toEqual([10, 12, 22, 16]);
  const shifted = lay("aa", { spans: [red(1, 2, { baselineShift: 3 })] });
  expect(extent(shifted, BLACK)[3] - extent(shifted, RED)[3]).toBe(3);
});

test("a line that the caller has moved takes its runs along", () => {
  const layout = lay("a", { spans: [red(0, 1)] });
  expect(extent({ ...layout, lines: layout.lines.map((line) => ({ ...line, baseline: 30 })) }, RED)).toEqual([
    0, 28, 6, 30,
  ]);
});

test("an ellipsis and a hyphen are drawn", () => {
  const cut = lay("aa\naa", { maxLines: 1, ellipsis: "…", width: 50 });
  expect(extent(cut, BLACK)).toEqual([0, 6, 26, 8]);
  expect(extent(lay("aaaa", { width: 30, hyphenate: () => ["aa", "aa"] }), BLACK)).toEqual([0, 6, 26, 18]);
});

describe("lines along the text", () => {
  test("lie where the font says", () => {
    expect(strokes(lay("aaa", { spans: [span(1, 3, { underline: true, strikeThrough: true })] }))).toEqual([
      [10, 9, 20, 1],
      [10, 3, 20, 1],
    ]);
    expect(extent(lay("aaa", { spans: [red(1, 3, { underline: true, strikeThrough: true })] }), RED)).toEqual([
      10, 3, 30, 10,
    ]);
  });

  test("run straight through a fallback font, a larger size and another colour", () => {
    const underline = span(0, 3, { underline: true });
    expect(strokes(lay("aza", { spans: [underline] }))).toEqual([[0, 9, 30, 1]]);
    expect(strokes(lay("aaa", { spans: [underline, red(2, 3, { size: 20 })] }))).toEqual([
      [0, 18, 20, 2],
      [20, 18, 20, 2],
    ]);
  });

  test("are a whole pixel thick, however small the text", () => {
    const run = {
      font: FONTS[0],
      glyphs: createShaper().shape(FONTS[0], "??"),
      size: 2,
      color: "#f00",
      underline: true,
    };
    expect(extent(run, RED)).toEqual([0, 0, 4, 1]);
  });

  test("turn with a sideways run", () => {
    const glyphs = createShaper().shape(FONTS[0], "aa");
    expect(strokes({ font: FONTS[0], glyphs, size: 10, x: 50, sideways: true, underline: true })).toEqual([
      [48, 0, 1, 20],
    ]);
    expect(() => renderSvg({ font: FONTS[0], glyphs, size: 10, underline: 1 })).toThrow(/^underline must be/);
  });
});

describe("in a vertical line", () => {
  const vertical = (options) => lay("日a", { writingMode: "vertical-rl", ...options });
  const size = ([left, top, right, bottom]) => [right - left, bottom - top];

  test("an ideograph stands upright, and a Latin letter lies on its side", () => {
    expect(size(extent(vertical({ spans: [red(0, 1)] }), RED))).toEqual([6, 2]);
    expect(extent(vertical({ spans: [red(1, 2)] }), RED)).toEqual([2, 10, 4, 16]);
  });

  test("one underline runs on the left, or for Japanese on the right, and a strike-through in the middle", () => {
    const spans = [span(0, 2, { underline: true, strikeThrough: true })];
    expect(strokes(vertical({ spans }))).toEqual([
      [-1, 0, 1, 20],
      [4.5, 0, 1, 20],
    ]);
    expect(strokes(vertical({ spans, language: "ja-JP" }))[0]).toEqual([10, 0, 1, 20]);
  });
});

test("with canDraw, a layout passes over a font whose glyph cannot be drawn", () => {
  const fonts = [loadFont(buildFont({ characters: "a" })), FONTS[0]];
  expect(() => renderSvg(layoutText(createShaper(), fonts, "a", { size: 10 }))).toThrow(/no outline/);
  expect(extent(layoutText(createShaper(), fonts, "a", { size: 10, canDraw }), BLACK)).toEqual([0, 6, 6, 8]);
});
