// The worked examples and guarantees of HarfBuzz's chapter on clusters, on the buffer alone.
import { GlyphFlag, Property } from "@x/buffer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bufferOf, clustersOf, decompose, flagsOf, glyphsOf, indices, ligate, reorder } from "./glyphs.ts";

const [A, B, C, D, E] = indices(5);
const fiveLetters = (clusterLevel) => bufferOf(indices(5), { clusterLevel });

/** Letters and marks by turns, with their graphemes formed. */
function accentedLetters(length, clusterLevel) {
  const buffer = bufferOf(indices(length), { clusterLevel });
  for (let mark = 1; mark < length; mark += 2) buffer.setProperties(mark, Property.Continuation);
  for (let start = 0; start < length; start = buffer.graphemeEnd(start))
    buffer.mergeGrapheme(start, buffer.graphemeEnd(start));
  return buffer;
}

describe.each([0, 1])("level %i", (level) => {
  test("five characters become four glyphs in two clusters", () => {
    const buffer = fiveLetters(level);
    ligate(buffer, 0, 2);
    reorder(buffer, 3, 2);
    expect(clustersOf(buffer)).toEqual([0, 0, 3, 3]);
  });

  test("ligating, decomposing and ligating again", () => {
    const buffer = fiveLetters(level);
    ligate(buffer, B, C);
    expect(clustersOf(buffer)).toEqual([0, 1, 3, 4]);
    decompose(buffer, 2, 2);
    decompose(buffer, 1, 3);
    expect(clustersOf(buffer)).toEqual([0, 1, 1, 1, 3, 3, 4]);
    ligate(buffer, 3, 4);
    expect(clustersOf(buffer)).toEqual([0, 1, 1, 1, 1, 4]);
  });

  test("D moves before B", () => {
    const buffer = fiveLetters(level);
    reorder(buffer, D, B);
    expect([glyphsOf(buffer), clustersOf(buffer)]).toEqual([
      [A, D, B, C, E],
      [0, 1, 1, 1, 4],
    ]);
  });

  test.each([
    ["the first glyph hands the start of the text to the next", [0, 1, 1, 3], 0, [0, 0, 3]],
    ["a glyph that shares its cluster changes nothing", [0, 0, 2], 0, [0, 2]],
    ["a later glyph leaves its characters to the cluster before", [0, 1, 2], 1, [0, 2]],
    ["in falling order, that cluster takes its number", [2, 2, 1, 0], 2, [1, 1, 0]],
    ["the only glyph", [0], 0, []],
  ])("deleting: %s", (_, clusters, index, expected) => {
    const buffer = bufferOf(clusters, { clusterLevel: level });
    buffer.deleteGlyph(index);
    expect(clustersOf(buffer)).toEqual(expected);
  });
});

test.each([
  [0, [0, 0, 2]],
  [1, [0, 1, 2]],
  [2, [0, 1, 2]],
  [3, [0, 0, 2]],
])("A, acute, B at level %i", (level, expected) => {
  expect(clustersOf(accentedLetters(3, level))).toEqual(expected);
});

test.each([
  [0, [0, 0, 0, 0]],
  [1, [0, 0, 0, 5]],
  [2, [0, 1, 3, 5]],
  [3, [0, 0, 2, 4]],
])("a ligature of accented letters at level %i", (level, expected) => {
  const buffer = accentedLetters(6, level);
  ligate(buffer, 0, 2, 4);
  expect(clustersOf(buffer)).toEqual(expected);
});

describe("reordering at level 2", () => {
  test("D moves before B, and then ligates with it", () => {
    const buffer = fiveLetters(2);
    reorder(buffer, D, B);
    expect(clustersOf(buffer)).toEqual([0, 3, 1, 2, 4]);
    ligate(buffer, 1, 2);
    expect([glyphsOf(buffer), clustersOf(buffer)]).toEqual([
      [A, D, C, E],
      [0, 3, 2, 4],
    ]);
  });

  test("A and B ligate, and then D moves", () => {
    const buffer = fiveLetters(2);
    ligate(buffer, A, B);
    reorder(buffer, 2, 1);
    expect([glyphsOf(buffer), clustersOf(buffer)]).toEqual([
      [A, D, C, E],
      [0, 3, 2, 4],
    ]);
  });
});

test("at levels 0 and 1 clusters stay monotonic, and each glyph stays in the cluster of its character", () => {
  const operations = [
    (buffer, first, second) => first < second && ligate(buffer, first, second),
    (buffer, first, second) => decompose(buffer, first, 2 + (second % 3)),
    (buffer, first, second) => reorder(buffer, first, second),
    (buffer, first) => buffer.length > 1 && buffer.deleteGlyph(first),
  ];
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(99), fc.nat(3)), { maxLength: 15 });
  const property = fc.property(fc.constantFrom(0, 1), fc.boolean(), steps, (clusterLevel, isFalling, edits) => {
    const buffer = bufferOf(indices(20), { clusterLevel });
    if (isFalling) buffer.reverse(0, 20);
    for (const [operation, place, reach] of edits) {
      operations[operation](buffer, place % buffer.length, (place + reach) % buffer.length);
    }
    const clusters = clustersOf(buffer);
    const rising = clusters.toSorted((a, b) => a - b);
    expect(clusters).toEqual(isFalling ? rising.toReversed() : rising);
    expect(rising[0]).toBe(0);
    // A glyph's number is the index of its character.
    expect(clusters).toEqual(glyphsOf(buffer).map((character) => rising.findLast((cluster) => cluster <= character)));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

describe("glyph flags", () => {
  const UNSAFE = GlyphFlag.UnsafeToBreak | GlyphFlag.UnsafeToConcatenate;
  const TATWEEL = GlyphFlag.SafeToInsertTatweel;

  test.each([
    ["unsafeToBreak", {}, [0, 1, 1, 3, 4], [0, 0, 0, UNSAFE, 0]],
    ["unsafeToBreak", {}, [4, 3, 1, 1, 0], [0, UNSAFE, 0, 0, 0]],
    ["mergeClusters", { clusterLevel: 2 }, indices(5), [0, 0, UNSAFE, UNSAFE, 0]],
    ["mergeGrapheme", { clusterLevel: 1 }, indices(5), [0, 0, UNSAFE, UNSAFE, 0]],
    ["unsafeToConcatenate", {}, indices(5), [0, 0, 0, 0, 0]],
    ["unsafeToConcatenate", { concatFlags: true }, indices(5), [0, 2, 2, 2, 0]],
    ["safeToInsertTatweel", {}, indices(5), [0, 0, UNSAFE, UNSAFE, 0]],
    ["safeToInsertTatweel", { tatweelFlags: true }, indices(5), [0, 0, TATWEEL, TATWEEL, 0]],
  ])("%s(1, 4) with %o on %j", (method, settings, clusters, expected) => {
    const buffer = bufferOf(clusters, settings);
    buffer[method](1, 4);
    expect(flagsOf(buffer)).toEqual(expected);
  });

  test("a boundary that is merged away loses its flag", () => {
    const buffer = bufferOf(indices(3));
    buffer.unsafeToBreak(0, 9);
    buffer.mergeClusters(0, 2);
    expect(flagsOf(buffer)).toEqual([0, 0, UNSAFE]);
  });
});
