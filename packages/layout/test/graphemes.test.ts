import { Graphemes } from "@x/layout/internal";
import { expect, it } from "vitest";
import { breakTests } from "./unicode-data.ts";

function ends(text: string) {
  const graphemes = new Graphemes(text);
  const found: number[] = [];
  for (let index = 0; index < text.length; found.push(index)) index = graphemes.next(index);
  return found;
}

it("passes GraphemeBreakTest", () => {
  // The file is of Unicode 16. In 17, U+2701 is no longer pictographic, and U+2702 still is.
  const tests = breakTests("GraphemeBreakTest");
  const failures = tests.filter(({ text, breaks }) => `${ends(text.replaceAll("\u2701", "\u2702"))}` !== `${breaks}`);
  expect(failures).toEqual([]);
  expect(tests.length).toBeGreaterThan(1000);
});

it("keeps together the conjuncts that Unicode 17 added", () => {
  expect(ends("ស្ត្រី")).toEqual([6]);
  expect(ends("က္က")).toEqual([3]);
});

it("takes a lone surrogate for a character of its own", () => {
  expect(ends("a\udc00\ud800\u0301b")).toEqual([1, 2, 4, 5]);
});
