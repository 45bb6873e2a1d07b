import { loadFont, shaper } from "@x/all";
import { googleFont } from "@x/testing";
import { anyOptions, PieceChecker } from "@x/testing/pieces";
import { Random } from "@x/testing/random";
import { TextSampler } from "@x/testing/sample-text";
import { scriptOf } from "@x/unicode";
import { expect, test } from "vitest";

const TEXT_COUNT = Number(process.env.RANDOM_TEXTS ?? 250);
const FONTS = [
  ["Latn", "roboto"],
  ["Latn", "fira-code"],
  ["Arab", "amiri"],
  ["Arab", "noto-nastaliq-urdu"],
  ["Syrc", "noto-sans-syriac"],
  ["Hebr", "noto-sans-hebrew"],
  ["Deva", "noto-sans-devanagari"],
  ["Beng", "noto-sans-bengali"],
  ["Taml", "noto-sans-tamil"],
  ["Telu", "noto-sans-telugu"],
  ["Mlym", "noto-sans-malayalam"],
  ["Sinh", "noto-sans-sinhala"],
  ["Java", "noto-sans-javanese"],
  ["Khmr", "noto-sans-khmer"],
  ["Mymr", "noto-sans-myanmar"],
  ["Thai", "noto-sans-thai"],
  ["Hang", "jua"],
];

test.each(FONTS)("pieces give the pipeline's answer for %s in %s", (script, family) => {
  const font = loadFont(googleFont(family));
  const own = Array.from({ length: 0xb000 }, (_, codePoint) => codePoint)
    .filter((codePoint) => scriptOf(codePoint) === script && font.face.glyphFor(codePoint) !== 0)
    .map((codePoint) => String.fromCodePoint(codePoint));
  const random = new Random(family);
  const sampler = new TextSampler(random, script, own, [..."=>-<!1\u0301\u0323"]);
  const checker = new PieceChecker(shaper, font);
  for (let count = 0; count < TEXT_COUNT; count++) {
    const text = sampler.any().join("");
    checker.check(text, anyOptions(random, text));
  }
  expect(checker.shortcuts).toBeGreaterThan(TEXT_COUNT / 10);
});

test("pieces give the pipeline's answer for emoji", () => {
  const parts = [..."👨👩👧❤💋🏽🏿🇩🇪🇫🇷#1🏴 \u200d\u200d\u200d\ufe0f\u20e3\u{e0067}\u{e007f}\ud83d"];
  const random = new Random("emoji");
  const checker = new PieceChecker(shaper, loadFont(googleFont("noto-emoji")));
  for (let count = 0; count < TEXT_COUNT * 4; count++) {
    const text = random.several(1, 10, () => random.pick(parts)).join("");
    checker.check(text, anyOptions(random, text));
  }
  expect(checker.shortcuts).toBeGreaterThan(TEXT_COUNT);
});
