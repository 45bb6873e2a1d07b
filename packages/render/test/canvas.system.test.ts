// Draws a styled paragraph on Chromium's canvases, which must then hold our own pixels.
import { fileURLToPath } from "node:url";
import { npmFont } from "@x/testing";
import { launchChromium } from "@x/testing/chromium";
import { BLANK, differingShare, readPng } from "@x/testing/pictures";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";

const FONTS = [
  "roboto/400Regular/Roboto",
  "amiri/400Regular/Amiri",
  "noto-sans-devanagari/400Regular/NotoSansDevanagari",
  "bungee-spice/400Regular/BungeeSpice",
];

const PROGRAM = `
import { loadFont, shaper } from "@x/all";
import { layoutText } from "@x/layout";
import { encodePng, renderCanvas, renderRgba } from "@x/render";

globalThis.draw = (files, kind) => {
  const fonts = files.map((file) => loadFont(Uint8Array.from(atob(file), (character) => character.charCodeAt(0))));
  const layoutAt = (zoom) => layoutText(shaper, fonts, "A link, SPICE किताब مُحَمَّد", {
    size: 24 * zoom,
    width: 150 * zoom,
    spans: [
      { start: 2, end: 6, underline: true, color: "#06c" },
      { start: 8, end: 13, fonts: [fonts[3]], strikeThrough: true },
      { start: 15, end: 16, color: "#f00" },
      { start: 21, end: 22, color: "#0a0" },
    ],
  });
  const size = { width: 300, height: 240 };
  const canvas = kind === "OffscreenCanvas" ? new OffscreenCanvas(300, 240) : Object.assign(document.createElement("canvas"), size);
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, 300, 240);
  context.fillStyle = "#402010";
  context.scale(2, 2);
  context.rect(0, 0, 5, 5);
  renderCanvas(context, layoutAt(1));
  const drawn = { ...size, channels: 4, data: context.getImageData(0, 0, 300, 240).data };
  const own = renderRgba(layoutAt(2), { frame: { x: 0, y: 0, ...size }, background: "#fff", foreground: "#402010" });
  const state = [context.fillStyle, context.getTransform().a, context.isPointInPath(9, 9)];
  return { state, pictures: [drawn, own].map((picture) => btoa(String.fromCharCode(...encodePng(picture)))) };
};`;

let browser: Browser;
let page: Page;
beforeAll(async () => {
  const stdin = { contents: PROGRAM, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const tsconfig = fileURLToPath(new URL("../../../tsconfig.json", import.meta.url));
  const { outputFiles } = await build({ stdin, tsconfig, bundle: true, write: false, logLevel: "error" });
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

test.each(["a canvas element", "OffscreenCanvas"])("%s at twice the size, whose state and path stay", async (kind) => {
  const files = FONTS.map((name) =>
    Buffer.from(npmFont(`@expo-google-fonts/${name}_400Regular.ttf`)).toString("base64"),
  );
  const { state, pictures } = await page.evaluate((values) => globalThis.draw(...values), [files, kind]);
  const [drawn, own] = pictures.map((file) => readPng(Buffer.from(file, "base64")));
  expect(state).toEqual(["#402010", 2, true]);
  expect(differingShare(own, BLANK, 64)).toBeGreaterThan(0.05);
  expect(differingShare(drawn, own, 64)).toBeLessThan(0.0005);
  // The reordered vowel sign and the Arabic mark have their colours.
  for (const color of ["255,0,0", "0,170,0"]) expect(drawn.data.join()).toContain(`,${color},255,`);
});
