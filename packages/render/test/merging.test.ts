import { MergeFlag, writeMerg } from "@x/merg";
import { GlyphCache, renderMask, renderRgba } from "@x/render";
import { AMIRI, npmFont } from "@x/testing";
import { pixel } from "@x/testing/pictures";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { colorFont, RED, SQUARE, shape } from "./color-samples.ts";
import { EM, outlineFont, place, rectangle } from "./fonts.ts";

const BAR = [rectangle(0, 0, 1000, 1000)];
const NOTHING_MERGED = writeMerg({ classes: [[]], pairs: [] });
const mergingAb = (flags) => writeMerg({ classes: [[], [1], [2]], pairs: [{ first: 1, second: 2, flags }] });

/** The coverage where each glyph meets the next, which is halfway through a pixel. */
function joints(MERG, text, direction?) {
  const run = place(outlineFont([BAR, BAR], { MERG }), text, { size: 10, x: 0.5, direction });
  const mask = renderMask(run);
  return [...text.slice(1)].map((_, index) => pixel(mask, 10 * index + 10, 5)[0]);
}

/** One half laid over another covers three quarters: 128 + 128 × 127 / 255. */
const SEAM = 192;

describe("glyphs that touch between two pixels", () => {
  test("have no seam when merged", () => {
    expect(joints(mergingAb(MergeFlag.MergeLtr), "ab")).toEqual([255]);
  });

  test("have a seam when not merged", () => {
    expect(joints(NOTHING_MERGED, "ab")).toEqual([SEAM]);
    expect(joints(mergingAb(MergeFlag.GroupLtr), "ab")).toEqual([SEAM]);
  });

  test("are merged by their logical order and their direction", () => {
    expect(joints(mergingAb(MergeFlag.MergeLtr), "abaa")).toEqual([255, SEAM, SEAM]);
    expect(joints(mergingAb(MergeFlag.MergeRtl), "abaa", "rtl")).toEqual([SEAM, SEAM, 255]);
    expect(joints(mergingAb(MergeFlag.MergeLtr), "abaa", "rtl")).toEqual([SEAM, SEAM, SEAM]);
  });

  test("are all merged in a font with no table, or an invalid one", () => {
    expect(joints(undefined, "aba")).toEqual([255, 255]);
    expect(joints([9, 0, 0, 0, 0], "aba")).toEqual([255, 255]);
    const run = place(outlineFont([BAR], { MERG: [9, 0, 0, 0, 0] }), "a");
    renderMask(run);
    expect(run.font.problems).toEqual([{ table: "MERG", reason: "it is invalid" }]);
  });

  test("have no seam at any size or place, across or down", () => {
    const font = outlineFont([BAR]);
    const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
    fc.assert(
      fc.property(between(6, 40), between(0, 1), fc.boolean(), (size, start, sideways) => {
        const run = place(font, "aaaa", { size, sideways, x: start, y: start });
        const length = Math.floor(4 * size) - 1;
        const frame = sideways ? { x: 2, y: 1, width: 1, height: length } : { x: 1, y: -3, width: length, height: 1 };
        expect(new Set(renderMask(run, { frame }).data)).toEqual(new Set([255]));
      }),
      { seed: 4 },
    );
  });
});

test("merged glyphs that wind opposite ways do not cancel, and a translucent colour stays even", () => {
  const font = outlineFont([BAR, [BAR[0].toReversed()]], {}, 500);
  const picture = renderRgba(place(font, "ab"), { frame: EM, foreground: "#00000080" });
  expect([pixel(picture, 25, 50)[3], pixel(picture, 75, 50)[3]]).toEqual([128, 128]);
});

describe("the glyph cache", () => {
  const amiri = npmFont(AMIRI);

  test("changes no picture, whatever it has held and however small it is", () => {
    const unmerged = place(outlineFont([BAR, [rectangle(0, 0, 333, 777)]], { MERG: NOTHING_MERGED }), "abba");
    const colored = place(colorFont({ paints: { 1: shape(SQUARE, RED), 2: shape(SQUARE, 0xffff) } }), "ab");
    const sources = [place(amiri, "Åq\u0301"), place(amiri, "office"), unmerged, colored];
    const caches = [new GlyphCache(), new GlyphCache(9000), new GlyphCache(0)];
    const variant = fc.record({
      size: fc.constantFrom(9, 14.3),
      x: fc.constantFrom(0, 0.3, 0.5),
      y: fc.constantFrom(0, 0.26),
      color: fc.constantFrom("#000", "#f80"),
      sideways: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.nat(3), variant, fc.nat(1), (source, changes, palette) => {
        const run = { ...sources[source], ...changes };
        const expected = Buffer.from(renderRgba(run, { palette }).data);
        for (const cache of caches)
          expect(expected.equals(Buffer.from(renderRgba(run, { palette, cache }).data))).toBe(true);
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  test("serves glyphs without reading the font again", () => {
    const bytes = outlineFont([BAR], { MERG: NOTHING_MERGED });
    const [run, cache] = [place(bytes, "a"), new GlyphCache()];
    const first = renderMask(run, { cache, frame: EM });
    run.font.face.table("glyf").fill(0);
    expect(renderMask(run, { cache, frame: EM })).toEqual(first);
    expect(renderMask(run, { frame: EM })).not.toEqual(first);
  });

  test("stays within its bound", () => {
    const [run, cache] = [place(amiri, "bounded"), new GlyphCache(100_000)];
    const sizes = Array.from({ length: 100 }, (_, index) => {
      renderMask({ ...run, size: 10 + index / 4 }, { cache });
      return cache.bytes;
    });
    expect(Math.max(...sizes)).toBeGreaterThan(50_000);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(100_000);
  });
});
