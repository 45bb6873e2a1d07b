import { FontError, LimitError } from "@x/core";
import {
  buildFont,
  cbdtTables,
  cffTable,
  colrTable,
  coverageTable,
  fixed,
  offset32,
  paintComposite,
  paintLayers,
  paintMatrix,
  sbixTable,
} from "@x/font-builder";
import { encodePng, GlyphCache, renderMask, renderRgba, renderSvg, stackLines } from "@x/render";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COLOR_SAMPLES, colorFont, paintFont, RED, SQUARE, shape } from "./color-samples.ts";
import { EM, outlineFont, place, quarteredPng, rectangle } from "./fonts.ts";

const SQUARE_GLYPH = [rectangle(0, 0, 1000, 1000)];
const run = place(outlineFont([SQUARE_GLYPH]), "a");

function expectError(action, kind, message) {
  expect(action).toThrow(expect.objectContaining({ name: kind.name, message: expect.stringMatching(message) }));
}

describe("what users give", () => {
  test("a title is escaped", () => {
    expect(renderSvg(run, { title: `</title><a b="c">&'\0\udc00😀` })).toContain(
      "<title>&lt;/title&gt;&lt;a b=&quot;c&quot;&gt;&amp;&#39;\ufffd\ufffd😀</title>",
    );
  });

  test.each([
    [{ foreground: '#000" onload="x' }, RangeError, /^foreground/],
    [{ background: "url(x)" }, RangeError, /^background/],
    [{ background: "#12345" }, RangeError, /^background/],
    [{ foreground: 0 }, TypeError, /^foreground/],
    [{ margin: "1" }, TypeError, /^margin/],
    [{ margin: [] }, RangeError, /^margin/],
    [{ margin: [1, Number.NaN] }, RangeError, /^margin/],
    [{ frame: { ...EM, width: -1 } }, RangeError, /^frame.width/],
    [{ palette: 0.5 }, RangeError, /^palette/],
    [{ cache: new Map() }, TypeError, /^cache/],
    [{ title: 1 }, TypeError, /^title/],
    [null, TypeError, /^options/],
  ])("options %j", (options, kind, message) => expectError(() => renderSvg(run, options), kind, message));

  test.each([
    [{ size: undefined }, TypeError, /^size/],
    [{ size: 0 }, RangeError, /^size/],
    [{ x: '"' }, TypeError, /^x/],
    [{ y: Infinity }, RangeError, /^y/],
    [{ color: "<" }, RangeError, /^color/],
    [{ font: "a.ttf" }, TypeError, /^font/],
    [{ glyphs: "text" }, TypeError, /^glyphs/],
    [{ sideways: 1 }, TypeError, /^sideways/],
  ])("a run with %j", (change, kind, message) => expectError(() => renderRgba({ ...run, ...change }), kind, message));

  test("the other arguments", () => {
    expectError(() => stackLines([run], { lineSpace: "1" }), TypeError, /^lineSpace/);
    expectError(() => new GlyphCache(-1), RangeError, /^maxBytes/);
    expectError(() => encodePng({ ...renderMask(run), channels: 4 }), RangeError, /^data/);
    expectError(() => encodePng(renderSvg(run)), TypeError, /^picture/);
  });
});

test.each([
  ["no outlines", buildFont({ characters: "a" }), /no glyf, CFF or CFF2/],
  ["only EBDT", buildFont({ characters: "a", tables: { EBDT: fixed(2) } }), /EBDT/],
  ["only VARC", outlineFont([[], SQUARE_GLYPH], { VARC: [fixed(1), offset32(coverageTable([1]))] }), /VARC/],
])("a glyph with %s is an error, not a blank", (_, font, message) => {
  for (const render of [renderSvg, renderMask]) expectError(() => render(place(font, "a")), FontError, message);
});

