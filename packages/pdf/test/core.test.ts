// What all the adapters share.
import { loadFont, shaper } from "@x/all";
import { buildCollection } from "@x/font-builder";
import { npmFont } from "@x/testing";
import PDFDocument from "pdfkit";
import { expect, test } from "vitest";
import { BoundedCache } from "../src/bounded-cache.ts";
import { checkMethods, checkVersion } from "../src/checks.ts";
import { Typesetter } from "../src/fonts/typesetter.ts";
import { splitAtAddedBreaks } from "../src/text/breaks.ts";
import { codesOfRun } from "../src/text/words.ts";
import { finish, pdfjsCharacters } from "./documents.ts";
import { referenceLine } from "./ink.ts";
import { fontBytes, referenceFont, referenceRuns, SAMPLES } from "./samples.ts";

const familyOf = (...names) => new Typesetter(shaper).family(names.map(fontBytes));

test("a font is one object, from whichever copy of its bytes", () => {
  const typesetter = new Typesetter(shaper);
  const copy = () => new Uint8Array(fontBytes("Amiri"));
  const collection = buildCollection(["NotoSansGujarati", "Amiri"].map(fontBytes));
  const font = typesetter.open(copy());
  expect(typesetter.open(loadFont(copy()).with({ scale: 7 }))).toBe(font);
  expect(typesetter.open(collection)).not.toBe(font);
  expect(typesetter.family([copy()])).toBe(typesetter.family(font));
  expect(typesetter.open(collection, "Amiri-Regular").face.glyphCount).toBe(font.face.glyphCount);
});

test("an instance is found by its name, and an unknown name is refused", () => {
  const open = (name) => new Typesetter(shaper).open(npmFont("source-code-pro/VF/SourceCodeVF-Upright.ttf"), name);
  expect(open("Bold").variations.wght).toBe(700);
  expect(() => open("Blod")).toThrow(/named "Blod", only .*Bold/);
});

test.each(SAMPLES)("codes that only advance put $name where HarfBuzz does", (sample) => {
  const family = familyOf(sample.family);
  const { unitsPerEm } = family.fonts[0];
  const expected = referenceLine(referenceRuns(sample), unitsPerEm, 0, 0);
  let pen = 0;
  const glyphs = family.line(sample.text).runs.flatMap((run) =>
    codesOfRun(run).flatMap(({ glyphs, advance }) => {
      pen += advance;
      return glyphs.map(({ glyph, x, y }) => [glyph, pen - advance + x, y]);
    }),
  );
  expect(glyphs).toEqual(expected.glyphs.map(({ glyph, x, y }) => [glyph, x, y]));
  expect(family.width(sample.text) * unitsPerEm).toBeCloseTo(expected.width, 6);
});

test("trailing spaces count in a width", () => {
  expect(familyOf("Amiri").width("a  ")).toBeCloseTo(
    referenceLine([[referenceFont("Amiri"), "a  "]], 1, 0, 0).width,
    9,
  );
});

test.each([
  ["well-known and/or—this “that”", ["well-known and/or—this “that”"]],
  ["ภาษาไทย น้ำ", ["ภาษา", "ไทย น้ำ"]],
  ["a-b日本。語", ["a-b", "日", "本。", "語"]],
])("breaks are added to %s only where spaces will not do", (text, parts) => {
  expect(splitAtAddedBreaks(text)).toEqual(parts);
});

// Every character of Source Code Pro is 0.6 ems wide.
test.each([
  ["aa bb-cc dd", {}, ["aa ", "bb-cc ", "dd"]],
  ["aa bb cc", { spacesTakeRoom: true }, ["aa ", "bb cc"]],
  ["a bbbbbbb c", {}, ["a ", "bbbbbbb ", "c"]],
  ["a bbbbbbb c", { longWords: "cut" }, ["a ", "bbbbb", "bb c"]],
  ["a bbbbbbb c", { longWords: "cut-in-place" }, ["a bbb", "bbbb ", "c"]],
  ["", {}, [""]],
])("%s wraps by a host's rules %j", (text, rules, lines) => {
  const paragraph = new Typesetter(shaper)
    .family(npmFont("source-code-pro/TTF/SourceCodePro-Regular.ttf"))
    .paragraph(text);
  const mayBreak = (all, index) => all[index - 1] === " ";
  const all = { mayBreak, spacesTakeRoom: false, longWords: "overflow", ...rules };
  const ranges = [];
  for (let start = 0; start < text.length || ranges.length === 0; start = ranges.at(-1).end)
    ranges.push({ start, end: paragraph.lineEnd(start, 3, all).end });
  expect(ranges.map(({ start, end }) => text.slice(start, end))).toEqual(lines);
});

test("a cache keeps what is asked for, and drops the rest", () => {
  const cache = new BoundedCache(4);
  for (let number = 0; number < 100; number++) {
    cache.set(`${number}`, number);
    cache.get("0");
  }
  expect(["0", "1", "99"].map((key) => cache.get(key))).toEqual([0, undefined, 99]);
});

test("a host of another version, or without a method, is refused", () => {
  const host = { wanted: "Host 2.5 to 4" };
  for (const version of ["2.5.0", "2.10.1", "4.9.9-beta"]) checkVersion(host, version, "2.5.0", "5.0.0");
  for (const version of ["2.4.9", "5.0.0", undefined]) {
    expect(() => checkVersion(host, version, "2.5.0", "5.0.0")).toThrow(
      `Host 2.5 to 4, and this is version ${version}`,
    );
  }
  expect(() => checkMethods(host, { a: { b() {} } }, ["a.b", "c.d"])).toThrow(/no method c\.d$/);
});

test("the tests' own reader finds characters where Courier's widths put them", async () => {
  const options = { baseline: "alphabetic", characterSpacing: 1 };
  const doc = new PDFDocument().font("Courier", 10).fillColor("red").text("a b", 50, 92, options);
  expect(await pdfjsCharacters(await finish(doc))).toMatchObject([
    { page: 0, text: "a", x: 50, y: 700, width: 6, color: "#ff0000" },
    { text: "b", x: 64, y: 700 },
  ]);
});
