// Small fonts that several of this package's tests share.
import { loadFont } from "@x/font";
import { buildFont, bytes, counted, f2dot14, fixed, layoutTable, offset24, offset32 } from "@x/font-builder";

/** `a` to `z` are glyphs 1 to 26. */
export const LETTERS = "abcdefghijklmnopqrstuvwxyz";
export const [a, b, c, d, e, f, g, h] = [1, 2, 3, 4, 5, 6, 7, 8];

export const fontBytes = (tables) => buildFont({ characters: LETTERS, tables });
export const fontWith = (tables) => loadFont(fontBytes(tables));

/** A table whose one feature, which is on by default in any direction, has the first lookup. The others are for nesting. */
export const firstLookupOn = (...lookups) => layoutTable({ features: { ccmp: [0] }, lookups });

/** Two axes that run from -100 to 100, so that a value is its normalized coordinate in hundredths. */
export const FVAR = [
  [1, 0, 16, 2, 2, 20, 0, 12],
  ["wght", "wdth"].map((tag) => [tag, [-100, 0, 100].map(fixed), 0, 256]),
];

/** An item variation store with one subtable, whose rows have these deltas at the top of the first axis. */
export function variationStore(deltas) {
  const regions = [2, 1, [0, 1, 1, 0, 0, 0].map(f2dot14)];
  return [1, offset32(regions), counted([offset32([deltas.length, 1, counted([0]), deltas])])];
}

/** The conditions of formats 2 to 5. */
export const valueCondition = (value, inner) => [2, value, 0, inner];
export const allOf = (...conditions) => [3, bytes(conditions.length), conditions.map(offset24)];
export const anyOf = (...conditions) => [4, bytes(conditions.length), conditions.map(offset24)];
export const not = (condition) => [5, offset24(condition)];
