import { applyOrder, mergeDisturbedClusters, orderByPlace, sortByPlace } from "@x/script-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf, column } from "./buffers.ts";

test("orders short and long ranges as a stable sort does", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 2, 5, 127), { maxLength: 60, size: "max" }), (places) => {
      const buffer = bufferOf([127, ...places, 0], "setPlace");
      const expected = [...places.keys()].sort((a, b) => places[a] - places[b]);
      const order = orderByPlace(buffer, 1, places.length + 1);
      applyOrder(buffer, 1, places.length + 1, order);
      expect([...order.subarray(0, places.length)]).toEqual(expected);
      expect(column(buffer, buffer.glyph)).toEqual([0, ...expected.map((offset) => offset + 1), places.length + 1]);
    }),
    { seed: 1 },
  );
});

test("merges only the clusters of glyphs that pass one another", () => {
  const buffer = bufferOf([0, 2, 3, 1, 4, 6, 5], "setPlace");
  sortByPlace(buffer, 0, 7);
  expect(column(buffer, buffer.glyph)).toEqual([0, 3, 1, 2, 4, 6, 5]);
  expect(column(buffer, buffer.cluster)).toEqual([0, 1, 1, 1, 4, 5, 5]);
});

test("leaves the glyphs before a given index out of a disturbed span", () => {
  const buffer = bufferOf([1, 2, 3, 0, 4, 6, 5], "setPlace");
  const order = orderByPlace(buffer, 0, 7);
  applyOrder(buffer, 0, 7, order);
  mergeDisturbedClusters(buffer, 0, 7, order, 2);
  expect(column(buffer, buffer.cluster)).toEqual([3, 0, 1, 1, 4, 5, 5]);
});

test("finishes on a syllable of a million glyphs", () => {
  const places = Array.from({ length: 1_000_000 }, (_, index) => 1 - (index & 1));
  const buffer = bufferOf(places, "setPlace");
  sortByPlace(buffer, 0, buffer.length);
  expect([0, 499_999, 500_000].map((index) => buffer.glyph(index))).toEqual([1, 999_999, 0]);
});
