import { createCanvas, Path2D, SvgExportFlag } from "@napi-rs/canvas";
import { sbixTable } from "@x/font-builder";
import { GlyphCache, renderCanvas, renderRgba } from "@x/render";
import { BLANK, differingShare, pixel } from "@x/testing/pictures";
import { describe, expect, test } from "vitest";
import { COLOR_SAMPLES, FOREGROUND, LEFT, paintFont, RED, SQUARE, shape } from "./color-samples.ts";
import { outlineFont, place, quarteredPng, rectangle } from "./fonts.ts";

const SIDE = 60;
const FRAME = { x: 0, y: 0, width: SIDE, height: SIDE };
const square = outlineFont([[rectangle(0, 0, 1000, 1000)]]);

function white() {
  const context = createCanvas(SIDE, SIDE).getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, SIDE, SIDE);
  context.fillStyle = "#000";
  return context;
}

const pixelsOf = (context) => ({ ...FRAME, channels: 4, data: context.getImageData(0, 0, SIDE, SIDE).data });
const colorAt = (context, x, y) => pixel(pixelsOf(context), x, y).slice(0, 3);
const ours = (runs) => renderRgba(runs, { frame: FRAME, background: "#fff" });

test("every kind of colour glyph looks as it does in pixels", () => {
  const sbix = outlineFont([[]], { sbix: sbixTable(2, { 40: { 1: { file: quarteredPng(40) } } }) });
  for (const [name, bytes] of Object.entries({ ...COLOR_SAMPLES, sbix })) {
    const run = place(bytes, "a", { size: 20, x: 5.25, y: 50 });
    const context = white();
    renderCanvas(context, run);
    expect(differingShare(pixelsOf(context), ours(run), 3), name).toBe(0);
  }
});

test("a colour glyph is sharp on a scaled canvas, and turns with a turned one", () => {
  const context = white();
  context.scale(5, 5);
  renderCanvas(context, place(COLOR_SAMPLES.layers, "a", { size: 10 }), { x: 1, y: 11 });
  const upright = place(COLOR_SAMPLES.layers, "a", { size: 50, x: 5, y: 55 });
  expect(differingShare(pixelsOf(context), ours(upright), 3)).toBe(0);
  const turned = white();
  turned.setTransform(0, 1, -1, 0, 5, 5);
  renderCanvas(turned, { ...upright, x: 0, y: 0 });
  expect(differingShare(pixelsOf(turned), ours({ ...upright, y: 5, sideways: true }), 3)).toBe(0);
  expect(differingShare(pixelsOf(turned), BLANK, 3)).toBeGreaterThan(0.3);
});

test("of a huge colour glyph, only what is near the canvas is painted", () => {
  const context = white();
  renderCanvas(context, place(paintFont(shape(SQUARE, RED)), "a", { size: 20_000, x: -100, y: 100 }));
  expect(colorAt(context, 30, 30)).toEqual([255, 0, 0]);
});

describe("outlines", () => {
  test("leave no seam where they meet inside a pixel, and overlap evenly when translucent", () => {
    const context = white();
    renderCanvas(context, place(square, "aa", { size: 20, x: 0.5, y: 20 }));
    expect(colorAt(context, 20, 10)).toEqual([0, 0, 0]);
    const overlapping = outlineFont([[rectangle(0, 0, 1000, 1000)]], {}, 500);
    renderCanvas(context, place(overlapping, "aa", { size: 20, y: 50, color: "#0008" }));
    expect(colorAt(context, 15, 40)).toEqual(colorAt(context, 5, 40));
  });

  test("that run opposite ways do not cancel", () => {
    const font = outlineFont([[rectangle(0, 0, 1000, 1000)], [rectangle(0, 0, 1000, 1000).reverse()]], {}, 500);
    const context = white();
    renderCanvas(context, place(font, "ab", { size: 20, y: 20 }));
    expect(colorAt(context, 15, 10)).toEqual([0, 0, 0]);
  });
});

