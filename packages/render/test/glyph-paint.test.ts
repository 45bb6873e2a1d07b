import { loadFont } from "@x/core";
import { bytes, offset32, paintComposite, paintLayers, paintSolid, uint32 } from "@x/font-builder";
import { colorPalettes, drawOutline, GlyphCache, glyphPaint, renderRgba, renderSvg } from "@x/render";
import { describe, expect, it } from "vitest";
import { BLUE, colorFont, FOREGROUND, LEFT, LOW, paintFont, RED, SQUARE, shape } from "./color-samples.ts";
import { EM, outlineFont, place } from "./fonts.ts";

const redSquare = paintFont(shape(SQUARE, RED));

describe("colorPalettes", () => {
  it("gives the colours of CPAL 0, and nothing without the table", () => {
    const [first, second] = colorPalettes(loadFont(redSquare));
    expect(first).toMatchObject({ name: undefined, forLightBackground: false, forDarkBackground: false });
    expect(second.colors).toEqual(["#102030ff", "#405060ff", "#70809080", "#000000ff", "#ffffffff"]);
    expect(colorPalettes(loadFont(outlineFont([[]])))).toEqual([]);
  });

  it("gives the names and types of CPAL 1", () => {
    const lists = [offset32([uint32(1), uint32(2)]), offset32([0xffff, 256]), offset32([257])];
    const CPAL = [1, 1, 2, 2, offset32(bytes(1, 2, 3, 4, 5, 6, 7, 8)), 0, 1, lists];
    const letters = [..."NightInk"].map((letter) => letter.charCodeAt(0));
    const name = [0, 2, 30, [3, 1, 0x409, 256, 10, 0], [3, 1, 0x409, 257, 6, 10], letters];
    expect(colorPalettes(loadFont(outlineFont([[]], { CPAL, name })))).toEqual([
      {
        name: undefined,
        colors: ["#03020104"],
        colorNames: ["Ink"],
        forLightBackground: true,
        forDarkBackground: false,
      },
      { name: "Night", colors: ["#07060508"], colorNames: ["Ink"], forLightBackground: false, forDarkBackground: true },
    ]);
  });

  it("refuses palettes that share their records to make billions of colours", () => {
    const CPAL = [0, 0xffff, 1000, 0, uint32(0), new Array(1000).fill(0)];
    expect(() => colorPalettes(loadFont(outlineFont([[]], { CPAL })))).toThrow(/colours in its palettes/);
  });
});

describe("glyphPaint", () => {
  it("gives a tree in font units, and nothing for a plain glyph", () => {
    const bytes = colorFont({ paints: { 1: paintLayers(0, 2) }, layers: [shape(LEFT, BLUE), shape(LOW, FOREGROUND)] });
    const font = loadFont(bytes).with({ scale: 20 });
    const paint = glyphPaint(font, 1, { foreground: "#123", palette: 1 });
    expect(paint.layers.map((layer) => layer.paint.color)).toEqual([
      [0x70, 0x80, 0x90, 0x80],
      [0x11, 0x22, 0x33, 0xff],
    ]);
    const calls = [];
    drawOutline(
      paint.layers[0].outline,
      new Proxy(
        {},
        {
          get:
            (_, name) =>
            (...values) =>
              calls.push(`${name}(${values})`),
        },
      ),
    );
    expect(calls.join(" ")).toBe("moveTo(0,0) lineTo(0,1000) lineTo(600,1000) lineTo(600,0) lineTo(0,0) closePath()");
    expect(glyphPaint(font, SQUARE)).toBeUndefined();
    expect(() => glyphPaint(font, 99)).toThrow(/glyph must be/);
  });

  it("names composite modes as a canvas does, and tells a faded group by its opacity", () => {
    const paintOf = (mode, backdrop) =>
      glyphPaint(loadFont(paintFont(paintComposite(mode, shape(LEFT, RED), backdrop))), 1);
    expect(paintOf(23, shape(LOW, BLUE))).toMatchObject({ kind: "composite", mode: "multiply" });
    expect(paintOf(5, paintSolid(BLUE, 0.5))).toMatchObject({ kind: "layers", opacity: 0.5 });
  });
});

describe("paletteColors", () => {
  const run = place(redSquare, "a");

  it("replaces entries, whatever the cache holds", () => {
    const cache = new GlyphCache();
    const corner = (paletteColors) => [...renderRgba(run, { frame: EM, cache, paletteColors }).data.subarray(0, 4)];
    expect(corner({ 1: "#123" })).toEqual([255, 0, 0, 255]);
    expect(corner({ 0: "#123" })).toEqual([0x11, 0x22, 0x33, 255]);
    expect(corner(["#4568"])).toEqual([0x44, 0x55, 0x66, 0x88]);
    expect(renderSvg(run, { paletteColors: ["#456"] })).toContain('fill="#445566"');
  });

  it("names a bad entry or colour", () => {
    expect(() => renderSvg(run, { paletteColors: { sky: "#123" } })).toThrow(/"sky" of paletteColors/);
    expect(() => renderSvg(run, { paletteColors: { 2: "sky" } })).toThrow(/paletteColors\[2\]/);
    expect(() => renderSvg(run, { paletteColors: "#123" })).toThrow(TypeError);
  });
});

it("takes a colour by its CSS name", () => {
  const run = place(redSquare, "a");
  expect(renderSvg(run, { paletteColors: ["RebeccaPurple"] })).toContain('fill="#663399"');
  expect(() => renderSvg({ ...run, color: "constructor" })).toThrow(/color must be #rgb/);
});
