import { LimitError, loadFont } from "@x/core";
import { buildFont } from "@x/font-builder";
import { expect, test } from "vitest";
import { amiri, checked, clustersOf, expectError, glyphsOf, shaper } from "./support.ts";

const bytes = buildFont({ characters: "a\u{1d400}\ufffd\0\n" });
const shape = checked(bytes);

test("empty text, or an empty slice, gives an empty run", () => {
  expect([...shaper.shape(loadFont(bytes), "")]).toEqual([]);
  for (const start of [0, 1, 2]) expect(shaper.shape(loadFont(bytes), "aa", { start, end: start }).length).toBe(0);
});

test("clusters count UTF-16 code units", () => {
  expect(clustersOf(shape("a\u{1d400}a"))).toEqual([0, 1, 3]);
});

test("control characters are shaped like any other", () => {
  expect(glyphsOf(shape("a\0\na"))).toEqual([1, 4, 5, 1]);
});

test.each([
  ["\ud835", {}, [3]],
  ["\udc00a", {}, [3, 1]],
  ["\ud835a", {}, [3, 1]],
  ["\udc00\ud835", {}, [3, 3]],
  ["\ud835\ud835\udc00\udc00", {}, [3, 2, 3]],
  ["a\u{1d400}", { end: 2 }, [1, 3]],
  ["\u{1d400}a", { start: 1 }, [3, 1]],
])("a lone surrogate in %j with %j is U+FFFD", (text, options, glyphs) => {
  expect(glyphsOf(shape(text, options))).toEqual(glyphs);
});

test("a slice keeps the whole text's indices, and no ligature or kerning crosses its edges", () => {
  const shapeAmiri = checked(amiri);
  const text = "office AVe\u0301";
  expect(clustersOf(shapeAmiri(text, { start: 4, end: 7 }))).toEqual([4, 5, 6]);
  for (let start = 0; start < text.length; start++) {
    for (let end = start + 1; end <= text.length; end++) shapeAmiri(text, { start, end, concatFlags: true });
  }
});

test("the limit on length is on the slice, and the shaper outlives it", () => {
  const font = loadFont(bytes);
  const text = "a".repeat(2 ** 22 + 1);
  expectError(() => shaper.shape(font, text), LimitError, "longer than");
  expect(clustersOf(shaper.shape(font, text, { start: 2 ** 22 }))).toEqual([2 ** 22]);
});