describe("limits", () => {
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, shape(SQUARE, RED));
  /** Each level has `fan` layers, which all are the next level. */
  function fannedFont(levels, fan, leaf) {
    const layers = Array.from({ length: levels * fan }, (_, index) => {
      const next = fan * (Math.floor(index / fan) + 1);
      return next < levels * fan ? paintLayers(next, fan) : leaf;
    });
    return colorFont({ paints: { 1: paintLayers(0, fan) }, layers });
  }

  test("picture size, which does not bind SVG", () => {
    expectError(() => renderRgba({ ...run, size: 20_000 }), LimitError, /20000 by 24000 pixels/);
    expectError(() => renderMask(run, { margin: [0, 500_000] }), LimitError, /1000000 a side/);
    expect(renderSvg({ ...run, size: 20_000 })).toContain('width="20000"');
  });

  test("the size of a glyph that a small frame shows part of", () => {
    expectError(() => renderMask({ ...run, size: 1e7 }, { frame: EM }), LimitError, /crossings/);
    expectError(
      () => renderMask(place(COLOR_SAMPLES.layers, "a", { size: 1e5 }), { frame: EM }),
      LimitError,
      /A glyph of/,
    );
  });

  test("nested paints", () => {
    const nested = (depth) => place(paintFont(nest(depth, (paint) => paintMatrix([1, 0, 0, 1, 0, 0], paint))), "a");
    expect(renderSvg(nested(126))).toContain("#ff0000");
    expectError(() => renderSvg(nested(127)), LimitError, /128 nested paints/);
  });

  test("paints in a glyph", () => {
    expectError(() => renderSvg(place(fannedFont(40, 2, paintLayers(0, 0)), "a")), LimitError, /80000 paints/);
  });

  test("transforms", () => {
    const font = paintFont(nest(3, (paint) => paintMatrix([30000, 0, 0, 30000, 0, 0], paint)));
    expectError(() => renderSvg(place(font, "a")), LimitError, /transforms/);
  });

  test("work: layer upon layer", () => {
    expectError(() => renderRgba(place(fannedFont(2, 120, shape(SQUARE, RED)), "a")), LimitError, /steps/);
  });

  test("work: composites that a viewer must draw twice at each level", () => {
    const font = paintFont(nest(50, (paint) => paintComposite(11, paint, shape(SQUARE, RED))));
    expectError(() => renderSvg(place(font, "a")), LimitError, /steps/);
  });

  test("work: many glyphs that each stay under the font's own limit", () => {
    const calls = (number) => `${`${number - 107} callgsubr `.repeat(200)}return`;
    const glyphs = new Array(200).fill("-107 callgsubr endchar");
    const layered = { 1: glyphs.map((_, glyph) => [glyph, 0xffff]) };
    const COLR = colrTable({ layered });
    const CFF = cffTable({ glyphs, globalSubroutines: [calls(1), calls(2), "return"] });
    const font = buildFont({ characters: "a", glyphCount: 200, tables: { COLR, "CFF ": CFF } });
    expectError(() => renderSvg(place(font, "a")), LimitError, /steps for this text/);
  });
});

test("a damaged colour font gives a picture, a FontError or a LimitError", () => {
  const strike = { ppem: 8, indexFormat: 4, imageFormat: 17, metrics: [8, 8, 0, 8], images: { 1: quarteredPng(8) } };
  const bitmaps = [cbdtTables(strike), { sbix: sbixTable(2, { 8: { 1: { file: quarteredPng(8) } } }) }];
  const fonts = fc.oneof(
    fc.constantFrom(...Object.values(COLOR_SAMPLES)),
    fc.constantFrom(...bitmaps.map((tables) => outlineFont([SQUARE_GLYPH], tables))),
  );
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fonts, changes, (font, edits) => {
      const damaged = place(font.slice(), "a", { size: 8, variations: { wght: 700 } });
      const tables = ["COLR", "CPAL", "CBLC", "CBDT", "sbix"].flatMap((tag) => damaged.font.face.table(tag) ?? []);
      for (const [which, at, value] of edits) {
        const table = tables[which % tables.length];
        table[at % table.length] = value;
      }
      try {
        expect(renderSvg(damaged)).not.toMatch(/[" (-](NaN|Infinity|undefined)\b/);
        renderRgba(damaged, { frame: EM });
      } catch (error) {
        if (!(error instanceof FontError || error instanceof LimitError)) throw error;
      }
    }),
    { seed: 4, numRuns: 500 },
  );
});
