import { createShaper, loadFont } from "@x/core";
import { buildFont, fixed, glyfTables, simpleGlyph } from "@x/font-builder";
import { encode } from "fast-png";

const shaper = createShaper();

/** Clockwise, as TrueType fills. */
export const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];

const zeros = (count) => new Array(count).fill(0);

/** `glyphs` holds the contours of "a", "b" and so on, which are glyphs 1, 2 and so on. Browsers accept the font. */
export function outlineFont(glyphs, tables = {}, advance = 1000) {
  const all = [[], ...glyphs];
  const bearing = (contours) => (contours.length ? Math.min(...contours.flat().map(([x]) => x)) : 0);
  return buildFont({
    characters: "abcdefghijklmnopqrstuvwxyz".slice(0, glyphs.length),
    glyphCount: all.length,
    tables: {
      ...glyfTables(all.map((contours) => (contours.length ? simpleGlyph(...contours) : []))),
      hmtx: all.map((contours) => [advance, bearing(contours)]),
      maxp: [fixed(1), all.length, 100, 100, 0, 0, 1, zeros(8)],
      name: [0, 0, 6],
      post: [fixed(3), zeros(14)],
      "OS/2": [0, 500, 400, 5, zeros(25), "NONE", 0x40, 97, 122, 800, -200, 0, 800, 200],
      ...tables,
    },
  });
}

/** A run of `text`, at 10 font units to the pixel unless `size` says otherwise. */
export function place(bytes, text, { size = 100, variations, direction, ...rest } = {}) {
  const font = loadFont(bytes).with({ variations });
  return { font, glyphs: shaper.shape(font, text, { direction }), size, ...rest };
}

/** The em square above the baseline, at size 100. */
export const EM = { x: 0, y: -100, width: 100, height: 100 };

/** An image of two by two squares: red and green above, blue and `last` below. */
export function quarteredPng(side, last = [0, 0, 0, 0]) {
  const colors = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], last];
  const half = (value) => (2 * value >= side ? 1 : 0);
  const pixels = Array.from(
    { length: side * side },
    (_, at) => colors[half(at % side) + 2 * half(Math.floor(at / side))],
  );
  return encode({ width: side, height: side, data: Uint8Array.from(pixels.flat()) });
}
