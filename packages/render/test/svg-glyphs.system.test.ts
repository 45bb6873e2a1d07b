import { loadFont, shape } from "@x/all";
import { renderRgba, renderSvg } from "@x/render";
import { npmFont } from "@x/testing";
import { launchChromium } from "@x/testing/chromium";
import { BLANK, crop, differingShare, readPng } from "@x/testing/pictures";
import { describe, expect, test } from "vitest";
import { place } from "./fonts.ts";
import { dataUrl, NAMESPACES, PALETTE, SVG_SAMPLES, svgFont } from "./svg-samples.ts";

const SIDE = 200;
const OPTIONS = { frame: { x: 0, y: -SIDE, width: SIDE, height: SIDE }, background: "#fff", foreground: "#804090" };

// Chromium reads no `SVG ` table, but it draws the same markup as an image.
test("each sample looks as Chromium draws it, in pixels and in our own SVG", async ({ onTestFinished }) => {
  const samples = Object.entries(SVG_SAMPLES).map(([name, body]) => ({
    name,
    body,
    run: place(svgFont(body), "a", { size: SIDE }),
  }));
  const style = `color:${OPTIONS.foreground};${PALETTE.map((color, entry) => `--color${entry}:#${color}`).join(";")}`;
  const image = (svg) => `<img width="${SIDE}" height="${SIDE}" src="${dataUrl("image/svg+xml", svg)}">`;
  const rows = samples.map(
    ({ body, run }) =>
      image(`<svg ${NAMESPACES} viewBox="0 0 100 100" style="${style}">${body}</svg>`) + image(renderSvg(run, OPTIONS)),
  );
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 2 * SIDE, height: SIDE * rows.length } });
  await page.setContent(`<body style="margin:0;display:flex;flex-wrap:wrap">${rows.join("")}`);
  const sheet = readPng(await page.screenshot());
  samples.forEach(({ name, run }, row) => {
    const [expected, svg] = [0, SIDE].map((left) => crop(sheet, left, row * SIDE, SIDE, SIDE));
    expect.soft(differingShare(expected, BLANK, 48), `${name} is not blank`).toBeGreaterThan(0.03);
    expect.soft(differingShare(renderRgba(run, OPTIONS), expected, 48), `${name} in pixels`).toBeLessThan(0.002);
    expect.soft(differingShare(svg, expected, 48), `${name} in SVG`).toBeLessThan(0.002);
  });
});

describe.each([
  ["bungee-spice/400Regular/BungeeSpice", "AQg&8ß€Ǻ"],
  ["noto-color-emoji/400Regular/NotoColorEmoji", "😀🦜🌈🧑‍🚀🫠🎆🪩👩🏽‍🦰🐉🌍"],
])("%s has the same glyphs in COLR", (name, text) => {
  test("which look the same, in any palette colours", () => {
    const bytes = Buffer.from(npmFont(`@expo-google-fonts/${name}_400Regular.ttf`));
    const withoutColr = Buffer.from(bytes);
    withoutColr.write("COLX", bytes.indexOf("COLR"));
    const fonts = [bytes, withoutColr].map((file) => loadFont(file));
    const paletteColors = name.startsWith("bungee") ? ["#00f", "#0f0"] : [];
    for (const { segment } of new Intl.Segmenter().segment(text)) {
      const options = { frame: { x: 0, y: -64, width: 84, height: 84 }, background: "#fff", paletteColors };
      const [colr, svg] = fonts.map((font) => renderRgba({ font, glyphs: shape(font, segment), size: 64 }, options));
      expect(differingShare(colr, BLANK, 24), segment).toBeGreaterThan(0.1);
      expect(differingShare(svg, colr, 24), segment).toBeLessThan(0.002);
    }
    expect(fonts[1].problems).toEqual([]);
  });
});
