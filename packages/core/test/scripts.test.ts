import { loadFont } from "@x/core";
import { buildFont } from "@x/font-builder";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { scriptOf } from "@x/unicode";
import { expect, test } from "vitest";
import { checked, clustersOf, glyphsOf, NO_POSITIONING, shaper, systemsFont } from "./support.ts";

const plain = buildFont({ characters: "ab12", tables: { GPOS: NO_POSITIONING } });
const font = loadFont(plain);

const samples = new Map();
for (let codePoint = 0x41; codePoint < 0x1f000; codePoint++) {
  if (!samples.has(scriptOf(codePoint))) samples.set(scriptOf(codePoint), String.fromCodePoint(codePoint));
}

test.each([
  ["abc", "Latn", "ltr"],
  ["12 (\u05d0) abc", "Hebr", "rtl"],
  ["\u0301\u200d\u0628", "Arab", "rtl"],
  ["\ue000\u0378\u03b1", "Grek", "ltr"],
  ["\u{1e900}", "Adlm", "rtl"],
  ["\u3002\u304b", "Hira", "ltr"],
  ["12 + 3", "Zyyy", "ltr"],
  ["\ud83a", "Zyyy", "ltr"],
  ["", "Zyyy", "ltr"],
])("%j is guessed to be %s, %s", (text, script, direction) => {
  expect(shaper.shape(font, text)).toMatchObject({ script, direction });
});

test("only the slice is guessed from", () => {
  expect(shaper.shape(font, "ab\u05d0", { start: 2 })).toMatchObject({ script: "Hebr", direction: "rtl" });
  expect(shaper.shape(font, "12\u05d0", { end: 2 })).toMatchObject({ script: "Zyyy", direction: "ltr" });
});

test("a given script decides the direction, and a given direction stands", () => {
  for (const script of ["Arab", "arab", "ARAB", "aRAB"]) {
    expect(shaper.shape(font, "ab", { script })).toMatchObject({ script: "Arab", direction: "rtl" });
  }
  expect(shaper.shape(font, "\u05d0", { direction: "ltr" })).toMatchObject({ script: "Hebr", direction: "ltr" });
});

test("every script is guessed to run as in HarfBuzz", () => {
  const reference = openReferenceFont(plain);
  expect(samples.size).toBeGreaterThan(170);
  for (const [script, character] of samples) {
    const text = `1${character}2`;
    expect(shaper.shape(font, text).cluster(0), script).toBe(referenceShape(reference, text)[0].cluster);
  }
});

test("text against its script's direction keeps its graphemes together", () => {
  const shape = checked(plain);
  expect(clustersOf(shape("a\u0301b", { direction: "rtl" }))).toEqual([2, 0, 0]);
  for (const script of ["Latn", "Phnx", "Runr", "Zyyy"]) {
    for (const direction of ["ltr", "rtl", "btt"]) {
      for (const clusterLevel of [0, 1, 2, 3]) {
        for (const text of ["a\u0301\u0323b\u200d1", "1\u03012", "-\u0301."]) {
          shape(text, { script, direction, clusterLevel });
        }
      }
    }
  }
});

test("every script, and every variant's code, finds HarfBuzz's script tag", () => {
  const variants =
    "Aran Cyrs Geok Hanb Hans Hant Hrkt Jamo Jpan Kore Latf Latg Qaac Qaai Syre Syrj Syrn Zmth Zsye Xxxx";
  const codes = [...samples.keys(), ...variants.split(" ")];
  const others = ["DFLT", "lao ", "nko ", "vai ", "yi  ", "math", "dev2", "bng2", "bng3", "mym2", "mym3", "tml2"];
  const tags = new Set([...codes.map((code) => code.toLowerCase()), ...others]);
  const shape = checked(systemsFont([...tags].map((tag) => [tag, "default"])));
  for (const script of codes) expect(shape("a", { script }).glyph(0), script).toBeGreaterThan(1);
});

test.each([
  ["grek DFLT dflt latn", 2],
  ["cyrl DFLT dflt latn", 3],
  ["cyrl dflt latn", 3],
  ["cyrl latn", 3],
  ["cyrl", 1],
])("Greek in a font with the scripts %s", (tags, glyph) => {
  const shape = checked(systemsFont(tags.split(" ").map((tag) => [tag, "default"])));
  expect(glyphsOf(shape("a", { script: "Grek" }))).toEqual([glyph]);
});
