// For each limit in docs/limits.md, a call that passes it; and for some, the largest that does not.
import { readExtendedStateTable, runStateTable } from "@x/aat";
import { loadFont, shape, shaper } from "@x/all";
import { fontNames, glyphPath } from "@x/font";
import * as builder from "@x/font-builder";
import { bytes, uint32 } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { ligatureCarets, readGsub } from "@x/otl-tables";
import { renderMask, renderRgba, renderSvg } from "@x/render";
import { A, ALL_GLYPHS, B, BOLD, expansion, FVAR, fontOf, repeated, shaping, sharedLayout, words } from "./parts.ts";

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const gsub = (lookups, more) => ({ GSUB: builder.layoutTable({ features: { ccmp: [0] }, lookups, ...more }) });
const call = (...nested) => builder.contextSubstitution([{ input: [A], apply: nested.map((lookup) => [0, lookup]) }]);
const nesting = (depth) => gsub([...range(depth, (index) => call(index + 1)), builder.singleSubstitution({ [A]: B })]);
const growing = (count) => ({ GSUB: sharedLayout([expansion(count, B)]) });
const machine = (action) => ({ classes: { [A]: 4 }, states: [{ 4: { ...action, dontAdvance: true } }] });
const morx = (subtable) => ({ morx: builder.morxTable({ subtables: [subtable] }) });

function negations(depth) {
  let condition = builder.axisRange(0, 0, 1);
  for (let count = 0; count < depth; count++) condition = [5, builder.offset24(condition)];
  return { ...gsub([call()], { variations: [{ conditions: [condition] }] }), fvar: FVAR };
}

/** Builds the font, and gives the call that is under test. */
function using(tables, use, description?) {
  const font = fontOf(tables, description);
  return () => use(font);
}

const SQUARE = builder.simpleGlyph([0, 1, 3, 2].map((corner) => [1000 * (corner >> 1), 1000 * (corner & 1)]));
const outline = (tables, glyph) => using(tables, (font) => glyphPath(font, glyph).length);
const composites = (copies) =>
  builder.glyfTables([SQUARE, ...range(70, (glyph) => builder.compositeGlyph(...range(copies, () => ({ glyph }))))]);

function crowded(count) {
  const part = builder.simpleGlyph(range(101, (index) => [index, index % 2]));
  return builder.glyfTables([part, builder.compositeGlyph(...Array(count).fill({ glyph: 0 }))]);
}

function subroutines(depth) {
  const calls = range(depth - 1, (index) => `${index - 106} callgsubr return`);
  const globalSubroutines = [...calls, "1 2 3 hlineto return"];
  return { "CFF ": builder.cffTable({ glyphs: ["-107 callgsubr endchar"], globalSubroutines }) };
}

function webFont(tableCount, size, padding = 0) {
  const header = ["wOFF", builder.fixed(1), uint32(0), tableCount, 0, uint32(size), new Uint8Array(24)];
  const file = Buffer.concat([
    builder.encode([header, repeated(tableCount, ["zero", words(8, 0)])]),
    Buffer.alloc(padding),
  ]);
  return () => loadFont(file);
}

function drawing(render, tables, size = 16, options = {}, text = "a") {
  const all = { ...builder.glyfTables([[], SQUARE, SQUARE]), CPAL: builder.cpalTable(["000000ff"]), ...tables };
  return using(all, (font) => render({ font, glyphs: shape(font, text), size }, options));
}

const SOLID = builder.paintGlyph(B, builder.paintSolid(0));
const wrapped = (depth, wrap) => ({
  COLR: builder.colrTable({ paints: { [A]: range(depth, () => 0).reduce(wrap, SOLID) } }),
});
const doublings = {
  paints: { [A]: builder.paintLayers(0, 2) },
  layers: range(80, (index) => builder.paintLayers((index | 1) + 1, index < 78 ? 2 : 0)),
};

function pngClaiming(side) {
  const header = [uint32(13), "IHDR", uint32(side), uint32(side), bytes(8, 0, 0, 0, 0), uint32(0)];
  return [builder.hexBytes("89504e470d0a1a0a"), header, uint32(0), "IDAT", uint32(0), uint32(0), "IEND", uint32(0)];
}

