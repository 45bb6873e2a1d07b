// Pieces of fonts in which many offsets lead to the same bytes, as no sound builder would lay them out.
import { loadFont, shape } from "@x/all";
import { buildFont, encode, f2dot14, fvarTable, gdefTable, offset32, uint32 } from "@x/font-builder";

export const [A, B, MARK, JOINER] = [1, 2, 3, 4];
export const ALL_GLYPHS = [2, 1, 0, 0xffff, 0];
export const only = (glyph) => [1, 1, glyph];

/** `count` words, from a number or from a function of their index. */
export function words(count, value) {
  const result = Buffer.alloc(2 * count);
  for (let index = 0; index < count; index++) {
    result.writeUInt16BE((typeof value === "number" ? value : value(index)) & 0xffff, 2 * index);
  }
  return result;
}

export const repeated = (count, record) => Buffer.alloc(count * encode(record).length, encode(record));

/** A count, then that many offsets to one table. They count from `before` bytes ahead of the list. */
export const sharing = (count, table, before = 0) => [count, words(count, before + 2 + 2 * count), encode(table)];

/** A subtable of format 1 for the covered glyphs, which has one set. */
export const withSet = (coverage, set) => [1, 8, 1, 8 + encode(coverage).length, coverage, set];

/**
 * A GSUB or GPOS table. Each of `lookups` is listed `copies` times, and lists its `subtable` `count` times.
 * Every feature has the lookups from 0 up to `used`, and the rest can only be nested.
 */
export function sharedLayout(lookups, { used, tags = ["ccmp"], script = "DFLT", variations } = {}) {
  const total = lookups.reduce((sum, { copies = 1 }) => sum + copies, 0);
  // Extension subtables let the real ones lie far away.
  const heads = lookups.map(({ count = 1 }) => 6 + 2 * count + 8);
  const bodies = lookups.map(({ subtable }) => encode(subtable));
  const sum = (sizes) => sizes.reduce((all, size) => all + size, 0);
  const entries = lookups.map(({ copies = 1 }, index) => words(copies, 2 + 2 * total + sum(heads.slice(0, index))));
  const tables = lookups.map(({ type, flags = 0, count = 1, extension = 7 }, index) => {
    const distance = 8 + sum(heads.slice(index + 1)) + sum(bodies.slice(0, index).map(({ length }) => length));
    return [extension, flags, count, words(count, 6 + 2 * count), 1, type, uint32(distance)];
  });
  const scripts = encode([1, script, 8, 4, 0, 0, 0xffff, tags.length, words(tags.length, (index) => index)]);
  const listed = used ?? total;
  const records = tags.map((tag) => [tag, 2 + 6 * tags.length]);
  const features = encode([tags.length, records, 0, listed, words(listed, (index) => index)]);
  const offsets = [14, 14 + scripts.length, 14 + scripts.length + features.length];
  return [1, 1, offsets, offset32(variations), scripts, features, total, entries, tables, bodies];
}

/** Turns "a" into these glyphs. */
export const expansion = (count, glyph) => ({ type: 2, subtable: withSet(only(A), [count, words(count, glyph)]) });

/** An ItemVariationStore whose 2,000 subtables are all one, with a sum over 65,535 regions of 2 axes. */
export function costlyStore() {
  const regions = encode([2, 1, repeated(2, [0, 1, 1].map(f2dot14))]);
  const data = [1, 0, 0xffff, words(0xffff, 0), new Uint8Array(0xffff).fill(0xff)];
  const count = 2000;
  return [1, uint32(8 + 4 * count), count, repeated(count, uint32(8 + 4 * count + regions.length)), regions, data];
}

export const FVAR = fvarTable({ wght: [0, 0, 1], wdth: [0, 0, 1] });
export const BOLD = { variations: { wght: 1, wdth: 1 } };
export const MARK_CLASSES = gdefTable({ bases: [A, B], marks: [MARK] });

export function fontOf(tables, description = {}) {
  return loadFont(buildFont({ characters: "ab\u0316\u200d", tables, ...description }));
}

/** Builds the font, and gives the call that is under test. */
export function shaping(tables, { text = "a", settings, description, ...options } = {}) {
  const font = fontOf(tables, description);
  return () => shape(font.with(settings), text, options).length;
}
