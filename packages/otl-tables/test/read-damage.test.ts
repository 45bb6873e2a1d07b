import { LimitError } from "@x/buffer";
import { loadFont } from "@x/font";
import {
  bytes,
  counted,
  encode,
  gdefTable,
  hexBytes,
  layoutTable,
  lookupOf,
  offset16,
  singleSubstitution,
  uint24,
  variationIndex,
} from "@x/font-builder";
import { ligatureCarets, readBase, readGdef, readGpos, readGsub, readKern } from "@x/otl-tables";
import { AMIRI, npmFont } from "@x/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { firstLookupOn, fontWith, not } from "./fonts.ts";

const READERS = { GSUB: readGsub, GPOS: readGpos, GDEF: readGdef, BASE: readBase, kern: readKern };
const subtablesOf = (table) => table?.lookups?.flatMap(({ subtables }) => subtables);
const repeated = (count, item) => new Array(count).fill(item);

describe("absent tables and null offsets", () => {
  test.each(Object.keys(READERS))("a font without %s, or with a later version", (tag) => {
    expect(READERS[tag](fontWith({}))).toBeUndefined();
    const font = fontWith({ [tag]: [2, repeated(9, 0)] });
    expect(READERS[tag](font)).toBeUndefined();
    expect(font.problems).toEqual([{ table: tag, reason: "version 2 is unknown" }]);
  });

  test("a header of null offsets is an empty table", () => {
    const header = [1, 1, repeated(7, 0)];
    const font = fontWith({ GSUB: header, GDEF: header, BASE: header });
    expect(readGsub(font)).toEqual({ scripts: [], features: [], lookups: [], featureVariations: [] });
    expect(Object.values(readGdef(font)).flatMap((part) => [...part])).toEqual([]);
    expect(readBase(font)).toEqual({ horizontal: new Map(), vertical: new Map() });
    expect(font.problems).toEqual([]);
  });

  test("null records keep the indices of the others", () => {
    const lists = [counted([["latn", 0]]), counted([["liga", 0]]), counted([0, offset16([1, 0, counted([0])])])];
    const font = fontWith({ GSUB: [1, 0, lists.map(offset16)] });
    expect(readGsub(font)).toMatchObject({
      scripts: [{ tag: "latn", defaultLanguageSystem: undefined, languageSystems: [] }],
      features: [{ tag: "liga", lookupIndices: [] }],
      lookups: [
        { type: 0, subtables: [] },
        { type: 1, subtables: [] },
      ],
    });
    expect(font.problems).toEqual([]);
  });

  test.each([
    ["GSUB", [1, 2, 3, 4, 5, 6, 8]],
    ["GPOS", [1, 2, 3, 4, 5, 6, 7, 8]],
  ])("each type of %s subtable may hold only null offsets", (tag, types) => {
    const font = fontWith({ [tag]: firstLookupOn(...types.map((type) => lookupOf(type, [1, repeated(7, 0)]))) });
    expect(subtablesOf(READERS[tag](font))).toHaveLength(types.length);
    expect(font.problems).toEqual([]);
  });
});

describe("damage is left out and reported", () => {
  test.each([
    ["an unknown type", lookupOf(12, [1]), 0, /no known type and format/],
    ["an unknown format", lookupOf(2, [2, 0, 0]), 0, /no known type and format/],
    [
      "an extension of an extension",
      lookupOf(7, hexBytes("0001 0007 00000008 0001 0001 00000000")),
      0,
      /no known type/,
    ],
    ["a count past the end", lookupOf(1, [2, 0, 0xffff]), 1, /runs past the end/],
    ["an offset past the end", lookupOf(1, [1, 0xffff, 1]), 1, /leads outside/],
    ["an unknown coverage format", lookupOf(1, [1, offset16([3, 0]), 1]), 1, /coverage format 3/],
  ])("%s", (_, lookup, count, reason) => {
    const font = fontWith({ GSUB: firstLookupOn(singleSubstitution({ 1: 2 }), lookup) });
    expect(readGsub(font).lookups.map(({ subtables }) => subtables.length)).toEqual([1, count]);
    expect(font.problems).toEqual([{ table: "GSUB", reason: expect.stringMatching(reason) }]);
  });
});

describe("a table that states a vast amount", () => {
  /** A count, and that many offsets to the one table that follows them. `before` bytes precede the count. */
  const sharing = (count, before, table) => [counted(repeated(count, before + 2 + 2 * count)), table];
  const variationsWith = (condition) =>
    layoutTable({ features: {}, lookups: [], variations: [{ conditions: [condition] }] });
  const everyGlyph = [0, 0xffff, 0];

  test.each([
    [
      "overlapping ranges",
      "GSUB",
      firstLookupOn(lookupOf(1, [1, offset16([2, counted(repeated(5000, everyGlyph))]), 1])),
    ],
    ["a matrix of empty pairs", "GPOS", firstLookupOn(lookupOf(2, [2, 0, 0, 0, 0, 0, 0xffff, 0xffff]))],
    [
      "ligatures shared by every glyph",
      "GSUB",
      firstLookupOn(
        lookupOf(4, [1, offset16([2, counted([everyGlyph])]), sharing(9000, 4, sharing(9000, 0, [1, 2, 3]))]),
      ),
    ],
    [
      "conditions that double at each level",
      "GSUB",
      variationsWith([repeated(50, [3, bytes(2), uint24(9), uint24(9)]), 0]),
    ],
    ["conditions nested deeply", "GSUB", variationsWith(repeated(100, not).reduce((inner, wrap) => wrap(inner), [0]))],
  ])("%s: LimitError", (_, tag, table) => {
    expect(() => subtablesOf(READERS[tag](fontWith({ [tag]: table })))).toThrow(LimitError);
  });

  test("shared lookups and subtables are decoded once", () => {
    const lookup = [1, 0, sharing(9000, 4, encode([1, offset16([2, counted([everyGlyph])]), 1]))];
    const { lookups } = readGsub(fontWith({ GSUB: [1, 0, 0, 0, offset16(sharing(9000, 0, lookup))] }));
    expect(lookups[8999].subtables[8999].substitutes.size).toBe(65_536);
    expect(lookups[8999].subtables[8999]).toBe(lookups[0].subtables[0]);
  });

  test("carets with over 1,024 delta sets: LimitError", () => {
    const carets = Array.from({ length: 1025 }, (_, inner) => ({ coordinate: 0, device: variationIndex(0, inner) }));
    expect(() => ligatureCarets(fontWith({ GDEF: gdefTable({ carets: { 1: carets } }) }), 1)).toThrow(LimitError);
  });
});

test("a real table with random damage gives data or LimitError", () => {
  const { face } = loadFont(npmFont(AMIRI));
  const edits = fc.array(fc.tuple(fc.nat(4000), fc.nat(255)), { minLength: 1, maxLength: 40, size: "max" });
  const property = fc.property(
    fc.constantFrom("GSUB", "GPOS", "GDEF"),
    edits,
    fc.nat(20_000),
    (tag, changes, length) => {
      const table = encode(face.table(tag).subarray(0, 20 + length));
      for (const [address, byte] of changes) table[2 + address] = byte;
      try {
        const decoded = READERS[tag](fontWith({ [tag]: table }));
        expect(subtablesOf(decoded) ?? decoded.markGlyphSets).not.toContain(undefined);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 20 });
});
