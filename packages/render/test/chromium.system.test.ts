// Chromium draws each font's text by itself. Our pixels, and our SVG as Chromium shows it, must look the same.
import { readFileSync } from "node:fs";
import { loadFont, shape } from "@x/all";
import { sbixTable } from "@x/font-builder";
import { renderRgba, renderSvg } from "@x/render";
import { npmFont } from "@x/testing";
import { launchChromium } from "@x/testing/chromium";
import { installed } from "@x/testing/debian";
import { BLANK, crop, differingShare, readPng } from "@x/testing/pictures";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { COLOR_SAMPLES } from "./color-samples.ts";
import { outlineFont, place, quarteredPng, rectangle } from "./fonts.ts";

const SIDE = 240;
const OPTIONS = { frame: { x: -20, y: -200, width: SIDE, height: SIDE }, background: "#fff", foreground: "#804090" };

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium("--disable-lcd-text", "--font-render-hinting=none");
  page = await browser.newPage({ viewport: { width: 2 * SIDE, height: SIDE } });
});
afterAll(() => browser?.close());

const dataUrl = (type, data) => `data:${type};base64,${Buffer.from(data).toString("base64")}`;

/** Chromium's own drawing of the text, and its drawing of the SVG. */
async function show(bytes, text, size, svg) {
  await page.setContent(
    `<body style="margin:0;display:flex"><svg width="${SIDE}" height="${SIDE}"><text x="20" y="200" fill="#804090"` +
      ` style="font:700 ${size}px sample">${text}</text></svg><img src="${dataUrl("image/svg+xml", svg)}">`,
  );
  await page.evaluate(
    async (url) => {
      document.fonts.clear();
      document.fonts.add(await new FontFace("sample", `url(${url})`, { weight: "100 900" }).load());
      await document.images[0].decode();
    },
    dataUrl("font/ttf", bytes),
  );
  const both = readPng(await page.screenshot());
  return [0, SIDE].map((left) => crop(both, left, 0, SIDE, SIDE));
}

async function compare(bytes, text, { size = 180, tolerance = 24, share = 0.01, isBlank = false } = {}) {
  const run = place(bytes, text, { size, variations: { wght: 700 } });
  const [expected, svg] = await show(bytes, text, size, renderSvg(run, OPTIONS));
  expect(differingShare(expected, BLANK, tolerance) < 2 * share, "blank").toBe(isBlank);
  expect.soft(differingShare(renderRgba(run, OPTIONS), expected, tolerance), "pixels").toBeLessThan(share);
  expect.soft(differingShare(svg, expected, tolerance), "SVG").toBeLessThan(share);
}

// Chromium departs from the specification on these, whose values color-glyphs.test.ts works out instead.
const DEPARTURES = /coincident stops|negative radius, pad/;

test.each(Object.keys(COLOR_SAMPLES).filter((name) => !DEPARTURES.test(name)))("COLR: %s", (name) =>
  compare(COLOR_SAMPLES[name], "a", { size: 200, isBlank: name === "composite mode 0" }),
);

test.each(["A", "g", "8"])("a real COLR font: %s", (text) =>
  compare(npmFont("@expo-google-fonts/honk/400Regular/Honk_400Regular.ttf"), text, { tolerance: 64 }),
);

test.each([
  ["no contours", []],
  ["contours", [rectangle(100, 150, 500, 500)]],
])("sbix on a glyph with %s", (_, contours) => {
  const sbix = sbixTable(3, { 200: { 1: { file: quarteredPng(120), origin: [20, -10] } } });
  return compare(outlineFont([contours, [rectangle(0, 0, 9, 9)]], { sbix }), "a", { size: 200 });
});

test.each(["😀", "🦜"])("CBDT: %s", (text) => {
  const path = installed("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf", "fonts-noto-color-emoji");
  return compare(readFileSync(path), text, { size: 109 });
});

test.each([
  ["Nastaliq", "noto-nastaliq-urdu/400Regular/NotoNastaliqUrdu", "نستعلیق", { size: 70, y: -50 }],
  ["translucent Arabic", "amiri/400Regular/Amiri", "سلام", { size: 120, y: -50, color: "#0008" }],
  [
    "sideways Mongolian",
    "noto-sans-mongolian/400Regular/NotoSansMongolian",
    "ᠮᠣᠩᠭᠣᠯ",
    { size: 70, x: 80, y: -190, sideways: true },
  ],
])("the SVG of %s looks as its pixels do", async (_, name, text, placing) => {
  const bytes = npmFont(`@expo-google-fonts/${name}_400Regular.ttf`);
  const font = loadFont(bytes);
  const run = { font, glyphs: shape(font, text), ...placing };
  const [, svg] = await show(bytes, "", 1, renderSvg(run, OPTIONS));
  expect(differingShare(svg, BLANK, 48)).toBeGreaterThan(0.02);
  expect(differingShare(svg, renderRgba(run, OPTIONS), 48)).toBeLessThan(0.001);
});

test("a title stays text", async () => {
  const title = `</title><script>x()</script> & "' ]]> \r é😀`;
  const svg = renderSvg(place(COLOR_SAMPLES.layers, "a"), { title: `${title}\0\ud800\uffff` });
  const parsed = await page.evaluate((source) => {
    const xml = new DOMParser().parseFromString(source, "image/svg+xml");
    return [xml.querySelector("title")?.textContent, xml.querySelectorAll("script, parsererror").length];
  }, svg);
  expect(parsed).toEqual([`${title}\ufffd\ufffd\ufffd`, 0]);
});

test("where Chromium departs from the specification, our SVG looks as our pixels do", async () => {
  for (const name of Object.keys(COLOR_SAMPLES).filter((sample) => DEPARTURES.test(sample))) {
    const run = place(COLOR_SAMPLES[name], "a", { size: 200 });
    const [, svg] = await show(COLOR_SAMPLES[name], "a", 200, renderSvg(run, OPTIONS));
    expect(differingShare(svg, renderRgba(run, OPTIONS), 24), name).toBeLessThan(0.01);
  }
});
