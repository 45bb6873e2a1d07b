import { lookupEntries, readBinarySearchTable, readFeatureNames, readLanguageTags, readLookupTable } from "@x/aat";
import { FontError } from "@x/buffer";
import { aatLookup, encode, featTable, hexBytes, ltagTable } from "@x/font-builder";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

describe("binary search tables", () => {
  const units = "0003 aaaa  0007 bbbb  0009 cccc";

  test.each([
    ["counted", `0004 0004 0010 0002 0000 ${units} ffff 0000`],
    ["not counted", `0004 0003 0008 0001 0004 ${units} ffff 0000`],
    ["repeated", `0004 0005 0010 0002 0004 ${units} ffff 0000 ffff 0000`],
    ["missing, with wrong search fields", `0004 0003 0000 0009 ffff ${units}`],
  ])("a terminator that is %s", (_, digits) => {
    const table = readBinarySearchTable(hexBytes(digits));
    expect([table.unitSize, table.unitCount, table.unitsOffset]).toEqual([4, 3, 10]);
    expect([2, 3, 7, 8, 9, 0xffff].map(table.find)).toEqual([-1, 10, 14, -1, 18, -1]);
  });

  test("a segment that ends at 0xFFFF is no terminator", () => {
    const table = readBinarySearchTable(hexBytes("dead 0004 0001 0004 0005 0006 ffff fff0"), 2, 2);
    expect(table).toMatchObject({ unitCount: 1, searchRange: 4, entrySelector: 5, rangeShift: 6 });
    expect([0xffef, 0xfff0].map(table.find)).toEqual([-1, 12]);
  });
});

describe("lookup tables", () => {
  // Laid out from the specification, after two bytes of something else. Each has glyphs 2 and 3, and some have 5.
  test.each([
    [0, "0000  0000 0000 0007 0008", { 0: 0, 1: 0, 2: 7, 3: 8 }],
    [2, "0002  0006 0002 000c 0001 0000  0003 0002 0007  0005 0005 0009  ffff ffff 0000", { 2: 7, 3: 7, 5: 9 }],
    [2, "0002  0008 0001 0008 0000 0000  0003 0002 0007 eeee", { 2: 7, 3: 7 }],
    [4, "0004  0006 0002 000c 0001 0000  0003 0002 0018  ffff ffff 0000  0007 0008", { 2: 7, 3: 8 }],
    [6, "0006  0004 0003 0008 0001 0004  0002 0007  0003 0008  0005 0009  ffff 0000", { 2: 7, 3: 8, 5: 9 }],
    [8, "0008  0002 0002  0007 0008 eeee", { 2: 7, 3: 8 }],
    [10, "000a  0001 0002 0002  07 08 ee", { 2: 7, 3: 8 }],
    [10, "000a  0002 0002 0002  0007 f008", { 2: 7, 3: 0xf008 }],
    [10, "000a  0004 0002 0002  00000007 f0000008", { 2: 7, 3: 0xf0000008 }],
    [10, "000a  0008 0002 0002  0000000000000007 0001000000000008", { 2: 7, 3: 2 ** 48 + 8 }],
  ])("format %i: %s", (format, digits, expected) => {
    const table = readLookupTable(hexBytes(`dead ${digits}`), 2);
    expect(table.format).toBe(format);
    expect(Object.fromEntries(lookupEntries(table))).toEqual(expected);
  });

  test("format 0 ends at the font's number of glyphs", () => {
    const table = readLookupTable(hexBytes("0000 0007 0008 eeee"), 0, { glyphCount: 2 });
    expect([1, 2].map(table.get)).toEqual([8, undefined]);
  });

  test("an 8-byte value can be read exactly", () => {
    const bytes = hexBytes("000a 0008 0005 0001 ffffffffffffffff");
    const { valueOffset, valueSize } = readLookupTable(bytes);
    expect([valueSize, valueOffset(4), new DataView(bytes.buffer).getBigUint64(valueOffset(5))]).toEqual([
      8,
      -1,
      2n ** 64n - 1n,
    ]);
  });

  test.each([0, 2, 4, 6, 8, 10] as const)("format %i gives back any map, and no truncation does", (format) => {
    const maps = fc.dictionary(fc.nat(30).map(String), fc.integer({ min: 1, max: 3 }), { minKeys: 1 });
    const property = fc.property(maps, fc.constantFrom(2, 4), (map, valueSize) => {
      const options = { valueSize, glyphCount: 31 };
      const bytes = encode(aatLookup(map, { ...options, format }));
      const table = readLookupTable(bytes, 0, options);
      for (let glyph = 0; glyph < 33; glyph++) expect(table.get(glyph) || undefined).toBe(map[glyph]);
      for (let end = 0; end < bytes.length; end++) {
        expect(() => readLookupTable(bytes.subarray(0, end), 0, options)).toThrow(FontError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test.each([
    ["an unknown format", "0003 0000 0000 0000 0000 0000"],
    ["a unit too small for its value", "0002 0004 0001 0000 0000 0000 0003 0002"],
    ["a segment that ends before it starts", "0004 0006 0001 0000 0000 0000 0002 0003 0004"],
    ["a value size that format 10 does not allow", "000a 0003 0000 0001 000001"],
  ])("%s is an error", (_, digits) => {
    expect(() => readLookupTable(hexBytes(digits))).toThrow(FontError);
  });
});

test("feat", () => {
  const bytes = encode(
    featTable({ 1: { selectors: [2, 4] }, 21: { selectors: [0, 1], exclusive: true, defaultIndex: 1 } }),
  );
  const names = readFeatureNames(bytes);
  expect(names).toMatchObject([
    { type: 1, nameId: 257, isExclusive: false, defaultIndex: 0 },
    { type: 21, nameId: 277, isExclusive: true, defaultIndex: 1 },
  ]);
  expect(names[0].settings()).toEqual([
    { selector: 2, nameId: 514 },
    { selector: 4, nameId: 516 },
  ]);
  expect(() => readFeatureNames(bytes.subarray(0, -1))).toThrow(FontError);
});

test("ltag", () => {
  const bytes = encode(ltagTable(["en", "zh-Hant"]));
  expect(readLanguageTags(bytes)).toEqual(["en", "zh-Hant"]);
  expect(() => readLanguageTags(bytes.subarray(0, -1))).toThrow(FontError);
});
