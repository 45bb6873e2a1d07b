// The outlines on a page, read back from the file with harfbuzzjs, and those that harfbuzzjs expects there.
import { buildFont } from "@x/font-builder";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { decodePDFRawStream, PDFArray, PDFDocument, PDFName } from "pdf-lib";
import { expect } from "vitest";

const at = (dictionary, ...keys) =>
  keys.reduce((found, key) => found?.lookup(typeof key === "number" ? key : PDFName.of(key)), dictionary);
const bytesOf = (stream) => decodePDFRawStream(stream).decode();

function readFont(dictionary) {
  const descendant = at(dictionary, "DescendantFonts", 0);
  const [trueType, cff] = ["FontFile2", "FontFile3"].map((key) => at(descendant, "FontDescriptor", key));
  if (!descendant) return undefined;
  const widths = at(descendant, "W", 1).asArray();
  const program = bytesOf(trueType ?? cff);
  const sfnt = trueType ? program : buildFont({ glyphCount: widths.length, tables: { "CFF ": program } });
  return { program, isCff: !trueType, widths: widths.map((width) => width.asNumber()), font: openReferenceFont(sfnt) };
}

/** A page's content, and its composite fonts by their names there. */
export async function readPage(file, index = 0) {
  const { node } = (await PDFDocument.load(new Uint8Array(file))).getPage(index);
  const contents = node.Contents();
  const streams = contents instanceof PDFArray ? contents.asArray().map((_, at) => contents.lookup(at)) : [contents];
  const named = at(node.Resources(), "Font");
  const fonts = (named?.keys() ?? []).map((name) => [name.asString(), readFont(named.lookup(name))]);
  const content = streams.map((stream) => Buffer.from(bytesOf(stream)).toString("latin1")).join("\n");
  return { content, fonts: new Map(fonts.filter(([, font]) => font)) };
}

/** The ends and control points of each segment of a glyph, in points, as x and y in turn. */
function outline(font, glyph, size, x, y, stretch = 1) {
  const scale = size / font.face.upem;
  const values = font.glyphToJson(glyph).flatMap((command) => command.values);
  return values.map((value, index) => (index % 2 ? y + value * scale : x + value * scale * stretch));
}

/** For upright text. The y is from the bottom of the page. */
export async function inkOf(file) {
  const { content, fonts } = await readPage(file);
  const ink = [];
  let [current, size, stretch, line, pen] = [undefined, 0, 1, [0, 0], 0];
  for (const operation of content.split("\n")) {
    const operands = operation.split(" ");
    const operator = operands.pop();
    if (operator === "Tf") [current, size] = [fonts.get(operands[0]), Number(operands[1])];
    if (operator === "Tz" || operator === "Q") stretch = (operands[0] ?? 100) / 100;
    if (operator === "Tm") line = operands.slice(4).map(Number);
    if (operator === "Td") line = line.map((value, axis) => value + Number(operands[axis]));
    if (operator === "Tm" || operator === "Td") pen = line[0];
    if (operator !== "TJ" || !current) continue;
    for (const [, codes, back] of operation.matchAll(/<(\w+)>|(-?[\d.]+)/g)) {
      pen -= ((back ?? 0) * size * stretch) / 1000;
      for (const code of codes?.match(/..../g).map((digits) => Number.parseInt(digits, 16)) ?? []) {
        ink.push(...outline(current.font, code, size, pen, line[1], stretch));
        pen += (current.widths[code] * size * stretch) / 1000;
      }
    }
  }
  return ink;
}

/** Sets runs of `[font of harfbuzzjs, text, options]` from left to right. */
export function referenceLine(runs, size, x, y) {
  const glyphs = [];
  let pen = x;
  for (const [font, text, options] of runs) {
    const scale = size / font.face.upem;
    for (const { glyph, xAdvance, xOffset, yOffset } of referenceShape(font, text, options)) {
      glyphs.push({ font, glyph, x: pen + xOffset * scale, y: y + yOffset * scale });
      pen += xAdvance * scale;
    }
  }
  const ink = glyphs.flatMap(({ font, glyph, x, y }) => outline(font, glyph, size, x, y));
  return { glyphs, ink, width: pen - x };
}

export function expectSameInk(actual, expected, tolerance = 0.01) {
  expect(expected.length).toBeGreaterThan(0);
  expect(actual.length).toBe(expected.length);
  expect(actual.reduce((most, value, index) => Math.max(most, Math.abs(value - expected[index])), 0)).toBeLessThan(
    tolerance,
  );
}

/** The same, for text whose parts may be drawn in any order. */
export function expectSameInkInAnyOrder(actual, expected) {
  for (const axis of [0, 1]) {
    const sorted = (ink) => ink.filter((_, index) => index % 2 === axis).sort((a, b) => a - b);
    expectSameInk(sorted(actual), sorted(expected));
  }
}
