import { LimitError, loadFont } from "@x/core";
import { alternateSubstitution, buildFont, layoutTable } from "@x/font-builder";
import { Feature } from "harfbuzzjs";
import { describe, expect, test } from "vitest";
import { addingFont, amiri, checked, expectError, glyphsOf, shaper } from "./support.ts";

const GSUB = layoutTable({
  features: { liga: [0], salt: [1], "ab  ": [2] },
  lookups: [{ 1: [10, 11, 12] }, { 2: [20, 21, 22] }, { 3: [30, 31] }].map((sets) => alternateSubstitution(sets)),
});
const bytes = buildFont({ characters: "abc", tables: { GSUB } });
const font = loadFont(bytes);
const shape = checked(bytes);
const TEXT = "abcabcabc";
const glyphsFor = (features) => glyphsOf(shaper.shape(font, TEXT, { features }));

describe("HarfBuzz's syntax", () => {
  test.each([
    ...["salt", "+salt", "-liga", "- liga", "liga=0", "salt=2", "salt = 3", "salt=+2", "salt=02", "-salt=2", "salt=9"],
    ...["salt 2", "salt on", "liga=off", "liga OFF", "'salt'", '"salt" 2', '"liga"0', "ab", "ab=2", "ab 2"],
    ...["salt[]", "salt[:]", "salt[4]", "salt[3:]", "salt[:5]", "salt[3:5]=2", "salt[3;5]", "salt[ 3 : 5 ]"],
    ...["salt[3:-1]", "salt[5:3]", "salt[:0]", "salt[4:400]", "-liga[3:6]", "liga[3]=3", "salt[4]on"],
    ...["SALT", "zzzz", "salt=2147483647", "salt=256", "salt=257"],
  ])("takes %j", (features) => {
    expect(Feature.fromString(features)).toBeDefined();
    shape(TEXT, { features });
  });

  test.each([
    ...["liga=", "liga=1.5", "liga=0x10", "liga=true", "liga=on1", "liga=4294967296", "liga=99999999999999999999"],
    ...["ligat", "ligature", "liga0", "liga;", "'liga\"", "'lig'", '"ligat"', "--liga", "+-liga", "=1", "-"],
    ...["liga[3", "liga3]", "liga[a]", "liga[1:2:3]"],
  ])("refuses %j, as HarfBuzz does", (features) => {
    expect(Feature.fromString(features)).toBeUndefined();
    expectError(() => glyphsFor(`kern,${features}`), RangeError, "features");
  });

  test.each(["liga kern", "liga=-1", "liga[-1]", "a.b!"])("refuses %j, which HarfBuzz makes a guess at", (features) => {
    expectError(() => glyphsFor(features), RangeError, `"${features}"`);
  });

  test.each([
    "salt,-salt",
    "-salt,salt",
    "salt=3,salt=1",
    "salt=2,-salt[3:6]",
    "salt[3:6],-salt",
    "salt[3:6]=3,salt",
    "salt[:6]=2,salt[3:]=3",
    "-liga,liga[3]=2,salt=3,ab[5:]",
  ])("resolves %j", (features) => {
    shape(TEXT, { features });
  });
});

test.each([
  ["", undefined],
  [" ", undefined],
  ["normal", undefined],
  [' "liga" off , "salt" 2 ', "-liga,salt=2"],
  ["'liga' 0,\n\t'salt'", "-liga,salt"],
  ['"ab  " 2', "ab=2"],
  ["-liga, salt,", "-liga,salt"],
  [[], undefined],
  [["salt"], "salt"],
  [["-liga", "salt[3:6]=2"], "-liga,salt[3:6]=2"],
  [{}, undefined],
  [{ liga: undefined }, undefined],
  [{ liga: false, salt: true }, "-liga,salt"],
  [{ liga: 0, salt: 3, ab: 2 }, "-liga,salt=3,ab=2"],
  [{ "salt[3:6]": 2 }, "salt[3:6]=2"],
  [Object.assign(Object.create(null), { salt: 2 }), "salt=2"],
])("%j means %j", (features, plain) => {
  expect(glyphsFor(features)).toEqual(glyphsOf(shape(TEXT, { features: plain })));
});

test("a record is read afresh when it has changed", () => {
  const record = {};
  for (const [change, features] of [
    [() => Object.assign(record, { salt: 1 }), "salt"],
    [() => Object.assign(record, { salt: 2 }), "salt=2"],
    [() => Object.assign(record, { liga: false }), "salt=2,-liga"],
    [() => Reflect.deleteProperty(record, "salt"), "-liga"],
  ]) {
    change();
    expect(glyphsFor(record)).toEqual(glyphsOf(shape(TEXT, { features })));
  }
});

test("an array is read afresh when it has changed", () => {
  const array = [];
  for (const [change, features] of [
    [() => array.push("salt"), "salt"],
    [() => array.push("-liga"), "salt,-liga"],
    [() => array.fill("salt=2", 0, 1), "salt=2,-liga"],
    [() => array.pop(), "salt=2"],
  ]) {
    change();
    expect(glyphsFor(array)).toEqual(glyphsOf(shape(TEXT, { features })));
  }
});

test("a range counts code units of the whole text", () => {
  expect(glyphsOf(shape("\u{1d400}bbb", { features: "salt[3]" }))).toEqual([0, 2, 20, 2]);
  expect(glyphsOf(shape("bbbb", { features: "salt[2]", start: 1 }))).toEqual([2, 20, 2]);
  expect(glyphsOf(shape("bbb", { features: "salt[0]", direction: "rtl" }))).toEqual([2, 2, 20]);
});

test("ranges cut ligatures and kerning of a real font", () => {
  const shapeAmiri = checked(amiri);
  for (let start = 0; start < 10; start++) {
    shapeAmiri("office AVAT", { features: `-liga[${start}:${start + 2}],-kern[${start}]` });
  }
});

test("more ranged features than there are mask bits is a LimitError", () => {
  const tags = Array.from({ length: 30 }, (_, index) => `cv${index + 10}`);
  const many = addingFont("a", Object.fromEntries(tags.map((tag) => [tag, 1])));
  const ranged = (count) => ({ features: tags.slice(0, count).join("[0],").concat("[0]") });
  expectError(() => shaper.shape(loadFont(many), "aa", ranged(30)), LimitError, "features");
  expect(glyphsOf(checked(many)("aa", ranged(20)))).toEqual([21, 1]);
  expect(glyphsOf(checked(many)("aa", { features: tags.join() }))).toEqual([31, 31]);
});
