import { brotliCompressSync, constants, deflateSync } from "node:zlib";
import { loadFont, shape } from "@x/all";
import { FontError, LimitError } from "@x/buffer";
import { faceCount, glyphPath } from "@x/font";
import { buildFont, buildWoff, buildWoff2, encode, patched, tableRecords, uint32 } from "@x/font-builder";
import { AMIRI as AMIRI_SFNT, npmFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { decodeWebFont, isWebFont } from "@x/woff";
import { describe, expect, test } from "vitest";

const AMIRI = "@fontsource/amiri/files/amiri-arabic-400-normal";
const SFNT = buildFont({ characters: "ab", advances: { 2: 321 } });
const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;

function wordSum(file: Uint8Array): number {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  let sum = 0;
  for (let at = 0; at < file.length; at += 4) sum = (sum + view.getUint32(at)) >>> 0;
  return sum;
}

describe.each(["TTF/SourceCodePro-Regular.ttf", "OTF/SourceCodePro-Regular.otf", "VF/SourceCodeVF-Upright.ttf"])(
  "%s",
  (path) => {
    const sfnt = npmFont(`source-code-pro/${path}`);

    test("comes out of its WOFF byte for byte", () => {
      expect(same(decodeWebFont(npmFont(`source-code-pro/WOFF/${path}.woff`)), sfnt)).toBe(true);
    });

    test("comes out of its WOFF2 with the same tables and outlines, and true checksums", () => {
      const decoded = decodeWebFont(npmFont(`source-code-pro/WOFF2/${path}.woff2`));
      const [font, original] = [decoded, sfnt].map((file) => loadFont(file).with({ variations: { wght: 650 } }));
      // The format drops signatures, marks `head`, and does not keep the packing of `glyf`.
      const kept = original.face.tableTags.filter((tag) => !/DSIG|head|glyf|loca/.test(tag));
      expect(kept.filter((tag) => !same(font.face.table(tag), original.face.table(tag)))).toEqual([]);
      for (let glyph = 0; glyph < original.face.glyphCount; glyph++) {
        expect(JSON.stringify(glyphPath(font, glyph))).toBe(JSON.stringify(glyphPath(original, glyph)));
      }
      expect(wordSum(decoded)).toBe(0xb1b0afba);
    });
  },
);

test("a Fontsource WOFF2 shapes, measures and draws as its WOFF twin does in HarfBuzz", () => {
  const reference = openReferenceFont(decodeWebFont(npmFont(`${AMIRI}.woff`)));
  const font = loadFont(npmFont(`${AMIRI}.woff2`));
  const text = "بِسْمِ اللَّهِ الرَّحْمَٰنِ الرَّحِيمِ";
  const run = shape(font, text);
  expect(serialize(run)).toBe(serialize(referenceShape(reference, text)));
  for (const { glyph } of run) {
    const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
    font.glyphExtents(glyph, extents);
    expect(glyph).not.toBe(0);
    expect(extents).toEqual(reference.glyphExtents(glyph));
    expect(glyphPath(font, glyph)).toEqual(reference.glyphToJson(glyph));
  }
  expect(font.problems).toEqual([]);
});

test("any view works, and the caller's bytes are left alone", () => {
  for (const file of [npmFont(`${AMIRI}.woff2`), buildWoff(SFNT)]) {
    const shared = new Uint8Array(new SharedArrayBuffer(file.length + 3), 3);
    shared.set(file);
    expect(isWebFont(shared)).toBe(true);
    expect(same(decodeWebFont(new DataView(shared.buffer, 3)), decodeWebFont(file))).toBe(true);
    expect(same(shared, file)).toBe(true);
  }
});

test("a plain font passes through, and anything else is named", () => {
  expect([isWebFont(SFNT), isWebFont(new ArrayBuffer(0))]).toEqual([false, false]);
  expect(decodeWebFont(SFNT).buffer).toBe(SFNT.buffer);
  expect(() => decodeWebFont(Buffer.from("<html>Not found</html>"))).toThrow(/HTML/);
  expect(() => loadFont("font.woff2" as never)).toThrow(TypeError);
});

test("the fonts of a WOFF2 collection share tables", () => {
  const other = tableRecords(buildFont({ characters: "ab", advances: { 2: 654 } }))[3];
  const fonts = [
    [0, 1, 2, 3, 4],
    [0, 1, 2, 5, 4],
  ];
  const file = buildWoff2([...tableRecords(SFNT), other], { fonts });
  const faces = [0, 1].map((index) => loadFont(file, { index }));
  expect(faceCount(decodeWebFont(file))).toBe(2);
  expect(faces.map((font) => font.horizontalAdvance(2))).toEqual([321, 654]);
  expect(faces[0].face.table("cmap").byteOffset).toBe(faces[1].face.table("cmap").byteOffset);
  expect(() => decodeWebFont(buildWoff2(tableRecords(SFNT), { fonts }))).toThrow(/not there/);
});

test.each([0, 1, 4, 9, 11])("Brotli of quality %d decodes with every window size", (quality) => {
  const words = Buffer.from('The Government of the information. <div class="time">International university</div> ');
  const table = Buffer.concat([words, npmFont("source-code-pro/TTF/SourceCodePro-Regular.ttf").subarray(0, 20000)]);
  for (const window of [10, 16, 17, 24]) {
    const params = { [constants.BROTLI_PARAM_QUALITY]: quality, [constants.BROTLI_PARAM_LGWIN]: window };
    const file = buildWoff2([{ tag: "test", table }], { stream: brotliCompressSync(table, { params }) });
    expect(same(tableRecords(decodeWebFont(file))[0].table, table)).toBe(true);
  }
});

test("a stream of several blocks that is longer than its window decodes", () => {
  const table = Buffer.concat(
    Array(12)
      .fill(npmFont(AMIRI_SFNT))
      .map((font, index) => font.map((byte: number) => byte ^ index)),
  );
  expect(table.length).toBeGreaterThan(2 ** 22);
  const file = buildWoff2([{ tag: "test", table }]);
  expect(same(tableRecords(decodeWebFont(file))[0].table, table)).toBe(true);
});

describe("bad files", () => {
  const woffOf = (stored: Uint8Array, length: number) =>
    encode([
      buildWoff(SFNT).subarray(0, 12),
      1,
      new Uint8Array(30),
      "test",
      [64, stored.length, length, 0].map(uint32),
      stored,
    ]);
  const table = new Uint8Array(1000);

  test.each(["woff", "woff2"])("a %s that is cut short says so", (extension) => {
    const file = npmFont(`${AMIRI}.${extension}`);
    for (const end of [4, 30, 60, 5000, -8]) expect(() => decodeWebFont(file.subarray(0, end))).toThrow(/cut short/);
  });

  test.each([
    ["a table longer than it says", woffOf(deflateSync(new Uint8Array(1e6)), 2000)],
    ["a table shorter than it says", woffOf(deflateSync(table), 1001)],
    ["a wrong zlib checksum", woffOf(encode([deflateSync(table).subarray(0, -4), uint32(7)]), 1000)],
    ["an unfinished zlib stream", woffOf(deflateSync(table).subarray(0, -6), 1000)],
    ["a table stored longer than it is", woffOf(table, 10)],
    ["no tables", patched(buildWoff(SFNT), 12, 0)],
    [
      "a longer Brotli stream",
      buildWoff2([{ tag: "test", table }], { stream: brotliCompressSync(new Uint8Array(2000)) }),
    ],
    [
      "a shorter Brotli stream",
      buildWoff2([{ tag: "test", table }], { stream: brotliCompressSync(new Uint8Array(10)) }),
    ],
    [
      "an unfinished Brotli stream",
      buildWoff2([{ tag: "test", table: SFNT }], { stream: brotliCompressSync(SFNT).subarray(0, 50) }),
    ],
    ["an unknown transform", buildWoff2([{ tag: "test", table, originalLength: 5 }])],
    [
      "a transformed loca alone",
      buildWoff2([
        { tag: "head", table },
        { tag: "loca", table: [], originalLength: 4 },
      ]),
    ],
  ])("%s is a FontError", (_, file) => {
    expect(() => decodeWebFont(file)).toThrow(FontError);
  });

  test.each([
    ["a WOFF table", woffOf(deflateSync(table), 2 ** 27 + 1)],
    ["a WOFF2 table", buildWoff2([{ tag: "hmtx", table, originalLength: 2 ** 31 }])],
    ["the stated total", patched(buildWoff2(tableRecords(SFNT)), 16, uint32(2 ** 30))],
    ["the number of tables", patched(buildWoff(SFNT), 12, 5000)],
  ])("%s has a limit", (_, file) => {
    expect(() => decodeWebFont(file)).toThrow(LimitError);
  });
});
