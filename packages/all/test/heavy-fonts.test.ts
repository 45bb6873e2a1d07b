// Fonts as heavy as the heaviest real ones must stay far from the limits.
import { loadFont, shape } from "@x/all";
import { glyphPath } from "@x/font";
import * as build from "@x/font-builder";
import { expect, test } from "vitest";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** As in Handjet, each letter is a grid of one dot, which varies in many regions at once. */
function dottedFont(regionCount: number) {
  const dot = build.simpleGlyph(upTo(40).map((step) => [step, step * (40 - step)]));
  const letter = build.compositeGlyph(...upTo(500).map((at) => ({ glyph: 0, offset: [40 * (at % 10), 4 * at] })));
  const tuples = Array(regionCount).fill({ region: [1], deltas: { 0: [1, 0] } });
  const tables = {
    ...build.glyfTables([dot, ...Array(LETTERS.length).fill(letter)]),
    fvar: build.fvarTable({ wght: [0, 0, 100] }),
    gvar: build.gvarTable(1, [tuples]),
  };
  const file = build.buildFont({ characters: LETTERS, glyphCount: 1 + LETTERS.length, tables });
  return loadFont(file).with({ variations: { wght: 100 } });
}

test("a component is varied once, however often it is used", () => {
  const starts = glyphPath(dottedFont(300), 1).filter(({ type }) => type === "M");
  expect(starts.map(({ values }) => values)).toEqual(upTo(500).map((at) => [300 + 40 * (at % 10), 4 * at]));
});

test("shaping can afford a heavy outline for each character", () => {
  const run = shape(dottedFont(1).with({ embolden: 0.03 }), LETTERS, { direction: "ttb" });
  expect(Array.from(run, ({ glyph }) => glyph)).toEqual(upTo(LETTERS.length).map((index) => index + 1));
});
