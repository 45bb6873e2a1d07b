import { loadFont } from "@x/all";
import {
  buildFont,
  colrTable,
  compositeGlyph,
  cpalTable,
  glyfTables,
  patched,
  sbixTable,
  simpleGlyph,
  tableRecords,
} from "@x/font-builder";
import { npmFont } from "@x/testing";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { outlineFont, quarteredPng } from "../../render/test/fonts.ts";
import { pdfjsText, pdfkitFile } from "./documents.ts";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { fontBytes } from "./samples.ts";

const CFF = npmFont("source-code-pro/OTF/SourceCodePro-Regular.otf");
const TRUETYPE = npmFont("source-code-pro/TTF/SourceCodePro-Regular.ttf");
const TRIANGLE = simpleGlyph([
  [100, 0],
  [300, 400],
  [400, 0],
]);

const fileOf = (bytes, text, size = 12) =>
  pdfkitFile((doc) => doc.font(loadFont(bytes), size).text(text, 50, 92, { baseline: "alphabetic", lineBreak: false }));

async function expectOutlines(bytes, text, size = 12) {
  const file = await fileOf(bytes, text, size);
  expectSameInk(await inkOf(file), referenceLine([[openReferenceFont(bytes), text]], size, 50, 700).ink);
  return file;
}

const tablesOf = (sfnt) => Object.fromEntries(tableRecords(sfnt).map(({ tag, table }) => [tag, table]));

test.each([
  ["CFF", CFF],
  ["TrueType", TRUETYPE],
])("a %s subset is small, and has moved marks and composed letters", async (name, bytes) => {
  const file = await expectOutlines(bytes, "Ångström q\u0323\u0307 Q\u0323\u0307 ½");
  const [{ program, isCff, font, widths }] = (await readPage(file)).fonts.values();
  expect(isCff).toBe(name === "CFF");
  expect(program.length).toBeLessThan(bytes.length / 20);
  // PDF/A asks for the same widths in the program and in the dictionary.
  if (!isCff) expect(widths.map((_, glyph) => font.glyphHAdvance(glyph))).toEqual(widths);
});

test("a TrueType subset keeps the font's instructions", async () => {
  const hinting = { fpgm: Uint8Array.of(1, 2), prep: Uint8Array.of(3), "cvt ": Uint8Array.of(4, 5) };
  const bytes = buildFont({ characters: "a", glyphCount: 2, tables: { ...glyfTables([[], TRIANGLE]), ...hinting } });
  const [{ program }] = (await readPage(await fileOf(bytes, "a"))).fonts.values();
  expect(tablesOf(program)).toMatchObject(hinting);
});

test("a CFF font with another em is scaled to the default matrix", async () => {
  const head = tableRecords(CFF).find(({ tag }) => tag === "head");
  await expectOutlines(patched(CFF, head.offset + 18, 2048), "Aq\u0323\u0307");
});

test("a CFF subset of more than 1,240 outlines uses the larger bias", async () => {
  const { face } = loadFont(CFF);
  const characters = Array.from({ length: 0x2700 }, (_, code) => String.fromCharCode(code));
  const text = characters.filter((one) => face.glyphFor(one.charCodeAt(0)) && /[^\p{M}\p{C}\s]/u.test(one));
  expect(text.length).toBeGreaterThan(1240);
  const reference = openReferenceFont(CFF);
  const { ink } = referenceLine(
    text.map((one) => [reference, `${one} `]),
    12,
    50,
    700,
  );
  expectSameInk(await inkOf(await fileOf(CFF, text.join(" "))), ink);
});

test("a glyph whose side bearing is not its left edge is in the same place under a second code", async () => {
  const glyphs = [
    [],
    TRIANGLE,
    compositeGlyph({ glyph: 1, offset: [50, 20], scale: [0.5] }, { glyph: 1, offset: [0, 300] }),
  ];
  const bytes = buildFont({ characters: { a: 2, b: 1, c: 1, d: 2 }, glyphCount: 3, tables: glyfTables(glyphs) });
  expect(await pdfjsText(await expectOutlines(bytes, "abcd"))).toBe("abcd");
});

test("when one font object is full, another follows", async () => {
  const characters = Array.from({ length: 12_100 }, (_, index) => String.fromCharCode(0x4e00 + index));
  const mapping = Object.fromEntries(characters.map((character) => [character, 1]));
  const bytes = buildFont({ characters: mapping, glyphCount: 2, tables: glyfTables([[], TRIANGLE]) });
  const file = await expectOutlines(bytes, characters.join(""), 0.05);
  expect((await readPage(file)).fonts.size).toBe(2);
  expect(await pdfjsText(file)).toBe(characters.join(""));
});

test("only the glyphs in colour go into a Type 3 font, and all copy", async () => {
  const COLR = colrTable({ layered: { 2: [[1, 0]] } });
  const tables = { ...glyfTables([[], TRIANGLE, [], []]), COLR, CPAL: cpalTable(["ff0000ff"]) };
  const bytes = buildFont({ characters: "ab ", glyphCount: 4, tables });
  const [plain, colored] = [await fileOf(bytes, "a a"), await fileOf(bytes, "ab a")];
  expect([plain.includes("/Type3"), colored.includes("/Type3")]).toEqual([false, true]);
  expect(await pdfjsText(colored)).toBe("ab a");
});

test("a list passes over a font whose glyph cannot be drawn, and alone that font is refused", async () => {
  const broken = loadFont(outlineFont([[], []], { sbix: sbixTable(3, { 40: { 1: { type: "dupe", file: 1 } } }) }));
  expect(() => pdfkitFile((doc) => doc.font(broken).text("a"))).toThrow(/cannot be drawn/);
  const file = await pdfkitFile((doc) => doc.font([broken, TRUETYPE]).text("a", 50, 92, { baseline: "alphabetic" }));
  expectSameInk(await inkOf(file), referenceLine([[openReferenceFont(TRUETYPE), "a"]], 12, 50, 700).ink);
});

test("a damaged image fails in the call that draws it", () => {
  const file = quarteredPng(40).slice(0, 60);
  const bytes = outlineFont([[], []], { sbix: sbixTable(3, { 40: { 1: { file } } }) });
  expect(() => fileOf(bytes, "a")).toThrow(/PNG image in the font is damaged/);
});

test("a glyph that is made of itself fails in the call that draws it", () => {
  const tables = glyfTables([[], compositeGlyph({ glyph: 1 })]);
  return pdfkitFile((doc) => {
    doc.font(loadFont(buildFont({ characters: "a", glyphCount: 2, tables })));
    expect(() => doc.text("a")).toThrow(expect.objectContaining({ name: "LimitError" }));
  });
});

test("subsets of one font have different tags, and a font's name cannot break the file", async () => {
  const named = async (bytes, text) => /\/BaseFont (\S+)/.exec((await fileOf(bytes, text)).toString("latin1"))[1];
  const amiri = fontBytes("Amiri");
  expect(await named(amiri, "a")).toMatch(/^\/[A-Z]{6}\+Amiri-Regular$/);
  expect(await named(amiri, "a")).not.toBe(await named(amiri, "b"));
  const hostile = Buffer.from("A>> /B(c", "utf16le").swap16();
  const name = [0, 1, 18, 3, 1, 0x409, 6, hostile.length, 0, hostile];
  const bytes = buildFont({ characters: "a", glyphCount: 2, tables: { ...glyfTables([[], TRIANGLE]), name } });
  expect(await named(bytes, "a")).toMatch(/^\/[A-Z]{6}\+ABc$/);
});
