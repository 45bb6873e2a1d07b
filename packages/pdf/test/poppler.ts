import { spawnSync } from "node:child_process";
import { readPng } from "@x/testing/pictures";
import PDFDocument from "pdfkit";
import { expect } from "vitest";
import { finish, PAGE_HEIGHT } from "./documents.ts";

/** Runs one of poppler's programs on a file. A complaint of its about the file fails the test. */
export function poppler(program, file, ...args) {
  const { stdout, stderr, status, error } = spawnSync(program, args, { input: file, maxBuffer: 1 << 28 });
  if (error?.code === "ENOENT") throw new Error(`${program} is missing: install the Debian package poppler-utils`);
  if (status !== 0 || stderr.length > 0) throw new Error(`${program} failed: ${error ?? stderr}`);
  return stdout;
}

/** pdftotext puts embedding controls where the direction changes, and may move a space past one. They become spaces. */
export function popplerText(file, ...args) {
  return poppler("pdftotext", file, ...args, "-", "-")
    .toString()
    .replace(/[\u202a-\u202c]/g, " ");
}

export const popplerFonts = (file) => poppler("pdffonts", file, "-").toString().trim().split("\n").slice(2);

/** The top of the first page, at four pixels to the point. */
function pictureOf(file) {
  return readPng(poppler("pdftoppm", file, "-png", "-gray", "-r", "288", "-l", "1", "-H", "800", "-"));
}

/** How many of one picture's black pixels have no ink near them in the other. Poppler moves glyphs by up to a pixel. */
function strayInk({ data, width, channels }, other) {
  const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => (row * width + column) * channels));
  let count = 0;
  for (let at = 0; at < data.length; at += channels) {
    if (data[at] < 64 && around.every((step) => other.data[at + step] > 224)) count++;
  }
  return count;
}

/** Compares the page with one on which the glyphs of `referenceLine` are filled as paths. */
export async function expectPicture(file, glyphs, size) {
  const doc = new PDFDocument();
  for (const { font, glyph, x, y } of glyphs) {
    const [path, scale] = [asCubic(font, glyph), size / font.face.upem];
    if (path)
      doc
        .save()
        .transform(scale, 0, 0, -scale, x, PAGE_HEIGHT - y)
        .path(path)
        .fill()
        .restore();
  }
  const [actual, expected] = [pictureOf(file), pictureOf(await finish(doc))];
  expect(expected.data.includes(0)).toBe(true);
  expect([strayInk(actual, expected), strayInk(expected, actual)]).toEqual([0, 0]);
}

/** SVG path data with only the curves that PDF has. */
function asCubic(font, glyph) {
  let pen = [0, 0];
  const commands = font.glyphToJson(glyph).map(({ type, values }) => {
    const [from, to] = [pen, values.slice(-2)];
    pen = to;
    if (type !== "Q") return type + values.join(" ");
    const control = (end) => end.map((value, axis) => (value + 2 * values[axis]) / 3);
    return `C${[...control(from), ...control(to), ...to].join(" ")}`;
  });
  return commands.join("");
}
