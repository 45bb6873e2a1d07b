import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { FontError } from "@x/buffer";
import { faceCount, loadFont } from "@x/font";
import {
  buildCollection,
  buildDfont,
  buildFont,
  buildWoff,
  bytes,
  encode,
  fixed,
  patched,
  tableRecords,
  uint32,
} from "@x/font-builder";
import { AMIRI, npmFont } from "@x/testing";
import { describe, expect, test } from "vitest";

const FILE = buildFont({ characters: "ab", advances: { 2: 321 }, tables: { zzzz: [1, 2, 3, 4] } });
const text = (source: string) => Uint8Array.from(source, (letter) => letter.charCodeAt(0));
const recordOf = (file: Uint8Array, tag: string) => tableRecords(file).filter((record) => record.tag === tag)[0];

function advanceOfB(data, options?) {
  const font = loadFont(data, options);
  return font.horizontalAdvance(font.face.glyphFor(0x62));
}

describe("bytes in any form", () => {
  const inside = (buffer: ArrayBufferLike, offset: number) => {
    new Uint8Array(buffer).fill(0xee).set(FILE, offset);
    return buffer;
  };
  const size = FILE.length;
  test.each([
    ["an ArrayBuffer", () => inside(new ArrayBuffer(size), 0)],
    ["a SharedArrayBuffer", () => inside(new SharedArrayBuffer(size), 0)],
    ["a Buffer at an odd offset", () => Buffer.from(inside(new ArrayBuffer(size + 9), 3), 3, size)],
    ["a DataView of shared memory", () => new DataView(inside(new SharedArrayBuffer(size + 1), 1), 1)],
    ["a Float32Array", () => new Float32Array(inside(new ArrayBuffer(size + 8), 4), 4, size / 4)],
    ["another realm's buffer", () => inside(runInNewContext(`new ArrayBuffer(${size})`), 0)],
    ["another realm's view", () => runInNewContext("Uint8Array.from(file)", { file: FILE })],
  ])("%s", (_, make) => {
    expect(advanceOfB(make())).toBe(321);
    expect(loadFont(make()).face.byteLength).toBe(size);
  });

  test.each(["fonts/a.ttf", new URL("file:///a.ttf"), Promise.resolve(FILE), undefined, null, 5, [0, 1, 0, 0]])(
    "%s is told what to pass",
    (data) => {
      expect(() => advanceOfB(data)).toThrow(TypeError);
      expect(() => advanceOfB(data)).toThrow(/ArrayBuffer.*path.*readFile/);
    },
  );

  test("a buffer that was transferred away is empty", () => {
    const view = new DataView(FILE.slice().buffer);
    structuredClone(view.buffer, { transfer: [view.buffer] });
    expect(() => loadFont(view)).toThrow(/empty/);
  });
});

describe("a file that is no font is named", () => {
  const embedded = (size: number) => encode([uint32(size), new Uint8Array(30), text("LP"), new Uint8Array(60), FILE]);
  test.each([
    ["empty", bytes()],
    ["HTML", text("\xef\xbb\xbf\r\n<!DOCTYPE html><title>404</title>")],
    ["Git LFS", text("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n")],
    ["ZIP", text("PK\x03\x04\x14\0\0\0\0\0\0\0\0\0")],
    ["gzip", gzipSync(FILE)],
    ["Type 1", text("%!PS-AdobeFont-1.0: Test 1.0")],
    ["Type 1", text("\x80\x01\n\x04\0\0%!FontType1-1.1: Test")],
    ["EOT", embedded(0x34120000)],
    ["@x/woff", buildWoff(FILE)],
    ["WOFF2", npmFont("@fontsource/amiri/files/amiri-latin-400-normal.woff2")],
    ["not TrueType or OpenType", text("Just some words in a file")],
    ['"head"', buildFont({ tables: { head: undefined } })],
    ['"maxp"', buildFont({ tables: { maxp: [0] } })],
  ])("%s", (cause, file) => {
    expect(() => loadFont(file)).toThrow(FontError);
    expect(() => loadFont(file)).toThrow(cause);
  });

  test.each([2, 4, 11, 12, 100, 1000, 0.25, 0.5, 0.9])("cut short at %d", (end) => {
    const file = npmFont(AMIRI);
    expect(() => loadFont(file.subarray(0, end < 1 ? end * file.length : end))).toThrow(/cut short/);
  });

  test("cut short inside a last table that it needs", () => {
    const file = buildFont({ tables: { maxp: [fixed(1), 9, Array(13).fill(1)] } });
    expect(() => loadFont(file.subarray(0, -8))).toThrow(/cut short/);
  });
});