test("text takes the context's fill, unless it is given a colour", () => {
  const context = white();
  context.fillStyle = "rgb(0, 128, 255)";
  const inForeground = place(paintFont(shape(LEFT, FOREGROUND)), "a", { size: 10, y: 20 });
  const plain = place(square, "a", { size: 10, y: 10 });
  renderCanvas(context, [{ ...plain, x: 20, color: "#f00" }, plain, inForeground]);
  renderCanvas(context, plain, { x: 40, foreground: "#0f0" });
  expect([5, 25, 45].map((x) => colorAt(context, x, 5).join())).toEqual(["0,128,255", "255,0,0", "0,255,0"]);
  expect(colorAt(context, 2, 15)).toEqual([0, 128, 255]);

  const gradient = context.createLinearGradient(29, 0, 31, 0);
  gradient.addColorStop(0, "#f00");
  gradient.addColorStop(1, "#00f");
  context.fillStyle = gradient;
  renderCanvas(context, place(square, "aa", { size: 20 }), { x: 10, y: 50 });
  expect([27, 33].map((x) => colorAt(context, x, 40).join())).toEqual(["255,0,0", "0,0,255"]);
});

test("the context's alpha fades a colour glyph as one picture, and its clip holds", () => {
  const context = white();
  context.rect(0, 0, SIDE, 50);
  context.clip();
  context.globalAlpha = 0.5;
  const run = place(COLOR_SAMPLES.layers, "a", { size: 60, y: 60 });
  renderCanvas(context, run);
  const faded = pixel(ours(run), 10, 45).map((channel) => (channel + 255) / 2);
  for (const [index, channel] of colorAt(context, 10, 45).entries()) expect(channel).toBeCloseTo(faded[index], -0.5);
  expect(colorAt(context, 10, 55)).toEqual([255, 255, 255]);
});

test("the context is left as it was, with its path, also after an error", () => {
  const context = white();
  context.fillStyle = "#123456";
  context.translate(3, 4);
  context.rect(40, 40, 10, 10);
  const runs = [square, COLOR_SAMPLES.layers].map((bytes) => place(bytes, "a", { size: 10, y: 10, color: "#f00" }));
  renderCanvas(context, runs, { Path2D });
  expect(() => renderCanvas(context, runs, { Path2D, createCanvas: () => ({}) })).toThrow(/^createCanvas must/);
  expect(context.getTransform()).toMatchObject({ a: 1, d: 1, e: 3, f: 4 });
  expect(context.fillStyle).toBe("#123456");
  context.fill();
  expect(colorAt(context, 52, 53)).toEqual([0x12, 0x34, 0x56]);
});

test("gives the rectangle that it drew in", () => {
  const covered = renderCanvas(white(), place(square, "aa", { size: 10 }), { x: 5, y: 20 });
  expect(covered).toEqual({ x: 5, y: 10, width: 20, height: 12 });
});

test("a cache keeps colour glyphs from call to call", () => {
  let count = 0;
  const options = { cache: new GlyphCache(), createCanvas: (width, height) => ++count && createCanvas(width, height) };
  const [context, run] = [white(), place(COLOR_SAMPLES.layers, "aa", { size: 10, y: 10 })];
  for (const y of [0, 20]) renderCanvas(context, run, { ...options, y });
  expect(count).toBe(1);
});

test("names what is wrong", () => {
  const run = place(COLOR_SAMPLES.layers, "a", { size: 10, y: 10 });
  expect(() => renderCanvas(createCanvas(1, 1), run)).toThrow(/^context must be a 2D context/);
  expect(() => renderCanvas(white(), run, { x: "1" })).toThrow(/^x must/);
  expect(() => renderCanvas(white(), run, { Path2D: 1 })).toThrow(/^Path2D must/);
  const vector = createCanvas(20, 20, SvgExportFlag.NoPrettyXML).getContext("2d");
  expect(() => renderCanvas(vector, run)).toThrow(/createCanvas option/);
  renderCanvas(vector, run, { createCanvas });
  expect(vector.canvas.getContent().toString()).toContain("<image");
});
