// The same examples through shaping. harfbuzzjs is asked too.

import { shape } from "@x/all";
import { FeatureFlag } from "@x/buffer";
import { createShaper, loadFont } from "@x/core";
import {
  buildFont,
  gdefTable,
  layoutTable,
  ligatureSubstitution,
  multipleSubstitution,
  withFlags,
} from "@x/font-builder";
import { AMIRI, npmFont } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reorder } from "./glyphs.ts";

const [A, B, C, D, E, acute, breve, circumflex] = [1, 2, 3, 4, 5, 6, 7, 8];
const [BC, BC0, BC1, BC2, D0, D1, BC2D0, ABC, DB, AB] = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19];

function fontOf(lookups) {
  const GSUB = layoutTable({ features: { liga: [...lookups.keys()] }, lookups });
  return buildFont({
    characters: "ABCDE\u0301\u0306\u0302",
    tables: { GSUB, GDEF: gdefTable({ marks: [acute, breve, circumflex] }) },
  });
}

const rowsOf = (run) => [[...run].map(({ glyph }) => glyph), [...run].map(({ cluster }) => cluster)];

function shaped(lookups, text, clusterLevel) {
  const bytes = fontOf(lookups);
  const rows = rowsOf(createShaper().shape(loadFont(bytes), text, { clusterLevel }));
  expect(rows).toEqual(rowsOf(referenceShape(openReferenceFont(bytes), text, { clusterLevel })));
  return rows;
}

/** Shapes ABCDE with a script module that moves a glyph, before the lookups or after them. */
function reordered(from, to, clusterLevel, lookups = [], isAfterLookups = false) {
  const plan = (planner) => {
    if (isAfterLookups) planner.addFeature("liga", FeatureFlag.Global);
    planner.addPass("reorder", (buffer) => reorder(buffer, from, to));
    return {};
  };
  return rowsOf(
    createShaper([{ scripts: ["Latn"], plan }]).shape(loadFont(fontOf(lookups)), "ABCDE", { clusterLevel }),
  );
}

describe.each([0, 1])("level %i", (level) => {
  const lookups = [
    ligatureSubstitution([[[B, C], BC]]),
    multipleSubstitution({ [BC]: [BC0, BC1, BC2], [D]: [D0, D1] }),
    ligatureSubstitution([[[BC2, D0], BC2D0]]),
  ];

  test.each([
    [0, [A, B, C, D, E], [0, 1, 2, 3, 4]],
    [1, [A, BC, D, E], [0, 1, 3, 4]],
    [2, [A, BC0, BC1, BC2, D0, D1, E], [0, 1, 1, 1, 3, 3, 4]],
    [3, [A, BC0, BC1, BC2D0, D1, E], [0, 1, 1, 1, 1, 4]],
  ])("ABCDE after %i lookups", (count, glyphs, clusters) => {
    expect(shaped(lookups.slice(0, count), "ABCDE", level)).toEqual([glyphs, clusters]);
  });

  test("D moves before B", () => {
    expect(reordered(3, 1, level)).toEqual([
      [A, D, B, C, E],
      [0, 1, 1, 1, 4],
    ]);
  });

  test("the first cluster is the start of the text, though its glyph is deleted", () => {
    expect(shaped([multipleSubstitution({ [A]: [] })], "ABC", level)).toEqual([
      [B, C],
      [0, 2],
    ]);
  });
});

test.each([
  [0, [0, 0, 2]],
  [1, [0, 1, 2]],
])("A, acute, B at level %i", (level, clusters) => {
  expect(shaped([], "A\u0301B", level)).toEqual([[A, acute, B], clusters]);
});

test.each([
  [0, [0, 0, 0, 0]],
  [1, [0, 0, 0, 5]],
  [2, [0, 1, 3, 5]],
  [3, [0, 0, 2, 4]],
])("a ligature of accented letters at level %i", (level, clusters) => {
  const lookup = withFlags({ ignoreMarks: true }, ligatureSubstitution([[[A, B, C], ABC]]));
  expect(shaped([lookup], "A\u0301B\u0306C\u0302", level)).toEqual([[ABC, acute, breve, circumflex], clusters]);
});

test("reordering at level 2", () => {
  expect(reordered(3, 1, 2)).toEqual([
    [A, D, B, C, E],
    [0, 3, 1, 2, 4],
  ]);
  expect(reordered(3, 1, 2, [ligatureSubstitution([[[D, B], DB]])])).toEqual([
    [A, DB, C, E],
    [0, 3, 2, 4],
  ]);
  expect(reordered(2, 1, 2, [ligatureSubstitution([[[A, B], AB]])], true)).toEqual([
    [AB, D, C, E],
    [0, 3, 2, 4],
  ]);
});

test("at levels 0 and 1 clusters rise from 0 in a forward direction, and fall to it in a backward one", () => {
  const font = loadFont(npmFont(AMIRI));
  const text = fc.string({
    unit: fc.constantFrom(..."لالهبمأ\u064e\u0651\u0650\u0654fié\u0301\u0323 \u200d\u200c\u00ad"),
    minLength: 1,
    maxLength: 12,
  });
  const options = fc.record({
    direction: fc.constantFrom("ltr", "rtl", "ttb", "btt"),
    clusterLevel: fc.constantFrom(0, 1),
    defaultIgnorables: fc.constantFrom("hide", "remove"),
  });
  const property = fc.property(text, options, (characters, settings) => {
    const [, clusters] = rowsOf(shape(font, characters, settings));
    if (["rtl", "btt"].includes(settings.direction)) clusters.reverse();
    expect(clusters).toEqual(clusters.toSorted((a, b) => a - b));
    expect(clusters[0] ?? 0).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