export const STATED_LIMITS = {
  "text length": [/longer than 4194304/, () => shaping({}, { text: "a".repeat(2 ** 22 + 1) })],
  "a slice of a longer text": [2, () => shaping({}, { text: "a".repeat(2 ** 22 + 1), start: 5, end: 7 })],
  "output of 65,536 glyphs": [65_536, () => shaping(growing(32_768), { text: "aa" })],
  "output of more glyphs": [/more than 65536 glyphs/, () => shaping(growing(32_768), { text: "aab" })],
  "output of 256 glyphs for each character": [256_000, () => shaping(growing(256), { text: "a".repeat(1000) })],
  "output of more for each": [/more than 256000 glyphs/, () => shaping(growing(257), { text: "a".repeat(1000) })],
  "a glyph that doubles in each of 100 lookups": [
    /more than 65536 glyphs/,
    () => shaping({ GSUB: sharedLayout([{ ...expansion(2, A), copies: 100 }]) }, { text: "a".padEnd(200) }),
  ],
  "lookups nested 64 deep": [1, () => shaping(nesting(64))],
  "lookups nested 65 deep": [/nested more than 64/, () => shaping(nesting(65))],
  "a lookup that calls itself": [/nested more than 64/, () => shaping(gsub([call(0)]))],
  "operations of lookups": [/operations/, () => shaping(gsub(range(40, (index) => call(index + 1, index + 1))))],
  "a machine that never advances": [/operations/, () => shaping(morx(builder.rearrangementMorph(machine({}))))],
  "a machine that inserts without end": [
    /operations|glyphs/,
    () => shaping(morx(builder.insertionMorph(machine({ current: { glyphs: [A, A] } })))),
  ],
  "a state table run by its caller": [
    /state machine/,
    () => {
      const table = readExtendedStateTable(builder.encode(builder.rearrangementMorph(machine({})).body(true)));
      return () => runStateTable(table, [A], { act: () => undefined });
    },
  ],
  "conditions nested 64 deep": [1, () => shaping(negations(63))],
  "conditions nested 65 deep": [/nested more than 64/, () => shaping(negations(64))],
  "features with ranges": [
    /Too many features/,
    () => {
      const tags = range(30, (index) => `cv${index + 10}`);
      const features = Object.fromEntries(tags.map((tag) => [tag, [0]]));
      return shaping(gsub([call()], { features }), { features: tags.map((tag) => `${tag}[0:1]`).join() });
    },
  ],
  "composite glyphs 64 deep": [6, () => outline(composites(1), 64)],
  "composite glyphs 65 deep": [/64 levels of composite/, () => outline(composites(1), 65)],
  "composite glyphs that double 60 times": [/1500000 steps/, () => outline(composites(2), 60)],
  "a composite of 303,000 points": [/250000 points/, () => outline(crowded(3000), 1)],
  "subroutines 128 deep": [6, () => outline(subroutines(128), 0)],
  "subroutines 129 deep": [/128 levels of charstring/, () => outline(subroutines(129), 0)],
  "variation axes": [
    /512 variation axes/,
    () =>
      using({ fvar: builder.fvarTable(Object.fromEntries(range(513, (at) => [`a${at}`, [0, 0, 1]]))) }, (font) =>
        font.with(BOLD),
      ),
  ],
  "regions of a delta set": [
    /131072 region axes/,
    () => {
      const wide = [
        1,
        uint32(12),
        1,
        uint32(3016),
        500,
        1,
        words(1500, 0),
        1,
        0,
        300,
        words(300, 0),
        words(150, 0x101),
      ];
      return shaping(
        { fvar: FVAR, HVAR: builder.metricVariationsTable(wide, { advances: builder.deltaSetIndexMap([[0, 0]]) }) },
        { settings: BOLD },
      );
    },
  ],
  "bytes of names": [
    /4000000 bytes of names/,
    () => using({ name: [0, 100, 0, repeated(100, [3, 1, 0, 1, 60_000, 0]), words(30_000, 65)] }, fontNames),
  ],
  "values that a reader decodes": [
    /states more than its size/,
    () => {
      const everything = builder.lookupOf(1, [1, 6, 1, ALL_GLYPHS]);
      return using(gsub(range(100, () => everything)), (font) =>
        readGsub(font).lookups.map(({ subtables }) => subtables),
      );
    },
  ],
  "delta sets for one answer": [
    /1024 delta sets/,
    () => {
      const carets = { [A]: range(1025, (inner) => ({ coordinate: 0, device: builder.variationIndex(0, inner) })) };
      return using({ GDEF: builder.gdefTable({ carets }) }, (font) => ligatureCarets(font, A));
    },
  ],
  "wrapping where every break widens the line": [
    /64 visits/,
    () => {
      const GPOS = builder.layoutTable({ features: { kern: [0] }, lookups: [builder.pairPositioning([[A, A, -500]])] });
      const options = { size: 10, width: 4, overflowWrap: "break-word" };
      return using({ GPOS }, (font) => layoutText(shaper, [font], "a".repeat(2000), options).lines.length);
    },
  ],
  "length of an SVG": [
    /250000000 characters/,
    () => {
      const file = Buffer.concat([builder.encode(pngClaiming(1)), Buffer.alloc(2 ** 20)]);
      const images = range(250, (glyph) => (glyph === A ? { file } : { type: "dupe", file: A }));
      const GSUB = sharedLayout([expansion(250, (glyph) => glyph)]);
      const font = fontOf({ GSUB, sbix: builder.sbixTable(250, { 16: images }) }, { glyphCount: 250 });
      return () => renderSvg({ font, glyphs: shape(font, "a"), size: 5000 }).length;
    },
  ],
  "tables of a web font": [/4095 tables/, () => webFont(4096, 0)],
  "decompressed size": [/268435456 bytes/, () => webFont(1, 2 ** 28 + 1, 2 ** 22)],
  "decompressed size of a small file": [/16777216 bytes/, () => webFont(1, 2 ** 24 + 1)],
  "pixels of a picture": [/100000000 pixels/, () => drawing(renderRgba, {}, 20_000)],
  "a picture's side": [/1000000 a side/, () => drawing(renderMask, {}, 1, { margin: [0, 500_000] })],
  "pixels of a bitmap": [
    /bitmap passes the limit/,
    () => drawing(renderRgba, { sbix: builder.sbixTable(105, { 3000: { [A]: { file: pngClaiming(3000) } } }) }),
  ],
  "crossings of an outline": [
    /crossings/,
    () => drawing(renderMask, {}, 1e7, { frame: { x: 0, y: -9, width: 9, height: 9 } }),
  ],
  "nested paints": [
    /128 nested paints/,
    () =>
      drawing(
        renderSvg,
        wrapped(127, (paint) => builder.paintTransform(14, [0, 0], paint)),
      ),
  ],
  "paints of a glyph": [/80000 paints/, () => drawing(renderSvg, { COLR: builder.colrTable(doublings) })],
  "transforms of a paint": [
    /transforms/,
    () =>
      drawing(
        renderSvg,
        wrapped(3, (paint) => builder.paintMatrix([9000, 0, 0, 9000, 0, 0], paint)),
      ),
  ],
};
