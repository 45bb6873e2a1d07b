// HarfBuzz has no syntax for these. The expected glyphs follow from the chain's flags, as Apple's manual defines them.
import { loadFont, shape } from "@x/all";
import { featTable, morxTable, noncontextualMorph } from "@x/font-builder";
import { expect, test } from "vitest";
import { A, B, fontWith } from "./test-font.ts";

const [LIGATED, KURDISH, URDU] = [10, 11, 12];
const swap = (from, to, flags) => ({ ...noncontextualMorph({ [from]: to }), flags });
const morx = morxTable({
  defaultFlags: 1,
  features: [
    { type: 1, selector: 2, set: 1 },
    { type: 1, selector: 3, clear: 1 },
    { type: 17001, selector: 16001, set: 2 },
    { type: 17001, selector: 16003, set: 4 },
  ],
  subtables: [swap(A, LIGATED, 1), swap(B, KURDISH, 2), swap(B, URDU, 4)],
});
const feat = featTable({ 1: { selectors: [2] }, 17001: { selectors: [0, 16001, 16003], exclusive: true } });
const font = loadFont(fontWith({ morx, feat }));

function glyphsOf(features, subject = font) {
  const run = shape(subject, "abb", { features });
  return Array.from({ length: run.length }, (_, index) => run.glyph(index));
}

test.each([
  [undefined, [LIGATED, B, B]],
  ["17001:16003", [LIGATED, URDU, URDU]],
  ["+17001:16003 on", [LIGATED, URDU, URDU]],
  ["17001:16003=0", [LIGATED, B, B]],
  [
    ["17001:16001", "-liga"],
    [A, KURDISH, KURDISH],
  ],
  [{ "17001:16003": true, "17001:16001": false }, [LIGATED, URDU, URDU]],
  [{ "17001:16003[2]": 1 }, [LIGATED, B, URDU]],
  ["17001:16001,17001:16003", [LIGATED, URDU, URDU]],
  ["17001:16003,17001:16001[1:2]", [LIGATED, KURDISH, URDU]],
  ["17001:16003,-17001:16003[2:]", [LIGATED, URDU, B]],
  ["17001:16003,17001:0", [LIGATED, B, B]],
  ["1:3", [A, B, B]],
  ["-1:2", [A, B, B]],
  ["1:3,-1:3", [LIGATED, B, B]],
  ["liga,1:3", [A, B, B]],
  ["1:2,-liga", [LIGATED, B, B]],
  ["17001:5,99:1,65537:2", [LIGATED, B, B]],
])("%j", (features, expected) => {
  expect(glyphsOf(features)).toEqual(expected);
});

test("a chain's setting can be chosen though `feat` does not name it", () => {
  expect(glyphsOf("17001:16003", loadFont(fontWith({ morx })))).toEqual([LIGATED, URDU, URDU]);
});

test("a font without AAT's tables is not changed", () => {
  expect(glyphsOf("17001:16003[1]", loadFont(fontWith({})))).toEqual([A, B, B]);
});

test.each(["17001", "17001:", ":3", "1:2:3", "1:a", "liga:2", "170010:1", "1:160030"])(
  "%j is malformed",
  (features) => {
    expect(() => glyphsOf(features)).toThrow(RangeError);
  },
);
