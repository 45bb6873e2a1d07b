import { cffTable, fvarTable, gvarTable } from "@x/font-builder";
import { encodePng, renderMask, renderRgba, renderSvg } from "@x/render";
import { pixel, readPng } from "@x/testing/pictures";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EM, outlineFont, place, rectangle } from "./fonts.ts";

const maskOf = (contours, options = {}) => renderMask(place(outlineFont([contours]), "a", options), { frame: EM });
/** In square font units. */
const areaOf = ({ data }) => (100 * data.reduce((sum, value) => sum + value, 0)) / 255;
const inkOf = (mask) => {
  const inked = [...mask.data.keys()].filter((at) => mask.data[at]);
  const [xs, ys] = [
    inked.map((at) => mask.x + (at % mask.width)),
    inked.map((at) => mask.y + Math.floor(at / mask.width)),
  ];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
};

describe("coverage", () => {
  test("is the share of each pixel that is inside", () => {
    const mask = maskOf([rectangle(102, 100, 306, 205)]);
    expect([9, 10, 11, 30, 31].map((x) => pixel(mask, x, 85)[0])).toEqual([0, 204, 255, 153, 0]);
    expect([78, 79, 80, 89, 90].map((y) => pixel(mask, 20, y)[0])).toEqual([0, 128, 255, 255, 0]);
  });

  test("sums to the area of any triangle", () => {
    const point = fc.tuple(fc.nat(1000), fc.nat(1000));
    fc.assert(
      fc.property(point, point, point, (a, b, c) => {
        const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
        // A level edge may be off by half a scanline, which is 0.32 units.
        expect(Math.abs(areaOf(maskOf([[a, b, c]])) - area)).toBeLessThan(350);
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  test("follows a quadratic curve, which holds two thirds of its triangle", () => {
    const area = areaOf(
      maskOf([
        [
          [0, 0],
          [450, 900, "off"],
          [900, 0],
        ],
      ]),
    );
    expect(area / ((2 / 3) * 450 * 900)).toBeCloseTo(1, 2);
  });

  test("follows a cubic curve of CFF, which holds three fifths of its rectangle", () => {
    const tables = {
      glyf: undefined,
      loca: undefined,
      "CFF ": cffTable({ glyphs: ["endchar", "0 hmoveto 0 800 900 0 0 -800 rrcurveto endchar"] }),
    };
    const run = place(outlineFont([[]], tables), "a");
    expect(areaOf(renderMask(run)) / (0.6 * 800 * 900)).toBeCloseTo(1, 2);
    expect(renderSvg(run)).toContain('d="M0 0C0 800 900 800 900 0L0 0Z"');
  });

  test("counts overlapping contours once, on their edges too", () => {
    const overlapping = maskOf([rectangle(105, 105, 605, 505), rectangle(305, 105, 805, 505)]);
    expect(overlapping.data).toEqual(maskOf([rectangle(105, 105, 805, 505)]).data);
  });

  test("leaves a hole only where the winding is zero", () => {
    const [outer, inner] = [rectangle(0, 0, 900, 900), rectangle(300, 300, 600, 600)];
    expect(pixel(maskOf([outer, inner]), 45, 55)).toEqual([255]);
    expect(pixel(maskOf([outer, inner.toReversed()]), 45, 55)).toEqual([0]);
    expect(pixel(maskOf([outer, inner, inner.toReversed()]), 45, 55)).toEqual([255]);
  });

  test("varies", () => {
    const deltas = { 0: [0, 0], 1: [0, 0], 2: [400, 0], 3: [400, 0] };
    const tables = { fvar: fvarTable({ wght: [100, 100, 900] }), gvar: gvarTable(1, [[], [{ region: [1], deltas }]]) };
    const font = outlineFont([[rectangle(0, 0, 200, 500)]], tables);
    expect(inkOf(renderMask(place(font, "a", { variations: { wght: 500 } })))).toEqual([0, -50, 40, 0]);
  });
});

describe("placing", () => {
  // "a" is low and wide, and "b" tall and narrow. The ascender is 800 and the descender -200.
  const font = outlineFont([[rectangle(0, 0, 600, 200)], [rectangle(0, 0, 200, 600)]]);

  test.each([
    ["ltr", [0, -60, 120, 0]],
    ["rtl", [0, -60, 160, 0]],
    // With no vertical metrics, each glyph is centred in a cell of one line's height.
    ["ttb", [-50, 40, 10, 180]],
    ["btt", [-50, 20, 10, 160]],
  ])("%s", (direction, ink) => {
    expect(inkOf(renderMask(place(font, "ab", { direction })))).toEqual(ink);
  });

  test("sideways", () => {
    expect(inkOf(renderMask(place(font, "ab", { sideways: true, x: 7, y: 3 })))).toEqual([7, 3, 67, 123]);
  });

  test("a font's scale changes only its proportions", () => {
    const run = place(font, "a");
    expect(inkOf(renderMask({ ...run, font: run.font.with({ scale: [128, 256] }) }))).toEqual([0, -20, 30, 0]);
  });

  test("the picture holds the line and the margin", () => {
    const run = place(font, "ab");
    expect(renderMask(run)).toMatchObject({ x: 0, y: -80, width: 200, height: 100 });
    expect(renderMask(run, { margin: [1, 2, 3] })).toMatchObject({ x: -2, y: -81, width: 204, height: 104 });
    expect(renderSvg(run, { margin: [1, 2, 3, 4] })).toContain('width="206" height="104" viewBox="0 0 206 104"');
  });

  test("the picture grows for ink outside the line", () => {
    const mask = renderMask(place(outlineFont([[rectangle(-300, -500, 1200, 1500)]]), "a"));
    expect(mask).toMatchObject({ x: -30, y: -150, width: 150, height: 200 });
  });

  test("a frame cuts out part of the picture", () => {
    const mask = renderMask(place(font, "ab"), { frame: { x: 58, y: -21, width: 3, height: 2 } });
    expect([...mask.data]).toEqual([0, 0, 0, 255, 255, 0]);
  });

  test("nothing to draw gives the least picture", () => {
    expect(renderMask([])).toMatchObject({ width: 1, height: 1 });
    expect(renderMask(place(font, ""))).toMatchObject({ width: 1, height: 100 });
  });

  test("runs have their own fonts, sizes and colours", () => {
    const other = outlineFont([[rectangle(0, 0, 1000, 1000)]]);
    const runs = [place(font, "a"), place(other, "a", { size: 10, x: 70, y: -50, color: "#00f" })];
    const picture = renderRgba(runs, { frame: EM, foreground: "#f00" });
    expect([pixel(picture, 5, 95), pixel(picture, 75, 45)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
    expect(renderSvg(runs, { foreground: "#f00" }).match(/fill="#\w+"/g)).toEqual(['fill="#ff0000"', 'fill="#0000ff"']);
  });
});

describe("colours", () => {
  const run = place(outlineFont([[rectangle(0, 0, 502, 1000)]]), "a");
  const row = (options) => [49, 50, 51].map((x) => pixel(renderRgba(run, { frame: EM, ...options }), x, 50));

  test("are not premultiplied", () => {
    expect(row({ foreground: "#336699" })).toEqual([
      [51, 102, 153, 255],
      [51, 102, 153, 51],
      [0, 0, 0, 0],
    ]);
  });

  test("mix with the background", () => {
    expect(row({ foreground: "F003", background: "#0000ff" })).toEqual([
      [51, 0, 204, 255],
      [10, 0, 245, 255],
      [0, 0, 255, 255],
    ]);
  });

  test("survive in a PNG", () => {
    for (const picture of [renderRgba(run, { foreground: "#12345678" }), renderMask(run)]) {
      const { width, height, channels, data } = picture;
      expect(readPng(encodePng(picture))).toEqual({ width, height, channels, data: new Uint8Array(data) });
    }
  });
});
