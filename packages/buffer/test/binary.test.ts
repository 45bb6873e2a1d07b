import {
  coverageIndex,
  fittingCount,
  follow16,
  follow32,
  glyphClass,
  int8,
  int16,
  int32,
  readTag,
  uint8,
  uint16,
  uint24,
  uint32,
} from "@x/buffer";
import { classTable, coverageTable, encode, hexBytes } from "@x/font-builder";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { indices } from "./glyphs.ts";

test("reads agree with DataView, and see zeros outside the table, not its neighbours", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 8 }), fc.integer({ min: -8, max: 12 }), (content, offset) => {
    const [file, padded] = [0xff, 0].map((filler) => new Uint8Array(32).fill(filler));
    file.set(content, 8);
    padded.set(content, 8);
    const table = file.subarray(8, 8 + content.length);
    const view = new DataView(padded.buffer, 8 + offset);
    expect([uint8, int8, uint16, int16, uint24, uint32, int32].map((read) => read(table, offset))).toEqual([
      view.getUint8(0),
      view.getInt8(0),
      view.getUint16(0),
      view.getInt16(0),
      view.getUint32(0) >>> 8,
      view.getUint32(0),
      view.getInt32(0),
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a tag is four characters", () => {
  expect([0, 2].map((offset) => readTag(hexBytes("55524420"), offset))).toEqual(["URD ", "D \0\0"]);
});

test("a null offset leads to 0, as does a 32-bit one that leaves the table", () => {
  const table = hexBytes("00000000 00000005 0000000C FFFFFFFF");
  expect([2, 6].map((field) => follow16(table, 4, field))).toEqual([0, 9]);
  expect([0, 4, 8, 12].map((field) => follow32(table, 4, field))).toEqual([0, 9, 0, 0]);
});

test.each([
  [2, 3, 2, 3],
  [2, 0xffffffff, 3, 2],
  [12, 5, 2, 0],
  [2, 100, 0, 8],
])("at %i in ten bytes, of %i records of size %i, %i fit", (offset, count, size, expected) => {
  expect(fittingCount(new Uint8Array(10), offset, count, size)).toBe(expected);
});

describe.each([1, 2])("format %i", (format) => {
  const glyphs = indices(42);
  const glyph = fc.integer({ min: 1, max: 40 });

  test("coverage gives a glyph's place in the sorted list", () => {
    const property = fc.property(fc.uniqueArray(glyph, { maxLength: 30, size: "max" }), (covered) => {
      const table = encode([0, coverageTable(covered, format)]);
      const sorted = covered.toSorted((a, b) => a - b);
      expect(glyphs.map((item) => coverageIndex(table, 2, item))).toEqual(glyphs.map((item) => sorted.indexOf(item)));
    });
    fc.assert(property, { seed: format });
  });

  test("a class definition gives the stated class, or 0", () => {
    const property = fc.property(fc.array(fc.tuple(glyph, fc.nat(2)), { maxLength: 60, size: "max" }), (entries) => {
      const classes = Object.fromEntries(entries);
      const table = encode([0, classTable(classes, format)]);
      expect(glyphs.map((item) => glyphClass(table, 2, item))).toEqual(glyphs.map((item) => classes[item] ?? 0));
    });
    fc.assert(property, { seed: format });
  });
});

test.each([
  ["a null offset", "0001 0001 0001 0007", 0],
  ["an unknown format", "0000 0003 0001 0001 0001 0007", 2],
  ["an address past the end", "0000", 50],
  ["a count past the end", "0000 0002 FFFF", 2],
])("%s covers and classes nothing", (_, digits, address) => {
  expect([coverageIndex(hexBytes(digits), address, 1), glyphClass(hexBytes(digits), address, 1)]).toEqual([-1, 0]);
});
