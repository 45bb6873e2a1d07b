// Compares where two files have their letters.
import fc from "fast-check";
import { expect } from "vitest";
import { pdfjsCharacters } from "./pdfjs.ts";

export const sometimes = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
export const oneOf = (...values) => sometimes(fc.constantFrom(...values));
export const defined = (record) =>
  fc
    .record(record)
    .map((options) => Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)));

/** `tolerance` is in points. */
export async function expectSameLetters(actual, expected, tolerance = 0.03) {
  const [ours, theirs] = [await pdfjsCharacters(actual), await pdfjsCharacters(expected)];
  const described = (letters) => letters.map(({ page, text, color }) => `${page}${text}${color}`).join(" ");
  expect(described(ours)).toBe(described(theirs));
  const lengths = ({ x, y, matrix }) => [x, y, ...matrix];
  const moved = ours.findIndex((letter, place) =>
    lengths(letter).some((length, at) => !(Math.abs(length - lengths(theirs[place])[at]) <= tolerance)),
  );
  const context = ours.slice(Math.max(0, moved - 12), moved + 1).map(({ text }) => text);
  expect(ours[moved], `after ${context.join("")}`).toEqual(theirs[moved]);
}
