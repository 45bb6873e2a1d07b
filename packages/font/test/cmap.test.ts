import { loadFont } from "@x/font";
import {
  buildFont,
  byteCmap,
  cmapTable,
  type Data,
  groupCmap,
  highByteCmap,
  segmentCmap,
  sequenceCmap,
  trimmedCmap,
  uint32,
} from "@x/font-builder";
import { expect, test } from "vitest";

function faceWith(subtables: Record<string, Data>, tables = {}) {
  return loadFont(buildFont({ tables: { cmap: cmapTable(subtables), ...tables } })).face;
}

function glyphs(subtables: Record<string, Data>, codePoints: number[], tables = {}): number[] {
  const face = faceWith(subtables, tables);
  return codePoints.map((codePoint) => face.glyphFor(codePoint));
}

test("format 0", () => {
  expect(glyphs({ "0,3": byteCmap({ 65: 7, 255: 9 }) }, [65, 66, 255, 256 + 65])).toEqual([7, 0, 9, 0]);
});

test("format 2", () => {
  const subtable = highByteCmap([
    { first: 0x41, glyphs: [1, 2, 3] },
    { first: 0x4210, glyphs: [4, 0, 6], delta: 10 },
  ]);
  const codes = [0x41, 0x42, 0x43, 0x44, 0x420f, 0x4210, 0x4211, 0x4212, 0x4213, 0x4341, 0x14210];
  expect(glyphs({ "0,3": subtable }, codes)).toEqual([1, 0, 3, 0, 0, 14, 0, 16, 0, 0, 0]);
});

test("format 4, with the specification's example and a segment that lists its glyphs", () => {
  const subtable = segmentCmap([
    { first: 10, last: 20, delta: -9 },
    { first: 30, last: 90, delta: -18 },
    { first: 153, last: 480, delta: -80 },
    { first: 500, last: 502, delta: 1, glyphs: [5, 0, 0xffff] },
  ]);
  const codes = [0, 9, 10, 20, 21, 30, 90, 153, 500, 501, 502, 0xffff, 0x1000a];
  expect(glyphs({ "3,1": subtable }, codes)).toEqual([0, 0, 1, 11, 0, 12, 72, 73, 6, 0, 0, 0, 0]);
});

test.each([0x40, 0x10040])("formats 6 and 10, from %d", (first) => {
  const codes = [-1, 0, 1, 2].map((step) => first + step);
  expect(glyphs({ "0,4": trimmedCmap(first, [8, 9]) }, codes)).toEqual([0, 8, 9, 0]);
});

test.each([
  [12, [0, 3, 4, 0, 20, 22, 0]],
  [13, [0, 3, 3, 0, 20, 20, 0]],
] as const)("format %d", (format, expected) => {
  const subtable = groupCmap(format, [
    [65, 66, 3],
    [0x10fffd, 0x10ffff, 20],
  ]);
  expect(glyphs({ "3,10": subtable }, [64, 65, 66, 67, 0x10fffd, 0x10ffff, 0x110000])).toEqual(expected);
});

test("format 14", () => {
  const face = faceWith({
    "0,3": trimmedCmap(0x82a6, [1, 2, 3]),
    "0,5": sequenceCmap([
      { selector: 0xe0100, glyphs: [[0x82a6, 50]] },
      { selector: 0xe0101, defaults: [[0x82a6, 0x82a7]] },
    ]),
  });
  const variants = (selector: number) =>
    [0x82a5, 0x82a6, 0x82a7, 0x82a8].map((code) => face.variantGlyphFor(code, selector));
  expect(variants(0xe0100)).toEqual([0, 50, 0, 0]);
  expect(variants(0xe0101)).toEqual([0, 1, 2, 0]);
  expect([variants(0xfe00), variants(0xe0102)].flat()).toEqual(Array(8).fill(0));
  expect(loadFont(buildFont({ characters: "a" })).face.variantGlyphFor(97, 0xfe00)).toBe(0);
});

test("the best encoding wins", () => {
  const order = ["3,0", "3,10", "0,6", "0,4", "3,1", "0,3", "0,2", "0,1", "0,0", "1,0", "1,7"];
  order.forEach((_, best) => {
    const subtables = order.map((key, index) => [key, trimmedCmap(65, [index + 1])]).slice(best);
    expect(glyphs(Object.fromEntries(subtables), [65])).toEqual([best + 1]);
  });
});

test("a damaged subtable gives way to the next", () => {
  const face = faceWith({ "3,10": [12, 0, uint32(16), uint32(0), uint32(9999)], "3,1": trimmedCmap(65, [4]) });
  expect(face.glyphFor(65)).toBe(4);
  expect(face.problems).toEqual([{ table: "cmap", reason: "a subtable is damaged" }]);
});

test("a symbol font answers for Latin-1, unless it names a font page", () => {
  const subtables = { "3,0": trimmedCmap(0xf0ff, [5, 6]) };
  const os2 = (version: number, selection: number) => ({
    "OS/2": [version, Array(30).fill(0), selection, Array(20).fill(0)],
  });
  expect(glyphs(subtables, [0xff, 0x100, 0xf0ff])).toEqual([5, 0, 5]);
  expect(glyphs(subtables, [0xff, 0xf0ff], os2(0, 0xb200))).toEqual([0, 5]);
  expect(glyphs(subtables, [0xff], os2(4, 0x0100))).toEqual([5]);
});

test("Mac Roman is the WHATWG's macintosh encoding", () => {
  const codes = Uint8Array.from({ length: 256 }, (_, code) => code);
  const subtable = byteCmap({ ...codes });
  const codePoints = [...new TextDecoder("macintosh").decode(codes)].map((character) => character.charCodeAt(0));
  expect(glyphs({ "1,0": subtable }, [...codePoints, 0x80, 0x100c4])).toEqual([...codes, 0, 0]);
  expect(glyphs({ "1,7": subtable }, [0x41, 0xc4])).toEqual([0x41, 0]);
});
