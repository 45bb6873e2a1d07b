import { resolveLevels, visualOrder } from "@x/layout/internal";
import { describe, expect, it } from "vitest";
import { fromHex, unicodeTests } from "./unicode-data.ts";

/** The level of each character, with an `x` where the test has one. */
function levelsLike(characters: string[], direction, expected: string[]) {
  const { levels } = resolveLevels(characters.join(""), direction);
  let index = 0;
  return characters.map((character, place) => {
    index += character.length;
    return expected[place] === "x" ? "x" : String(levels[index - character.length]);
  });
}

const BASIC = Object.fromEntries(
  `L=61 R=5D0 AL=627 EN=31 AN=661 ES=2B ET=24 CS=2C NSM=300 ON=21 B=2029 S=9 WS=20 BN=AD LRI=2066 RLI=2067 FSI=2068
   PDI=2069 LRE=202A RLE=202B PDF=202C LRO=202D RLO=202E`
    .split(/\s+/)
    .map((pair) => [pair.split("=")[0], fromHex(pair.split("=")[1])]),
);
const SUPPLEMENTARY = {
  ...BASIC,
  L: "\u{11013}",
  R: "\u{1e900}",
  AL: "\u{1ee00}",
  EN: "\u{1d7ce}",
  AN: "\u{10e60}",
  ET: "\u{1e2ff}",
  NSM: "\u{1e944}",
  ON: "\u{1f600}",
  BN: "\u{e0020}",
};

describe("Unicode's tests of UAX #9", () => {
  it("passes BidiCharacterTest: levels, paragraph level and order", () => {
    const tests = unicodeTests("BidiCharacterTest");
    const failures = tests.filter(({ codepointSequence, direction, embeddingLevel, resolvedLevelList, indexList }) => {
      const characters = codepointSequence.map(fromHex);
      const asked = ["ltr", "rtl", "auto"][direction];
      const levels = levelsLike(characters, asked, resolvedLevelList);
      const parts = levels.map((level, index) => ({ level: Number(level), index })).filter(({ level }) => level >= 0);
      const order = visualOrder(parts).map(({ index }) => index);
      const paragraphLevel = resolveLevels(characters.join(""), asked).paragraphLevels[0];
      return `${levels} ${order} ${paragraphLevel}` !== `${resolvedLevelList} ${indexList} ${embeddingLevel}`;
    });
    expect(failures.slice(0, 3)).toEqual([]);
    expect(tests.length).toBeGreaterThan(90_000);
  });

  it.each([
    ["below", BASIC, 1],
    ["above", SUPPLEMENTARY, 7],
  ])("passes BidiTest with characters from %s U+FFFF", (_, samples, step) => {
    const tests = unicodeTests("BidiTest").filter((_, index) => index % step === 0);
    const failures = tests.filter(({ input, bitset, levels }) => {
      const characters = input.split(" ").map((name) => samples[name]);
      const directions = ["auto", "ltr", "rtl"].filter((_, bit) => bitset & (1 << bit));
      return directions.some((direction) => levelsLike(characters, direction, levels.split(" ")).join(" ") !== levels);
    });
    expect(failures.slice(0, 3)).toEqual([]);
    expect(tests.length * step).toBeGreaterThan(490_000);
  });
});
