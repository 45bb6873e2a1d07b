// The examples that the GSUB chapter and the common formats chapter work through in prose.
import { chainedSubstitution, contextSubstitution, ligatureSubstitution, singleSubstitution } from "@x/font-builder";
import { expect, test } from "vitest";
import { a, b, c, d, firstLookupOn, LETTERS, l, m, x, y, z } from "./fonts.ts";
import { substitute } from "./shaping.ts";

const glyphs = (letters) => [...letters].map((letter) => LETTERS.indexOf(letter) + 1);

test("ffl is preferred to ff when it is listed first", () => {
  const ligatures = [
    [glyphs("ffl"), x],
    [glyphs("ff"), y],
  ];
  expect(substitute(firstLookupOn(ligatureSubstitution(ligatures)), "fflff")).toBe("xy");
  expect(substitute(firstLookupOn(ligatureSubstitution(ligatures.toReversed())), "fflff")).toBe("yly");
});

test("after the middle two of four glyphs ligate, the last is at position 2", () => {
  const context = contextSubstitution([
    {
      input: [a, b, c, d],
      apply: [
        [1, 1],
        [2, 2],
      ],
    },
  ]);
  expect(
    substitute(firstLookupOn(context, ligatureSubstitution([[[b, c], l]]), singleSubstitution({ [d]: z })), "abcd"),
  ).toBe("alz");
});

test("abc becomes cba", () => {
  const context = contextSubstitution([
    {
      input: [a, b, c],
      apply: [
        [0, 1],
        [2, 2],
      ],
    },
  ]);
  expect(
    substitute(firstLookupOn(context, singleSubstitution({ [a]: c }), singleSubstitution({ [c]: a })), "abc"),
  ).toBe("cba");
});

test.each([contextSubstitution, chainedSubstitution])("a rule for abc hides a later one for abcd", (context) => {
  const rules = [
    { input: [a, b, c], apply: [[0, 1]] },
    { input: [a, b, c, d], apply: [[0, 2]] },
  ];
  const nested = [singleSubstitution({ [a]: x }), singleSubstitution({ [a]: y })];
  expect(substitute(firstLookupOn(context(rules), ...nested), "abcdabc")).toBe("xbcdxbc");
  expect(substitute(firstLookupOn(context(rules.toReversed()), ...nested), "abcdabc")).toBe("ybcdxbc");
});

test("a swash replaces a capital between a space and a small letter", () => {
  // `a` and `b` stand for the capitals, `c` for the small letters, and `d` for the space.
  const context = contextSubstitution({
    classes: { [a]: 1, [b]: 1, [c]: 2, [d]: 3 },
    rules: [{ input: [3, 1, 2], apply: [[1, 1]] }],
  });
  expect(substitute(firstLookupOn(context, singleSubstitution({ [a]: x, [b]: y })), "dacdabcdbc")).toBe("dxcdabcdyc");
});

test("the sets of a coverage-based context may overlap", () => {
  const [small, vowel, consonant, digit] = [a, b, c, d];
  const context = contextSubstitution({
    input: [[small], [vowel, consonant], [small, digit], [small, vowel]],
    apply: [[0, 1]],
  });
  expect(substitute(firstLookupOn(context, singleSubstitution({ [a]: x })), "acdbabaaabdc")).toBe("xcdbxbaaabdc");
});

test("the backtrack of mn is dcba, and its lookahead wxyz", () => {
  const context = chainedSubstitution([
    { backtrack: glyphs("abcd"), input: glyphs("mn"), lookahead: glyphs("wxyz"), apply: [[0, 1]] },
  ]);
  const GSUB = firstLookupOn(context, singleSubstitution({ [m]: l }));
  expect([substitute(GSUB, "abcdmnwxyz"), substitute(GSUB, "dcbamnwxyz")]).toEqual(["abcdlnwxyz", "dcbamnwxyz"]);
});
