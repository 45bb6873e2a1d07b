import { alternateSubstitution, buildFont, layoutTable, singleSubstitution } from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { addingFont, checked, glyphsOf } from "./support.ts";

const tagsOn = (direction) =>
  "abvm blwm calt ccmp clig curs dist dlig frac init kern liga locl ltra ltrm mark mkmk rclt rlig rtla rtlm rvrn salt smcp vert vkrn vrt2"
    .split(" ")
    .filter((tag) => checked(addingFont("-", { [tag]: 10 }))("-", { direction }).glyph(0) === 11)
    .join(" ");

test.each([
  ["ltr", "abvm blwm calt ccmp clig curs dist kern liga locl ltra ltrm mark mkmk rclt rlig rvrn"],
  ["rtl", "abvm blwm calt ccmp clig curs dist kern liga locl mark mkmk rclt rlig rtla rtlm rvrn"],
  ["ttb", "abvm blwm ccmp locl mark mkmk rlig rvrn vert"],
])("the features that are on in %s text", (direction, tags) => {
  expect(tagsOn(direction)).toBe(tags);
});

test("rvrn runs first, and a required feature cannot be turned off", () => {
  const lookups = [{ 2: 3 }, { 1: 2 }, { 3: 4 }].map((map) => singleSubstitution(map));
  const scripts = { DFLT: { default: { features: ["liga", "rvrn"], required: "ss01" } } };
  const GSUB = layoutTable({ scripts, features: { liga: [0], rvrn: [1], ss01: [2] }, lookups });
  expect(glyphsOf(checked(buildFont({ characters: "abc", tables: { GSUB } }))("ac", { features: "-ss01" }))).toEqual([
    3, 4,
  ]);
});

describe("fractions", () => {
  const CHARACTERS = "12\u2044/x\u0663";
  const shape = checked(addingFont(CHARACTERS, { numr: 10, dnom: 20, frac: 100 }));

  test.each([
    ["12\u204421", [111, 112, 103, 122, 121]],
    ["x1\u20442x1", [5, 111, 103, 122, 5, 1]],
    ["1/2", [1, 4, 2]],
    ["1\u2044x", [1, 3, 5]],
    ["\u20442", [3, 2]],
    ["\u0663\u2044\u0663", [116, 103, 126]],
  ])("%j", (text, glyphs) => {
    expect(glyphsOf(shape(text, { script: "Latn" }))).toEqual(glyphs);
  });

  test.each([{ frac: 100 }, { numr: 10 }, { numr: 10, dnom: 20 }, { numr: 10, dnom: 20, frac: 100 }])(
    "in a font with %j",
    (additions) => {
      const shapeWith = checked(addingFont(CHARACTERS, additions));
      for (const text of ["12\u204421", "1\u20442\u20441", "x\u20441", "1\u2044"]) {
        for (const direction of ["ltr", "rtl", "ttb", "btt"]) shapeWith(text, { direction, concatFlags: true });
        for (const features of ["-frac", "frac", "-numr", "-dnom[3]"]) shapeWith(text, { features });
      }
    },
  );
});

describe("mirroring", () => {
  const shape = checked(addingFont("()<\u2211", { rtlm: 10 }));

  test.each([
    ["(", "ltr", 1],
    ["(", "rtl", 2],
    [")", "rtl", 1],
    ["(", "btt", 2],
    ["<", "rtl", 13],
    [">", "rtl", 3],
    ["\u2211", "rtl", 14],
  ])("%s in %s text is glyph %i", (text, direction, glyph) => {
    expect(glyphsOf(shape(text, { direction }))).toEqual([glyph]);
  });

  test("covers every pair that HarfBuzz does", () => {
    const blocks = [0x21, 0xf00, 0x1680, 0x2030, 0x2200, 0x2300, 0x2700, 0x2900, 0x2a00, 0x2e00, 0xfe40, 0xff00];
    const all = blocks.flatMap((first) => Array.from({ length: 255 }, (_, n) => String.fromCodePoint(first + n)));
    const characters = [...new Set(all)].filter((character) => /[\p{P}\p{S}]/u.test(character)).join("");
    const shapeAll = checked(buildFont({ characters }));
    for (const character of characters) shapeAll(character, { script: "Latn", direction: "rtl" });
  });
});

describe("rand", () => {
  const GSUB = layoutTable({ features: { rand: [0] }, lookups: [alternateSubstitution({ 1: [10, 11, 12] })] });
  const shape = checked(buildFont({ characters: "ab", tables: { GSUB } }));
  const text = "aab".repeat(10);

  test("picks among all alternates, alike in every call", () => {
    expect(new Set(glyphsOf(shape(text)))).toEqual(new Set([2, 10, 11, 12]));
    shape(text);
  });

  test("can be fixed or turned off", () => {
    expect(glyphsOf(shape("aaa", { features: "rand=2" }))).toEqual([11, 11, 11]);
    expect(glyphsOf(shape("aaa", { features: "-rand" }))).toEqual([1, 1, 1]);
    shape(text, { features: "-rand[4:9],rand[12]=3" });
  });
});
