import { LimitError } from "@x/buffer";
import { itemDelta, loadFont, mapDeltaSetIndex } from "@x/font/internal";
import {
  avarTable,
  buildFont,
  bytes,
  deltaSetIndexMap,
  encode,
  fvarTable,
  itemVariationStore,
  metricVariationsTable,
} from "@x/font-builder";
import { openReferenceFont } from "@x/testing/harfbuzz";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectSameGlyphs, upTo } from "./reference.ts";

const fvar = fvarTable({ wght: [100, 400, 900], wdth: [62.5, 100, 125] });

describe("normalized coordinates are HarfBuzz's", () => {
  // Each glyph's advance reads out one half of one axis, in units of 2.14.
  const deltas = upTo(4).map((glyph) => upTo(4).map((region) => (region === glyph ? 16384 : 0)));
  const HVAR = metricVariationsTable(
    itemVariationStore(
      [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ],
      [deltas],
    ),
  );
  const bent = [
    [-1, -1],
    [-0.3, -0.71],
    [0, 0],
    [0.4, 0.13],
    [0.6, 0.9],
    [1, 1],
  ];
  const stepped = [
    [-1, -1],
    [-0.5, -0.75],
    [-0.5, -0.25],
    [0, 0],
    [0.5, 0.25],
    [0.5, 0.75],
    [1, 1],
  ];
  const store = itemVariationStore(
    [
      [1, 0],
      [-1, -1],
    ],
    [
      [
        [0, 3001],
        [-9001, 77],
      ],
    ],
  );

  test.each([
    ["without avar", undefined],
    ["with avar", avarTable([bent, []])],
    ["with steps in avar", avarTable([stepped, stepped])],
    [
      "with avar maps that lack their ends",
      avarTable([
        [[0.25, 0.25]],
        [
          [-0.5, -0.6],
          [0, 0],
          [0.5, 0.4],
        ],
      ]),
    ],
    ["with avar 2", avarTable([bent, []], store)],
    [
      "with avar 2 and an index map",
      avarTable(
        [[], bent],
        store,
        deltaSetIndexMap(
          [
            [0, 1],
            [0, 0],
          ],
          1,
        ),
      ),
    ],
  ])("%s", (_, avar) => {
    const file = buildFont({ glyphCount: 4, tables: { fvar, avar, HVAR } });
    const value = (min: number, max: number) =>
      fc.integer({ min: min * 100, max: max * 100 }).map((whole) => whole / 100);
    const property = fc.property(value(50, 950), value(60, 130), (wght, wdth) => {
      const options = { variations: { wght, wdth } };
      const [font, reference] = [loadFont(file).with(options), openReferenceFont(file, options)];
      expect(upTo(4).map((glyph) => font.horizontalAdvance(glyph))).toEqual(
        upTo(4).map((glyph) => reference.glyphHAdvance(glyph)),
      );
    });
    fc.assert(property, {
      seed: 1,
      numRuns: 300,
      examples: [
        [650, 112.5],
        [250, 81.25],
        [400, 100],
        [900, 62.5],
      ],
    });
  });
});

test("advance deltas are mapped, rounded and kept from going below 0 as in HarfBuzz", () => {
  const store = itemVariationStore(
    [
      [1, 0],
      [[0.25, 0.5, 1], 1],
    ],
    [
      [
        [1, 0],
        [-1, 0],
        [-3, 0],
      ],
      [
        [-2000, 0],
        [70000, -30000],
        [9, 5],
      ],
    ],
  );
  const advances = deltaSetIndexMap([
    [0, 0],
    [0, 1],
    [0, 2],
    [1, 0],
    [0, 9],
    [5, 0],
    [1, 1],
    [1, 2],
  ]);
  const file = buildFont({ glyphCount: 10, tables: { fvar, HVAR: metricVariationsTable(store, { advances }) } });
  for (const wght of [650, 600]) expectSameGlyphs(file, upTo(10), { variations: { wght, wdth: 120 }, scale: 777 });
});

test("itemDelta multiplies the axes' scalars, and does not round", () => {
  const table = encode([
    0,
    encode(
      itemVariationStore(
        [
          [1, 0],
          [1, -1],
        ],
        [[[10, 5]]],
      ),
    ),
  ]);
  expect(itemDelta(table, 2, 0, 0, Int32Array.of(8192, -4096))).toBe(10 * 0.5 + 5 * 0.5 * 0.25);
  expect(itemDelta(table, 2, 0, 0, Int32Array.of())).toBe(0);
  expect(itemDelta(table, 0, 0, 0, Int32Array.of(8192, 0))).toBe(0);
});

test("mapDeltaSetIndex splits entries of any size, and repeats the last", () => {
  const map = (format: number, ...entries: number[]) => encode([0, bytes(0, format), 2, bytes(...entries)]);
  expect([0, 1, 7].map((index) => mapDeltaSetIndex(map(0x02, 0x0d, 0x12), 2, index))).toEqual([
    0x10005, 0x20002, 0x20002,
  ]);
  expect(mapDeltaSetIndex(map(0x2b, 0, 0, 0, 0x12, 0x34, 0x56), 2, 1)).toBe(0x1230456);
  expect(mapDeltaSetIndex(map(0x3f, 0, 0, 0, 0, 255, 255, 255, 255), 2, 1)).toBe(0xffffffff);
  expect(mapDeltaSetIndex(bytes(), 0, 9)).toBe(9);
});

test("axes and regions have limits", () => {
  const axes = (count: number) => fvarTable(Object.fromEntries(upTo(count).map((axis) => [`a${axis}`, [0, 0, 1]])));
  const vary = (tables) =>
    loadFont(buildFont({ tables }))
      .with({ variations: { a0: 1 } })
      .horizontalAdvance(0);
  expect(() => vary({ fvar: axes(513) })).toThrow(LimitError);
  const HVAR = metricVariationsTable(itemVariationStore(Array(257).fill(Array(512).fill(0)), [[Array(257).fill(1)]]));
  expect(() => vary({ fvar: axes(512), HVAR })).toThrow(LimitError);
});
