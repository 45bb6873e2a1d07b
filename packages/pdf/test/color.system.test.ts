// Three readers draw colour glyphs from our files. They must look as our own pixels do, and copy as text.
import { createCanvas } from "@napi-rs/canvas";
import { loadFont, shaper } from "@x/all";
import { sbixTable } from "@x/font-builder";
import { withShaper } from "@x/pdf";
import { glyphPaint, renderRgba } from "@x/render";
import { npmFont } from "@x/testing";
import { BLANK, differingShare, pixel, readPng } from "@x/testing/pictures";
import { expect, test } from "vitest";
import { COLOR_SAMPLES } from "../../render/test/color-samples.ts";
import { outlineFont, place, quarteredPng, rectangle } from "../../render/test/fonts.ts";
import { SVG_SAMPLES, svgFont } from "../../render/test/svg-samples.ts";
import { pdfjsPicture, pdfjsText, pdfkitFile } from "./documents.ts";
import { pdfiumPicture, pdfiumText } from "./pdfium.ts";
import { poppler, popplerText } from "./poppler.ts";
import { bitmapEmoji, fontPath } from "./samples.ts";

const SIDE = 240;
const FOREGROUND = "#804090";
const READERS = {
  poppler: (file) => readPng(poppler("pdftoppm", file, "-png", "-r", "72", "-")),
  "pdf.js": pdfjsPicture,
  PDFium: pdfiumPicture,
};

function fileOf({ font, size }, text, settings = {}) {
  const options = { baseline: "alphabetic", lineBreak: false };
  return pdfkitFile(
    (doc) => withShaper(doc, shaper, settings).font(font, size).fillColor(FOREGROUND).text(text, 20, 200, options),
    {
      size: [SIDE, SIDE],
    },
  );
}

/** The share of pixels whose colour is nowhere near them in the other picture. Readers move edges by up to a pixel. */
function strayShare(one, other, tolerance) {
  const steps = [-1, 0, 1];
  let count = 0;
  for (let at = 0; at < (SIDE - 2) ** 2; at++) {
    const [x, y] = [1 + (at % (SIDE - 2)), 1 + Math.floor(at / (SIDE - 2))];
    const isStray = (channel) => {
      const value = one.data[(y * SIDE + x) * one.channels + channel];
      const valueAt = (dx, dy) => other.data[((y + dy) * SIDE + x + dx) * other.channels + channel];
      if (Math.abs(value - valueAt(0, 0)) <= tolerance) return false;
      const near = steps.flatMap((dx) => steps.map((dy) => valueAt(dx, dy)));
      return value < Math.min(...near) - tolerance || value > Math.max(...near) + tolerance;
    };
    if (isStray(0) || isStray(1) || isStray(2)) count++;
  }
  return count / SIDE ** 2;
}

async function compare(bytes, text, { size = 200, isBlank = false, share = 0.01, settings = {} } = {}) {
  const run = place(bytes, text, { size, variations: { wght: 700 } });
  const frame = { x: -20, y: -200, width: SIDE, height: SIDE };
  const expected = renderRgba(run, { frame, background: "#fff", foreground: FOREGROUND });
  expect(differingShare(expected, BLANK, 24) < 0.02, "blank").toBe(isBlank);
  const file = await fileOf(run, text, settings);
  for (const [reader, draw] of Object.entries(READERS)) {
    const picture = await draw(file);
    expect.soft(strayShare(picture, expected, 24) + strayShare(expected, picture, 24), reader).toBeLessThan(share);
  }
}

test.each(Object.keys(COLOR_SAMPLES))("COLR: %s", (name) => {
  // There the stripes grow finer than any pixel.
  const share = /touching circles, re/.test(name) ? 0.04 : 0.01;
  return compare(COLOR_SAMPLES[name], "a", { isBlank: name === "composite mode 0", share });
});

test.each(["A", "8"])("a real COLR font: %s", (text) =>
  compare(npmFont("@expo-google-fonts/honk/400Regular/Honk_400Regular.ttf"), text),
);

test.each(["😀", "🦜", "👩🏽‍🚀"])("CBDT: %s", (text) => compare(bitmapEmoji(), text, { size: 109 }));

const sbixFont = (image) =>
  outlineFont([[], [rectangle(0, 0, 9, 9)]], { sbix: sbixTable(3, { 200: { 1: { ...image, origin: [20, -10] } } }) });

test("sbix", () => compare(sbixFont({ file: quarteredPng(120) }), "a"));

test("sbix with a JPEG image, which stays as it is", async () => {
  const canvas = createCanvas(100, 100);
  Object.assign(canvas.getContext("2d"), { fillStyle: "#f00" }).fillRect(0, 0, 100, 50);
  const jpeg = canvas.toBuffer("image/jpeg");
  const file = await fileOf(place(sbixFont({ file: jpeg, type: "jpg " }), "a", { size: 200 }), "a");
  expect(file.includes(jpeg)).toBe(true);
  for (const draw of Object.values(READERS)) {
    const picture = await draw(file);
    const isLit = (y) => pixel(picture, 90, y).map((channel) => channel > 128);
    expect([isLit(130).slice(0, 3), isLit(190).slice(0, 3)]).toEqual([
      [true, false, false],
      [false, false, false],
    ]);
  }
});

test("emoji copy as typed, among other text and past the 255 codes of one font", async () => {
  const many = Array.from({ length: 300 }, (_, at) => String.fromCodePoint(0x1f400 + at)).filter((sign) =>
    /\p{Emoji_Presentation}/u.test(sign),
  );
  const faces = Array.from({ length: 60 }, (_, at) => String.fromCodePoint(0x1f600 + at));
  const line = "Go 😀 on 👩🏽‍🚀 and 👨‍👩‍👧 in 🇮🇳";
  const file = await pdfkitFile((doc) =>
    doc.font([fontPath("Amiri"), loadFont(bitmapEmoji())], 10).text(`${line}\n${[...many, ...faces].join("")}`),
  );
  expect(file.toString("latin1").match(/\/Type3/g)).toHaveLength(2);
  for (const text of [popplerText(file), await pdfjsText(file), await pdfiumText(file)]) {
    const [first, ...rest] = text.split(/\r?\n/);
    expect([first, rest.join("").replace(/\s/g, "")]).toEqual([line, [...many, ...faces].join("")]);
  }
});

test.each(["fill rules", "opacity", "round joins", "a focus", "clipped clips", "images", "a JPEG"])("SVG: %s", (name) =>
  compare(svgFont(SVG_SAMPLES[name]), "a", { settings: { glyphPaint } }),
);
