import { crc32, deflateSync } from "node:zlib";
import { FontError, LimitError } from "@x/core";
import { bytes, cbdtTables, encode, hexBytes, sbixTable, uint32 } from "@x/font-builder";
import { renderMask, renderRgba, renderSvg } from "@x/render";
import { pixel } from "@x/testing/pictures";
import { describe, expect, test } from "vitest";
import { EM, outlineFont, place, quarteredPng, rectangle } from "./fonts.ts";

const [RED, GREEN, BLUE, WHITE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];

/** The colours in the middle of each quarter of the em square. */
function quarters(font, text = "a", size = 100) {
  const picture = renderRgba(place(font, text, { size }), { frame: { x: 0, y: -size, width: size, height: size } });
  return [
    [1, 1],
    [3, 1],
    [1, 3],
    [3, 3],
  ].map(([x, y]) => pixel(picture, (x * size) >> 2, (y * size) >> 2));
}

const sbixFont = (strikes, contours = [], flags = 1) =>
  outlineFont([contours, []], { sbix: sbixTable(3, strikes, flags) });
const imageFont = (file, ppem = 40, type?) => sbixFont({ [ppem]: { 1: { file, type } } });

describe("CBDT", () => {
  const images = { 1: quarteredPng(40), 2: quarteredPng(40, WHITE) };
  const strike = { ppem: 40, indexFormat: 1, imageFormat: 17, metrics: [40, 40, 0, 40], images };
  const fontOf = (...strikes) =>
    outlineFont([[], [], []], { ...cbdtTables(...strikes), glyf: undefined, loca: undefined });

  test.each([
    [1, 17],
    [1, 18],
    [2, 19],
    [3, 17],
    [4, 18],
    [5, 19],
  ])("index format %i, image format %i", (indexFormat, imageFormat) => {
    const font = fontOf({ ...strike, indexFormat, imageFormat });
    expect(quarters(font)).toEqual([RED, GREEN, BLUE, CLEAR]);
    expect(quarters(font, "b")).toEqual([RED, GREEN, BLUE, WHITE]);
    expect(quarters(font, "c")).toEqual([CLEAR, CLEAR, CLEAR, CLEAR]);
  });

  test("the SVG holds the file as it is, at its bearings", () => {
    const svg = renderSvg(place(fontOf({ ...strike, metrics: [40, 40, -2, 30] }), "a"));
    expect(svg).toContain('x="-50" y="-750" width="1000" height="1000"');
    expect(svg).toContain(`data:image/png;base64,${Buffer.from(images[1]).toString("base64")}"`);
  });

  test("an image that is no PNG is an error", () => {
    expect(() => quarters(fontOf({ ...strike, imageFormat: 1 }))).toThrow(/CBDT images of format 1/);
    expect(() => quarters(fontOf({ ...strike, images: { 1: bytes(1, 2, 3) } }))).toThrow(/its data in CBDT is damaged/);
  });
});

describe("sbix", () => {
  test("uses the smallest strike that is large enough and has the glyph", () => {
    const strike = (side, last) => ({ 1: { file: quarteredPng(side, last) } });
    const font = sbixFont({ 20: strike(20, RED), 40: strike(40, GREEN), 50: {}, 80: strike(80, BLUE) });
    expect([12, 20, 24, 44, 200].map((size) => quarters(font, "a", size)[3])).toEqual([RED, RED, GREEN, BLUE, BLUE]);
  });

  test("follows a duplicate, but not a cycle", () => {
    const font = sbixFont({ 40: { 1: { type: "dupe", file: 2 }, 2: { file: quarteredPng(40) } } });
    expect(quarters(font)).toEqual([RED, GREEN, BLUE, CLEAR]);
    expect(() => quarters(imageFont(1, 40, "dupe"))).toThrow(/its data in sbix is damaged/);
  });

  test("places an image from its glyph's contours, which a flag draws over it", () => {
    const strikes = { 40: { 1: { file: quarteredPng(40), origin: [-20, -4] } } };
    const contours = [rectangle(500, 100, 1000, 500)];
    expect(quarters(sbixFont(strikes, contours))).toEqual([RED, GREEN, BLUE, CLEAR]);
    expect(quarters(sbixFont(strikes, contours, 3))).toEqual([RED, GREEN, BLUE, [0, 0, 0, 255]]);
  });

  test("a JPEG goes into an SVG as it is, and a damaged one is an error in pixels", () => {
    const font = imageFont(hexBytes("ffd8 ffc4 0003 00 ffc0 000b 08 0014 0028 01 011100 ffd9"), 40, "jpg ");
    expect(renderSvg(place(font, "a"))).toMatch(/width="1000" height="500".*data:image\/jpeg;base64,\/9j/);
    expect(() => renderMask(place(font, "a"))).toThrow(/JPEG image in the font is damaged/);
  });

  test("a TIFF is an error", () => {
    expect(() => renderSvg(place(imageFont(bytes(1), 40, "tiff"), "a"))).toThrow(/type "tiff"/);
  });
});