describe("small faults", () => {
  test("wrong checksums and an unsorted directory do not matter", () => {
    const records = tableRecords(FILE).map(({ tag, offset, table }) => [tag, [7, offset, table.length].map(uint32)]);
    const file = patched(FILE, 12, records.reverse());
    expect(advanceOfB(file)).toBe(321);
    expect(loadFont(file).problems).toEqual([]);
  });

  test.each(["cmap", "head", "hmtx", "zzzz"])("an overlong %s is used and listed", (tag) => {
    const file = patched(FILE, recordOf(FILE, tag).address + 12, uint32(0xffffff));
    expect(advanceOfB(file)).toBe(321);
    expect(loadFont(file).problems).toEqual([{ table: tag, reason: "it runs past the end of the file" }]);
  });

  test("an overlong last table is used, though the font needs it", () => {
    const whole = buildFont({ characters: "ab" });
    expect(advanceOfB(patched(whole, recordOf(whole, "maxp").address + 12, uint32(5000)))).toBe(500);
  });

  test("an optional table outside the file is set aside", () => {
    const font = loadFont(patched(FILE, recordOf(FILE, "zzzz").address + 8, uint32(0xfffffff0)));
    expect(font.face.table("zzzz")).toBeUndefined();
    expect(font.problems.map(({ table }) => table)).toEqual(["zzzz"]);
  });

  const OPTIONAL = [
    "vhea",
    "VORG",
    "OS/2",
    "name",
    "post",
    "fvar",
    "avar",
    "gvar",
    "HVAR",
    "VVAR",
    "MVAR",
    "CFF ",
    "CFF2",
  ];
  test.each(OPTIONAL)("a damaged %s is set aside and listed", (tag) => {
    for (const table of [new Uint8Array(80).fill(0xff), [1, 0x7fff, 0x7fff, 0x7fff, 0x7fff]]) {
      const font = loadFont(buildFont({ tables: { [tag]: table } })).with({ variations: { wght: 700 } });
      expect([font.horizontalAdvance(1), font.verticalAdvance(1), font.verticalOriginY(1)]).toEqual([500, -1000, 800]);
      expect(font.problems.map((problem) => problem.table)).toEqual([tag]);
    }
  });

  test.each(["cmap", "hmtx"])("a missing %s is listed", (tag) => {
    expect(loadFont(buildFont({ tables: { [tag]: undefined } })).problems.map(({ table }) => table)).toEqual([tag]);
  });

  test("an em of 0 units is taken as 1000", () => {
    expect(loadFont(buildFont({ unitsPerEm: 0 }))).toMatchObject({ unitsPerEm: 1000, problems: [{ table: "head" }] });
  });

  test("a check runs once, when problems are first read, and a repeated report is listed once", () => {
    const font = loadFont(FILE);
    let runs = 0;
    font.face.checks.push((face) => {
      runs++;
      for (const _ of [1, 2]) face.reportProblem("GSUB", "broken");
    });
    expect(runs).toBe(0);
    expect([font.problems, font.with({ scale: 9 }).problems]).toEqual(
      Array(2).fill([{ table: "GSUB", reason: "broken" }]),
    );
    expect(runs).toBe(1);
  });
});

describe.each([
  ["a collection", buildCollection],
  ["a dfont", buildDfont],
])("%s", (_, build) => {
  const file = build([FILE, buildFont({ characters: "b", advances: { 1: 654 } })]);

  test("opens each of its faces", () => {
    expect([faceCount(file), faceCount(FILE)]).toEqual([2, 1]);
    expect([undefined, 0, 1].map((index) => advanceOfB(file, { index }))).toEqual([321, 321, 654]);
    expect(loadFont(file, { index: 1 }).face).toMatchObject({
      index: 1,
      tableTags: ["cmap", "head", "hhea", "hmtx", "maxp"],
    });
  });

  test("refuses an index that it lacks", () => {
    for (const index of [2, -1, 0.5, Number.NaN]) expect(() => loadFont(file, { index })).toThrow(RangeError);
    expect(() => loadFont(file, { index: 2 })).toThrow(/index.*0 to 1/);
    expect(() => advanceOfB(file, { index: "1" })).toThrow(TypeError);
    expect(() => advanceOfB(file, 1)).toThrow(/options/);
  });

  test("can be cut short", () => {
    for (const end of [14, 300]) expect(() => loadFont(file.subarray(0, end))).toThrow(/cut short/);
  });
});
