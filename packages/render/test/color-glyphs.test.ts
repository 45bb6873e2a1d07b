// Expected colours are worked out from the COLR and CPAL specifications and from W3C's Compositing and Blending.
import {
  bytes,
  colrTable,
  cpalTable,
  paintColorGlyph,
  paintComposite,
  paintLayers,
  paintLinear,
  paintRadial,
  paintSolid,
} from "@x/font-builder";
import { renderMask, renderRgba, renderSvg } from "@x/render";
import { pixel } from "@x/testing/pictures";
import { describe, expect, test } from "vitest";
import {
  BLUE,
  COLOR_SAMPLES,
  colorFont,
  FOREGROUND,
  fillFont,
  LEFT,
  LOW,
  ORANGE,
  paintFont,
  RED,
  SQUARE,
  shape,
  TEAL,
} from "./color-samples.ts";
import { EM, outlineFont, place, rectangle } from "./fonts.ts";

/** The colour at a point in font units, which is the centre of a pixel if both end in 5. */
function colorAt(font, x, y, options = {}) {
  const picture = renderRgba(place(font, "a", { variations: { wght: 700 } }), { frame: EM, ...options });
  return pixel(picture, Math.floor(x / 10), Math.floor((1000 - y) / 10));
}

function expectNear(actual, expected) {
  expect(actual.map((value, index) => (Math.abs(value - expected[index]) <= 2 ? expected[index] : value))).toEqual(
    expected,
  );
}

const CLEAR = [0, 0, 0, 0];

test("version 0 layers stack upwards, in the chosen palette and the text's colour", () => {
  const font = COLOR_SAMPLES["version 0"];
  expect(colorAt(font, 105, 905)).toEqual([255, 0, 0, 255]);
  expect(colorAt(font, 105, 105)).toEqual([0x33, 0x80, 0xb3, 255]);
  expect(colorAt(font, 355, 355, { foreground: "#123" })).toEqual([0x11, 0x22, 0x33, 255]);
  expect(colorAt(font, 105, 905, { palette: 1 })).toEqual([0x10, 0x20, 0x30, 255]);
  expect(colorAt(font, 105, 905, { palette: 2 })).toEqual([255, 0, 0, 255]);
  expect(
    renderSvg(place(font, "a"))
      .match(/<path d="[^"]+" fill="#\w+"/g)
      .map((path) => path.slice(-7, -1)),
  ).toEqual(["ff0000", "3380b3", "000000"]);
});

test("version 1 is preferred, and a glyph in neither list keeps its outline", () => {
  const font = colorFont({ layered: { 1: [[SQUARE, RED]] }, paints: { 1: shape(SQUARE, BLUE) } });
  expect(colorAt(font, 505, 505)).toEqual([0, 0, 255, 255]);
  expect(pixel(renderRgba(place(font, "b"), { frame: EM }), 50, 50)).toEqual([0, 0, 0, 255]);
});

test("opacities multiply, and a mask has the result", () => {
  expectNear(colorAt(fillFont(paintSolid(BLUE, 0.5)), 5, 5, { palette: 1 }), [0x70, 0x80, 0x90, 64]);
  expectNear(colorAt(fillFont(paintSolid(FOREGROUND, 0.5)), 5, 5, { foreground: "#f008" }), [255, 0, 0, 68]);
  expectNear(pixel(renderMask(place(fillFont(paintSolid(BLUE, 0.2)), "a")), 50, 50), [51]);
});

test.each([
  // The stops are red, green and blue. The first point is at 0.265 of its line, and the skewed ones at 1.256.
  ["linear, pad", 405, 355, [120, 135, 0, 255]],
  ["linear, pad", 905, 905, [0, 0, 255, 255]],
  ["skewed linear, repeat", 905, 505, [124, 131, 0, 255]],
  ["skewed linear, reflect", 905, 505, [0, 131, 124, 255]],
  ["linear with inner stops, repeat", 625, 5, [128, 127, 0, 255]],
  ["radial, pad", 725, 505, [0, 128, 128, 255]],
  ["cone, pad", 105, 905, CLEAR],
  ["strip, pad", 905, 105, CLEAR],
  ["sweep, pad", 705, 705, [191, 64, 0, 255]],
  ["backward sweep, pad", 295, 295, [170, 85, 0, 255]],
  ["sweep with no angle", 295, 705, [0, 0, 255, 255]],
  ["coincident stops", 395, 505, [255, 0, 0, 255]],
  ["coincident stops", 405, 505, [0, 0, 255, 255]],
  // The circle at 0.2, where green lies, has its centre at 504 and a radius of 108; 615 is at 0.212.
  ["radial with a negative radius, pad", 615, 505, [0, 251, 4, 255]],
  ["shrinking radial with a negative radius, pad", 665, 505, [0, 252, 3, 255]],
  ["variable solid", 505, 505, [255, 0, 0, 102]],
  ["clip box", 95, 505, CLEAR],
  ["clip box", 105, 505, [0xe6, 0x99, 0x33, 255]],
  ["variable clip box", 245, 505, CLEAR],
  ["variable clip box", 785, 595, [0xe6, 0x99, 0x33, 255]],
  ["nested glyphs", 705, 105, CLEAR],
])("%s at %i, %i", (name, x, y, expected) => {
  expectNear(colorAt(COLOR_SAMPLES[name], x, y), expected);
});

