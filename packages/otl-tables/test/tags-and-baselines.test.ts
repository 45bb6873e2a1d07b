import { loadFont } from "@x/font";
import { baseTable, buildFont } from "@x/font-builder";
import { baselineOrEstimate, languageForTag, scriptForTag, tagsForLanguage, tagsForScript } from "@x/otl-tables";
import { googleFont } from "@x/testing";
import * as hb from "harfbuzzjs";
import { expect, test } from "vitest";

test.each([
  ["Deva", "hi"],
  ["Mymr", "my"],
  ["Laoo", "lo"],
  ["Hira", "ja"],
  ["Hani", "zh-HK"],
  ["Latn", "ro-MD"],
  ["Mlym", "ml"],
  ["Latn", "x-hbotabc"],
])("the tags for %s and %s are those of harfbuzzjs", (script, language) => {
  const { scriptTags, languageTags } = hb.otTagsFromScriptAndLanguage(script, language);
  expect([tagsForScript(script), tagsForLanguage(language)]).toEqual([scriptTags, languageTags]);
});

test.each(["dev2", "dev3", "deva", "mym2", "lao ", "yi  ", "kana", "math", "latn"])("the script of %s", (tag) => {
  expect(scriptForTag(tag)).toBe(hb.otTagToScript(tag));
});

test.each(["TRK ", "ARA ", "MLR ", "NOR ", "ZHT ", "ZHTM", "IPPH", "SYRE", "EDO ", "ABCD"])(
  "the language of %s",
  (tag) => {
    const language = languageForTag(tag.trimEnd());
    expect(language.toLowerCase()).toBe(hb.otTagToLanguage(tag));
    expect(tagsForLanguage(language)).toContain(tag);
  },
);

test("a tag that is spelt as its language's ISO 639 code gives that code", () => {
  expect(languageForTag("AST")).toBe("ast");
});

test("the default tags stand for nothing, and malformed codes are refused", () => {
  expect([scriptForTag("DFLT"), scriptForTag("ab2"), languageForTag("dflt")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(() => tagsForScript("Latin")).toThrow(/^script/);
  expect(() => tagsForLanguage("e n")).toThrow(/^language/);
});

const TAGS = ["romn", "hang", "icfb", "icft", "Icfc", "ideo", "idtp", "Idce", "math"];

// From hb_ot_layout_get_baseline_with_fallback in HarfBuzz 14.6.
test.each([
  ["roboto", "latn", "ltr", [0, 1801, -382, 2435, 1026, -733, 2786, 1026, 1066]],
  ["roboto", "latn", "ttb", [0, 600, -401, 400, 0, -501, 500, 0, 793]],
  ["noto-sans-devanagari", "dev2", "ltr", [0, 1867, -834, 2300, 733, -1225, 2691, 733, 969]],
  ["BASE", "latn", "ltr", [0, 1801, -60, 2343, 1141, -360, 2643, 1141, 750]],
])("estimated baselines of %s, %s, %s", (name, script, direction, expected) => {
  const BASE = baseTable({ horizontal: { DFLT: { baselines: { ideo: -120 } } } });
  const file = name === "BASE" ? buildFont({ tables: { BASE } }) : googleFont(name);
  const font = loadFont(file).with({ scale: [1001, 3003] });
  expect(TAGS.map((tag) => baselineOrEstimate(font, tag, { script, direction }))).toEqual(expected);
  expect(() => baselineOrEstimate(font, "none")).toThrow(RangeError);
});
