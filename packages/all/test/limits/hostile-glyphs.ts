// Fonts whose glyphs are each within the limits, and too much work together; and small files that decode to much.
import { brotliCompressSync, constants, deflateSync } from "node:zlib";
import { loadFont, shape } from "@x/all";
import { glyphPath } from "@x/font";
import * as builder from "@x/font-builder";
import { bytes, fixed, uint32 } from "@x/font-builder";
import { ligatureCarets, readGsub, variedFeatures } from "@x/otl-tables";
import { renderRgba, renderSvg } from "@x/render";
import { costlyConditions } from "./hostile-lookups.ts";
import { BOLD, costlyStore, expansion, FVAR, fontOf, repeated, shaping, sharedLayout, words } from "./parts.ts";

const TOO_MUCH = /too many steps/;
const COUNT = 10_000;
const description = { glyphCount: COUNT };
const GSUB = sharedLayout([expansion(COUNT - 1, (index) => index + 1)]);

/** One contour of 65,536 points, in 528 bytes. */
const LARGE_GLYPH = [1, 0, 0, 9, 9, 0xffff, 0, repeated(256, bytes(0x39, 255))];
const SQUARE = builder.simpleGlyph([
  [0, 0],
  [0, 30_000],
  [30_000, 30_000],
  [30_000, 0],
]);

/** Glyph 0 is `part`, and every other glyph is made of it. */
const composites = (part) =>
  builder.glyfTables([part, ...new Array(COUNT - 1).fill(builder.compositeGlyph({ glyph: 0 }))]);

/** Every glyph runs a subroutine of 60,000 tokens. */
function charstrings() {
  const globalSubroutines = [`${"1 1 rlineto ".repeat(100)}return`, `${"-107 callgsubr ".repeat(200)}return`];
  return { "CFF ": builder.cffTable({ glyphs: new Array(2000).fill("-106 callgsubr endchar"), globalSubroutines }) };
}

function drawing(render, tables) {
  const font = fontOf({ GSUB, ...tables }, description);
  return () => render({ font, glyphs: shape(font, "a"), size: 16 }).length;
}

function brotliOf(data) {
  return brotliCompressSync(data, {
    params: { [constants.BROTLI_PARAM_QUALITY]: 2, [constants.BROTLI_PARAM_LGWIN]: 24 },
  });
}

/** A WOFF2 font whose transformed `glyf` has this many glyphs of 65,535 points. */
function woff2OfPoints(count) {
  const points = new Uint8Array(count * 0xffff).fill(1);
  const boxes = new Uint8Array(4 * Math.ceil(count / 32));
  const streams = [words(count, 1), repeated(count, [bytes(253), 0xffff]), points, new Uint8Array(count * 0x10000)];
  const all = [...streams, bytes(), boxes, bytes()];
  const table = Buffer.concat([builder.encode([0, 0, count, 1, all.map(({ length }) => uint32(length))]), ...all]);
  const head = new Uint8Array(54);
  const tables = [
    { tag: "glyf", table: [], originalLength: 0, storedLength: table.length },
    { tag: "loca", table: [], originalLength: 0 },
    { tag: "head", table: head },
  ];
  return builder.buildWoff2(tables, { stream: brotliOf(Buffer.concat([table, head])) });
}

export const HOSTILE_GLYPHS = {
  "advances that come from 10,000 large outlines": [
    TOO_MUCH,
    () =>
      shaping(
        { GSUB, ...composites(LARGE_GLYPH), fvar: FVAR, gvar: builder.gvarTable(2, [[]]) },
        { description, settings: BOLD },
      ),
  ],
  "vertical origins that come from 2,000 long charstrings": [
    TOO_MUCH,
    () => shaping({ GSUB, ...charstrings() }, { description, direction: "ttb" }),
  ],
  "accented letters that each search a long charset": [
    TOO_MUCH,
    () => {
      const count = 60_000;
      const cff = builder.cffTable({ glyphs: new Array(count).fill("0xcccccccc0e"), charset: [bytes(2), 400, 0xffff] });
      const tables = { GSUB: sharedLayout([expansion(count - 1, (index) => index + 1)]), "CFF ": cff };
      return shaping(tables, { description: { glyphCount: count }, direction: "ttb" });
    },
  ],
  "advances that each have a costly delta set": [
    TOO_MUCH,
    () => {
      const HVAR = builder.metricVariationsTable(costlyStore(), { advances: builder.deltaSetIndexMap([[0, 0]]) });
      return shaping({ GSUB, HVAR, fvar: FVAR }, { description, settings: BOLD });
    },
  ],
  "vertical advances that each search 65,535 records of MVAR": [
    TOO_MUCH,
    () => shaping({ GSUB, MVAR: [fixed(1), 0, 8, 0xffff, 0, words(4 * 0xffff, 0)] }, { description, direction: "ttb" }),
  ],
  "7,000 components that each have a long, damaged list of components": [
    /steps for one glyph/,
    () => {
      const endless = [-1, 0, 0, 0, 0, repeated(50_000, [0x22, 0, 0])];
      const font = fontOf(builder.glyfTables([endless, builder.compositeGlyph(...new Array(7000).fill({ glyph: 0 }))]));
      return () => glyphPath(font, 1).length;
    },
  ],
  "512 axes that each have a costly delta set in avar": [
    TOO_MUCH,
    () => {
      const axes = Array.from({ length: 510 }, (_, index) => [`a${index}`, [0, 0, 1]]);
      const fvar = builder.fvarTable({ wght: [0, 0, 1], wdth: [0, 0, 1], ...Object.fromEntries(axes) });
      const font = fontOf({ fvar, avar: builder.avarTable([], costlyStore(), builder.deltaSetIndexMap([[0, 0]])) });
      return () => font.with(BOLD).coordinates.length;
    },
  ],
  "1,000 carets that each have a costly delta set": [
    TOO_MUCH,
    () => {
      const carets = Array.from({ length: 1000 }, (_, outer) => ({
        coordinate: 0,
        device: builder.variationIndex(outer, 0),
      }));
      const font = fontOf({
        GDEF: builder.gdefTable({ carets: { 1: carets }, variationStore: costlyStore() }),
        fvar: FVAR,
      });
      return () => ligatureCarets(font.with(BOLD), 1).length;
    },
  ],
  "reading 1,000 conditions that each have a costly delta set": [
    TOO_MUCH,
    () => {
      const font = fontOf(costlyConditions()).with(BOLD);
      return () => variedFeatures(readGsub(font), font).length;
    },
  ],
  "drawing 10,000 large outlines": [/Drawing passes/, () => drawing(renderSvg, composites(LARGE_GLYPH))],
  "drawing 10,000 glyphs of 900 square ems in one place": [
    /Drawing passes/,
    () => drawing(renderRgba, { ...composites(SQUARE), hmtx: words(2 * COUNT, 0) }),
  ],
  "a small WOFF2 file of 60 million points": [
    /decompressed size/,
    () => {
      const file = woff2OfPoints(900);
      return () => loadFont(file).unitsPerEm;
    },
  ],
  "a WOFF file whose 120 tables share one megabyte of zeros": [
    /decompressed size/,
    () => {
      const stream = deflateSync(new Uint8Array(2 ** 20));
      const directory = repeated(120, ["zero", [44 + 20 * 120, stream.length, 2 ** 20, 0].map(uint32)]);
      const file = builder.encode(["wOFF", fixed(1), uint32(0), 120, new Uint8Array(30), directory, stream]);
      return () => loadFont(file).unitsPerEm;
    },
  ],
};
