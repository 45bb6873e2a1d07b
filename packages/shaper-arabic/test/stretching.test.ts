import { buildFont, layoutTable, multipleSubstitution } from "@x/font-builder";
import { arabic } from "@x/shaper-arabic";
import { expectAgreement, sampleTexts } from "@x/testing/real-font-tests";
import { allowedCuts, sideBySide } from "@x/testing/side-by-side";
import fc from "fast-check";
import { expect, test } from "vitest";

const [ABBREVIATION, WAW] = "\u070f\u0718";
const CHARACTERS = `${ABBREVIATION}${WAW}1a. +\u200d`;
const FIRST_TILE = 20;

/** Every other glyph is 500 wide. */
function tiledFont(widths: number[]) {
  const tiles = widths.map((_, index) => FIRST_TILE + index);
  const GSUB = layoutTable({
    scripts: ["syrc"],
    features: { stch: [0] },
    lookups: [multipleSubstitution({ 1: tiles })],
  });
  const advances = Object.fromEntries(tiles.map((tile, index) => [tile, widths[index]]));
  return sideBySide(arabic, buildFont({ characters: CHARACTERS, advances, tables: { GSUB } }));
}

const font = tiledFont([100, 180, 100, 180, 100]);

test("the mark spans its word, with as many extensions on each side of its midpoint", () => {
  const tiles = font.ours(`${ABBREVIATION}${WAW}${WAW} ${WAW}`).filter(({ glyph }) => glyph >= FIRST_TILE);
  expect(tiles.map(({ glyph }) => glyph - FIRST_TILE)).toEqual([4, 3, 3, 2, 1, 1, 0]);
  expect(tiles.map(({ xOffset }) => xOffset)).toEqual([-1000, -900, -730, -550, -450, -280, -100]);
  expect(tiles.map(({ xAdvance }) => xAdvance)).toEqual([0, 0, 0, 0, 0, 0, 0]);
});

test("a line may not break under the mark", () => {
  expect(allowedCuts(font.ours(`${ABBREVIATION}${WAW}${WAW} ${WAW}`))).toEqual([3, 4]);
});

test("the mark stays whole when stch is turned off", () => {
  expect(font.ours(ABBREVIATION + WAW, { features: "-stch" }).map(({ glyph }) => glyph)).toEqual([2, 1]);
});

test("a mark stops growing at 256 glyphs", () => {
  const narrow = tiledFont([100, 1, 100]);
  expect(narrow.ours(ABBREVIATION + WAW.repeat(1000))).toHaveLength(1256);
  expectAgreement(narrow, [ABBREVIATION + WAW.repeat(1000)]);
});

test("tiles of any width are laid out as in harfbuzzjs, in both directions", () => {
  const widths = fc.array(fc.nat(600), { minLength: 2, maxLength: 7 });
  const texts = [...sampleTexts(CHARACTERS + WAW + WAW, 30), `${ABBREVIATION}1111`, ABBREVIATION + WAW.repeat(300)];
  for (const sample of [[100, 0, 100], ...fc.sample(widths, { seed: 1, numRuns: 40 })]) {
    for (const direction of ["rtl", "ltr"] as const) {
      expectAgreement(tiledFont(sample), texts, { script: "Syrc", direction });
    }
  }
});