describe("PNG", () => {
  function png({ width = 2, height = 2, depth = 8, type = 0, interlace = 0 }, rows, extra = {}) {
    const header = [uint32(width), uint32(height), bytes(depth, type, 0, 0, interlace)];
    const data = deflateSync(typeof rows === "string" ? hexBytes(rows) : rows);
    const chunks = Object.entries({ IHDR: header, ...extra, IDAT: data, IEND: [] }).map(([name, content]) => {
      const body = encode([name, content]);
      return [uint32(body.length - 4), body, uint32(crc32(body))];
    });
    return encode([hexBytes("89504e470d0a1a0a"), chunks]);
  }
  const pixelsOf = (file) => quarters(imageFont(file, 2), "a", 2);
  const grey = (value, alpha = 255) => [value, value, value, alpha];
  const palette = { PLTE: hexBytes("ff0000 00ff00 0000ff"), tRNS: bytes(255, 51) };

  test.each([
    ["grey of 2 bits", png({ depth: 2 }, "00 10  00 b0"), [grey(0), grey(85), grey(170), grey(255)]],
    [
      "grey of 16 bits with a key",
      png({ depth: 16 }, "00 3333 3334  00 0000 ffff", { tRNS: 0x3334 }),
      [grey(51), CLEAR, grey(0), WHITE],
    ],
    ["grey and alpha", png({ type: 4 }, "00 10ff 2080  00 3000 4001"), [grey(16), grey(32, 128), CLEAR, grey(64, 1)]],
    [
      "RGB with a key",
      png({ type: 2 }, "00 ff0000 00ff00  00 0000ff ffffff", { tRNS: [0, 255, 0] }),
      [RED, CLEAR, BLUE, WHITE],
    ],
    ["a palette of 4 bits", png({ type: 3, depth: 4 }, "00 01  00 20", palette), [RED, [0, 255, 0, 51], BLUE, RED]],
    ["interlacing", png({ interlace: 1 }, "00 01  00 02  00 0304"), [grey(1), grey(2), grey(3), grey(4)]],
  ])("%s", (_, file, expected) => {
    expect(pixelsOf(file)).toEqual(expected);
  });

  test("reducing averages the pixels, by their alpha", () => {
    const stripes = png({ width: 16, height: 16, type: 6 }, `00${"ff0000ff 00ff0000".repeat(8)}`.repeat(16));
    const [red, green, blue, alpha] = pixel(renderRgba(place(imageFont(stripes, 16), "a", { size: 4 })), 1, 1);
    expect([red, green, blue, Math.round(alpha / 2)]).toEqual([255, 0, 0, 64]);
  });

  test.each([
    ["missing rows", png({}, "00 0102"), FontError, /cut short/],
    ["endless data", png({}, new Uint8Array(2_000_000)), FontError, /too much data/],
    ["an unknown filter", png({}, "09 0102 00 0304"), FontError, /PNG image in the font is damaged/],
    ["interlacing of few bits", png({ depth: 1, interlace: 1 }, "0000 0000 0000"), FontError, /Interlaced/],
    ["too many pixels", png({ width: 3000, height: 3000 }, "00"), LimitError, /bitmap passes the limit/],
  ])("refuses %s", (_, file, kind, message) => {
    const draw = () => renderRgba(place(imageFont(file, 3000), "a", { size: 3000 }), { frame: EM });
    expect(draw).toThrow(kind);
    expect(draw).toThrow(message);
  });
});
