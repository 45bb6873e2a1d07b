// Small fonts that several of this package's tests share.
import { loadFont } from "@x/font";
import { buildFont, bytes, fvarTable, itemVariationStore, layoutTable, offset24 } from "@x/font-builder";

/** `a` to `z` are glyphs 1 to 26. A space, ZWNJ and ZWJ follow them. */
export const LETTERS = "abcdefghijklmnopqrstuvwxyz";
export const [a, b, c, d, l, m, n, o, x, y, z] = [..."abcdlmnoxyz"].map((letter) => LETTERS.indexOf(letter) + 1);

export const fontBytes = (tables) => buildFont({ characters: `${LETTERS} \u200c\u200d`, tables });
export const fontWith = (tables) => loadFont(fontBytes(tables));

/** A table whose one feature, which is on by default in any direction, has the first lookup. The others are for nesting. */
export const firstLookupOn = (...lookups) => layoutTable({ features: { ccmp: [0] }, lookups });

/** Two axes that run from -100 to 100, so that a value is its normalized coordinate in hundredths. */
export const FVAR = fvarTable({ wght: [-100, 0, 100], wdth: [-100, 0, 100] });

/** An item variation store with one subtable, whose rows have these deltas at the top of the first axis. */
export const variationStore = (deltas) => itemVariationStore([[1, 0]], [deltas.map((delta) => [delta])]);

/** The conditions of formats 2 to 5. */
export const valueCondition = (value, inner) => [2, value, 0, inner];
export const allOf = (...conditions) => [3, bytes(conditions.length), conditions.map(offset24)];
export const anyOf = (...conditions) => [4, bytes(conditions.length), conditions.map(offset24)];
export const not = (condition) => [5, offset24(condition)];
