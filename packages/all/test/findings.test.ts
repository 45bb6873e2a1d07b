// What the fuzzer and the search for slow texts have found.
import { loadFont, shape } from "@x/all";
import { GlyphBuffer } from "@x/buffer";
import { buildFont, fixed, glyfTables, simpleGlyph } from "@x/font-builder";
import { readGsub } from "@x/otl-tables";
import { googleFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { fontOf, words } from "./limits/parts.ts";

test("metrics that overflow at a large scale wrap to 32 bits, the first time and the next", () => {
  const far = simpleGlyph([
    [30_500, 30_500],
    [31_000, 29_000],
  ]);
  const vertical = { vhea: [fixed(1), new Array(15).fill(0), 1], vmtx: [25_500, 0] };
  const bytes = buildFont({ glyphCount: 1, unitsPerEm: 1024, tables: { ...glyfTables([far]), ...vertical } });
  const font = loadFont(bytes).with({ scale: 2 ** 28 });
  const wrapped = (units) => (units * 2 ** 18) | 0;
  const extents = {};
  font.glyphExtents(0, extents);
  expect(extents.yBearing).toBe(wrapped(30_500));
  for (const _ of ["computed", "remembered"]) {
    expect([font.verticalOriginY(0), font.verticalAdvance(0)]).toEqual([wrapped(30_500), wrapped(-25_500)]);
  }
});

// In each, one cluster grows a glyph at a time towards lower numbers.
const GROWING_CLUSTERS = [
  ["noto-sans-thai", (count) => `ก${"ุำ".repeat(count)}`, { direction: "rtl" }],
  ["amiri", (count) => `ب${"\u200c".repeat(count)}ب${"\u0654".repeat(count)}`, { defaultIgnorables: "remove" }],
];

test.each(GROWING_CLUSTERS)("a cluster that keeps growing in %s has HarfBuzz's number", (family, text, options) => {
  const bytes = googleFont(family);
  const clusters = (run) => serialize(run).replace(/[@+][^|]*/g, "");
  const expected = referenceShape(openReferenceFont(bytes), text(400), options);
  expect(clusters(shape(loadFont(bytes), text(400), options))).toBe(clusters(expected));
});

test("a cluster that keeps growing is not renumbered in full each time", () => {
  const count = 4000;
  const buffer = new GlyphBuffer();
  buffer.insert(0, 0, count);
  for (let index = 0; index < count; index++) buffer.setCluster(index, count - index);
  let visits = 0;
  buffer.addressOf = (index) => {
    visits++;
    return GlyphBuffer.prototype.addressOf.call(buffer, index);
  };
  for (let index = 1; index < count; index++) buffer.mergeClusters(index - 1, index + 1);
  buffer.settleClusters();
  expect([buffer.cluster(0), buffer.cluster(count - 1)]).toEqual([1, 1]);
  expect(visits).toBeLessThan(count * 500);
});

test("overlapping lookups of 30,000 subtables each are refused long before 2 million offsets are followed", () => {
  const overlapping = (count) => {
    const list = [count, words(count, (index) => 2 + 2 * count + 2 * index)];
    return fontOf({ GSUB: [1, 0, 0, 0, 10, list, words(30_100, 30_000)] });
  };
  expect(readGsub(overlapping(10)).lookups).toHaveLength(10);
  expect(() => readGsub(overlapping(30))).toThrow(/states more than its size/);
});
