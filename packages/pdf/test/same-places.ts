// Where characters land, and whether that is where a library alone puts them.
import fc from "fast-check";
import { expect } from "vitest";
import { pdfjsCharacters } from "./pdfjs.ts";
import { fontBytes } from "./samples.ts";

/** A font of 1,000 units to the em, whose kerning and ligatures are hidden under other table names. */
export function unkernedFont() {
  const bytes = Buffer.from(fontBytes("NotoSansHebrew"));
  for (const tag of ["GPOS", "GSUB"]) bytes.write("X", bytes.indexOf(tag) + 3, "latin1");
  return bytes;
}

export const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

/** Any of the options may be absent. */
export const someOf = (options) => fc.record(options, { requiredKeys: [] });

const WORDS = ["a", "office", "Total:", "well-known", "and/or", "(12.5%)", "Why?", "naïve", "10\u00a0kg", "so—so"];

export function latinText(gaps) {
  const word = fc.constantFrom(...WORDS, "Pneumonoultramicroscopicsilicovolcanoconiosis");
  const gap = fc.oneof({ arbitrary: fc.constant(" "), weight: 4 }, fc.constantFrom("", "  ", ...gaps));
  const parts = fc.array(fc.tuple(word, gap), { minLength: 1, maxLength: 14 });
  return fc.tuple(fc.constantFrom("", "", " "), parts).map((all) => all.flat(2).join(""));
}

/** Each program has drawn one page of each file. */
export async function expectSamePlaces(ours, alone, programs) {
  const [actual, expected] = [await pdfjsCharacters(ours), await pdfjsCharacters(alone)];
  expect(expected.length).toBeGreaterThan(programs.length);
  const numbersOf = ({ x, y, matrix }) => [x, y, ...matrix];
  // Letter spacing is rounded to a font unit.
  const toleranceOf = ({ matrix: [a, b] }) => 0.005 + Math.hypot(a, b) / 1000;
  const isSame = (one, other) =>
    ["page", "text", "color"].every((key) => one?.[key] === other[key]) &&
    numbersOf(one).every((value, index) => Math.abs(value - numbersOf(other)[index]) < toleranceOf(other));
  const at = expected.findIndex((character, index) => !isSame(actual[index], character));
  if (at >= 0) {
    const before = expected.slice(Math.max(0, at - 20), at).map(({ text }) => text);
    expect(actual[at], `after "${before.join("")}" in ${JSON.stringify(programs[expected[at].page])}`).toEqual(
      expected[at],
    );
  }
  expect(actual.length).toBe(expected.length);
}

/** The characters of each line of the first page from left to right, without spaces. */
export async function visualLines(file) {
  const lines = new Map();
  for (const { text, y } of (await pdfjsCharacters(file)).sort((one, other) => one.x - other.x)) {
    lines.set(Math.round(y), (lines.get(Math.round(y)) ?? "") + text);
  }
  return [...lines].sort(([one], [other]) => other - one).map(([, text]) => text);
}
