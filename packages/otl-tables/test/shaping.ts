import { createShaper, loadFont } from "@x/core";
import { gdefTable, layoutTable } from "@x/font-builder";
import { serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect } from "vitest";
import { a, b, c, d, fontBytes, LETTERS, l, m, n, o } from "./fonts.ts";

export const shaper = createShaper();

/** `l` is a ligature, and `m`, `n` and `o` are marks. */
export const DEFINITIONS = {
  bases: [a, b, c, d],
  ligatures: [l],
  marks: [m, n, o],
  markAttachmentClasses: { [m]: 1, [n]: 2 },
  markSets: [[m], [n, o]],
};
export const GDEF = gdefTable(DEFINITIONS);

/** Without GPOS, marks would be placed by a fallback that harfbuzzjs lacks. */
const NO_POSITIONING = layoutTable({ features: {}, lookups: [] });

/** Shapes with our engine, and checks that harfbuzzjs gives the same, so that it vouches for each expected value. */
export function shapeChecked(bytes, text, options = {}, settings = {}) {
  const run = [...shaper.shape(loadFont(bytes).with(settings), text, options)];
  expect(serialize(run, true)).toBe(serialize(referenceShape(openReferenceFont(bytes, settings), text, options), true));
  return run;
}

const letterOf = ({ glyph }) => LETTERS[glyph - 1] ?? " ";

/** The glyphs, as the letters that they stand for. An invisible glyph is a space. */
export function substitute(GSUB, text, options, settings, tables) {
  return shapeChecked(fontBytes({ GDEF, GSUB, GPOS: NO_POSITIONING, ...tables }), text, options, settings)
    .map(letterOf)
    .join("");
}

/** Each glyph as its letter, then `@x,y` if it has an offset, then its advance if that is not 500. */
export function describePositions(run) {
  const describe = (item) => {
    const advance = item.xAdvance + item.yAdvance;
    return `${letterOf(item)}${item.xOffset || item.yOffset ? `@${item.xOffset},${item.yOffset}` : ""}${advance === 500 ? "" : `+${advance}`}`;
  };
  return [...run].map(describe).join(" ");
}

export function position(GPOS, text, options, settings, tables) {
  return describePositions(shapeChecked(fontBytes({ GDEF, GPOS, ...tables }), text, options, settings));
}