test.each([
  // The flag's box is from 300 to 700 each way. Deltas count three quarters.
  ["format 14", [50, -55, 90, -15]],
  ["format 15", [27, -70, 68, -30]],
  ["format 16", [39, -42, 91, -18]],
  ["format 18", [7, -64, 68, -40]],
  ["format 20", [39, -91, 91, -39]],
  ["format 22", [19, -81, 88, -12]],
  ["mapped deltas", [7, -85, 48, -45]],
])("%s moves the glyph", (name, expected) => {
  const mask = renderMask(place(COLOR_SAMPLES[name], "a", { variations: { wght: 700 } }), { frame: EM });
  const inked = [...mask.data.keys()].filter((at) => mask.data[at] > 8);
  const [xs, ys] = [inked.map((at) => at % 100), inked.map((at) => Math.floor(at / 100) - 100)];
  expect([Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1]).toEqual(expected);
});

describe("composites", () => {
  const [source, backdrop] = [
    [230, 153, 51, 255],
    [51, 128, 179, 255],
  ];

  test.each([
    [0, CLEAR, CLEAR, CLEAR],
    [1, source, source, CLEAR],
    [2, CLEAR, backdrop, backdrop],
    [3, source, source, backdrop],
    [4, source, backdrop, backdrop],
    [5, CLEAR, source, CLEAR],
    [6, CLEAR, backdrop, CLEAR],
    [7, source, CLEAR, CLEAR],
    [8, CLEAR, CLEAR, backdrop],
    [9, CLEAR, source, backdrop],
    [10, source, backdrop, CLEAR],
    [11, source, CLEAR, backdrop],
    [12, source, [255, 255, 230, 255], backdrop],
    [13, source, [235, 204, 194, 255], backdrop],
    [15, source, [51, 128, 51, 255], backdrop],
    [21, source, [179, 25, 128, 255], backdrop],
    [23, source, [46, 77, 36, 255], backdrop],
    [27, source, [105, 182, 233, 255], backdrop],
    [99, CLEAR, CLEAR, CLEAR],
  ])("mode %i", (mode, ...expected) => {
    const font = paintFont(paintComposite(mode, shape(LEFT, ORANGE), shape(LOW, TEAL)));
    const points = [
      [105, 905],
      [105, 105],
      [905, 105],
    ];
    for (const [index, [x, y]] of points.entries()) expectNear(colorAt(font, x, y), expected[index]);
  });
});

test("a gradient with no extent paints nothing", () => {
  const line = {
    stops: [
      [0, RED],
      [1, BLUE],
    ],
  };
  const fills = [
    paintLinear(line, [0, 0, 0, 0, 0, 9]),
    paintLinear(line, [0, 0, 9, 9, 5, 5]),
    paintRadial(line, [5, 5, 900, 5, 5, 900]),
    paintLinear(
      {
        stops: [
          [0.5, RED],
          [0.5, BLUE],
        ],
        extend: "repeat",
      },
      [0, 0, 9, 0, 0, 9],
    ),
  ];
  for (const fill of fills) expect(colorAt(fillFont(fill), 505, 505)).toEqual(CLEAR);
});

test("every sample's SVG has finite numbers, and defines all that it refers to", () => {
  for (const [name, font] of Object.entries(COLOR_SAMPLES)) {
    const svg = renderSvg(place(font, "a", { variations: { wght: 700 } }));
    expect(svg, name).not.toMatch(/NaN|Infinity|undefined| f?r="-/);
    for (const [, id] of svg.matchAll(/#(x\w+)/g)) expect(svg, name).toContain(` id="${id}"`);
  }
});

describe("damage is reported", () => {
  function draw(font) {
    const run = place(font, "a");
    const color = pixel(renderRgba(run, { frame: EM }), 5, 95);
    return [color, run.font.problems[0]?.reason];
  }

  test.each([
    [paintLayers(0, 2), "a paint contains itself"],
    [paintColorGlyph(1), "a paint contains itself"],
    [paintColorGlyph(9), "a paint's colour glyph is missing"],
    [paintLayers(7, 1), "a paint is missing"],
    [bytes(77), "a paint's format is unknown"],
  ])("and the sound layers are drawn: %#", (layer, reason) => {
    const font = colorFont({
      paints: { 1: paintLayers(1, 2) },
      layers: [shape(SQUARE, RED), layer, shape(SQUARE, RED)],
    });
    expect(draw(font)).toEqual([[255, 0, 0, 255], reason]);
  });

  test("and the outline stands in for a glyph with no bounds", () => {
    expect(draw(paintFont(paintSolid(RED)))).toEqual([[0, 0, 0, 255], "a glyph has no bounds"]);
  });

  test("and the text's colour stands in for a missing one", () => {
    expect(draw(fillFont(paintSolid(50)))).toEqual([[0, 0, 0, 255], "a colour is missing from CPAL"]);
  });

  test("and a glyph with no outline to stand in is an error", () => {
    const tables = { COLR: colrTable({ paints: { 1: bytes(77) } }), CPAL: cpalTable(["000000ff"]) };
    expect(() => draw(outlineFont([[], [rectangle(0, 0, 9, 9)]], tables))).toThrow(/its data in COLR is damaged/);
  });
});
