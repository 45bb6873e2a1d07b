// The metrics of `OS/2`, `hhea`, `vhea`, `post` and `head` that shaping does not need.
import { type GlyphExtents, int16, int32, uint16 } from "@x/buffer";
import { NO_BYTES } from "../file/data.ts";
import type { Font } from "../font.ts";
import { type FontMetrics, fontMetrics, metricDelta } from "./font-metrics.ts";

/** A line that is drawn along the text. */
interface Decoration {
  /** The height of its top edge above the baseline. */
  offset: number;
  thickness: number;
}

/** The em of a subscript or superscript, and its place. */
interface ScriptPosition {
  xSize: number;
  ySize: number;
  xOffset: number;
  /** Negative below the baseline. */
  yOffset: number;
}

/** `hhea` or `vhea`. */
interface HeaderMetrics extends FontMetrics {
  maxAdvance: number;
  /** The least left or top side bearing. */
  minStartBearing: number;
  /** The least right or bottom side bearing. */
  minEndBearing: number;
  /** How far any glyph's ink reaches from its origin, along the line. */
  maxExtent: number;
  /** A caret slopes by `rise` upwards for each `run` to the right, and is moved along the line by `offset`. */
  caret: { rise: number; run: number; offset: number };
}

/** In the font's scaled units, with y upwards. What the font does not state is estimated. */
export interface DetailedMetrics {
  xHeight: number;
  capHeight: number;
  underline: Decoration;
  strikeout: Decoration;
  subscript: ScriptPosition;
  superscript: ScriptPosition;
  /** From `post`: degrees anticlockwise from upright, so negative for an italic. */
  italicAngle: number;
  averageAdvance: number;
  /** Around all the glyphs, as `head` states it for the default variation. */
  box: { xMin: number; yMin: number; xMax: number; yMax: number };
  /** The line that `OS/2` recommends. */
  typographic: FontMetrics;
  /** Where Windows cuts glyphs off. */
  clipping: { ascender: number; descender: number };
  horizontal: HeaderMetrics;
  vertical: HeaderMetrics;
}

type Axis = "x" | "y";

/** Reads a field, varies it by its tag in `MVAR`, and scales it. Gives `undefined` if the table lacks the field. */
type Field = (offset: number, axis: Axis, tag?: string, read?: typeof int16) => number | undefined;

/** The usual thickness of a line, in ems. This and the other estimates are those that HarfBuzz gives. */
const THICKNESS = 1 / 18;

function fieldsOf(font: Font, table: Uint8Array): Field {
  return (offset, axis, tag, read = int16) => {
    if (offset + 2 > table.length) return undefined;
    const value = read(table, offset) + (tag ? metricDelta(font, tag) : 0);
    return axis === "x" ? font.scaleFractionX(value) : font.scaleFractionY(value);
  };
}

/** A line's three fields. Fonts get the signs wrong, so they are put right. */
function lineAt(field: Field, offset: number, direction: "h" | "v"): FontMetrics | undefined {
  const [ascender = 0, descender = 0, lineGap = 0] = ["asc", "dsc", "lgp"].map((name, index) =>
    field(offset + 2 * index, direction === "h" ? "y" : "x", direction + name),
  );
  if (ascender || descender) return { ascender: Math.abs(ascender), descender: 0 - Math.abs(descender), lineGap };
}

/** The metrics of a vertical line, from `vhea`. The ascender is the reach to the right of the centre line. */
export function verticalMetrics(font: Font): FontMetrics {
  const stated = lineAt(fieldsOf(font, font.face.soundTable("vhea")), 4, "v");
  const ascender = Math.trunc(font.xScale / 2);
  return stated ?? { ascender, descender: Math.trunc(ascender - font.xScale), lineGap: 0 };
}

function headerMetrics(font: Font, direction: "h" | "v"): HeaderMetrics {
  const field = fieldsOf(font, font.face.soundTable(`${direction}hea`));
  const isHorizontal = direction === "h";
  const along = isHorizontal ? "x" : "y";
  const [rise = 0, run = 0] = [field(18, "y", `${direction}crs`), field(20, "x", `${direction}crn`)];
  const slope = rise || run ? { rise, run } : { rise: Number(isHorizontal), run: Number(!isHorizontal) };
  return {
    ...(isHorizontal ? (lineAt(field, 4, "h") ?? fontMetrics(font)) : verticalMetrics(font)),
    maxAdvance: field(10, along, undefined, uint16) ?? 0,
    minStartBearing: field(12, along) ?? 0,
    minEndBearing: field(14, along) ?? 0,
    maxExtent: field(16, along) ?? 0,
    caret: { ...slope, offset: field(22, along, `${direction}cof`) ?? 0 },
  };
}

function inkOf(font: Font, letter: string): GlyphExtents | undefined {
  const glyph = font.face.glyphFor(letter.charCodeAt(0));
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  return glyph && font.glyphExtents(glyph, extents) && extents.height ? extents : undefined;
}

/** "O" rises as far over the cap height as it dips under the baseline. */
function measuredCapHeight(font: Font): number {
  const ink = inkOf(font, "O");
  return ink ? 2 * ink.yBearing + ink.height : Math.trunc((font.yScale * 2) / 3);
}

/** A line with no thickness is one that the font's maker left out, and then so is an offset of 0. */
function decoration(font: Font, offset: number | undefined, thickness: number | undefined, usual: number): Decoration {
  if (thickness && thickness > 0) return { offset: offset ?? 0, thickness };
  return { offset: offset || Math.trunc(usual), thickness: Math.trunc(font.yScale * THICKNESS) };
}

function scriptPosition(font: Font, os2: Field, offset: number, prefix: "sb" | "sp"): ScriptPosition {
  const ySize = os2(offset + 2, "y", `${prefix}ys`);
  const distance = os2(offset + 6, "y", `${prefix}yo`) || (ySize ? 0 : Math.trunc(font.yScale / 5));
  return {
    xSize: os2(offset, "x", `${prefix}xs`) || Math.trunc((font.xScale * 5) / 6),
    ySize: ySize || Math.trunc((font.yScale * 5) / 6),
    xOffset: os2(offset + 4, "x", `${prefix}xo`) ?? 0,
    yOffset: prefix === "sb" ? 0 - distance : distance,
  };
}

function fontBox(font: Font): DetailedMetrics["box"] {
  const head = fieldsOf(font, font.face.table("head") ?? NO_BYTES);
  return { xMin: head(36, "x") ?? 0, yMin: head(38, "y") ?? 0, xMax: head(40, "x") ?? 0, yMax: head(42, "y") ?? 0 };
}

function clipping(os2: Field, line: FontMetrics): DetailedMetrics["clipping"] {
  const [ascent = 0, descent = 0] = [os2(74, "y", "hcla", uint16), os2(76, "y", "hcld", uint16)];
  if (ascent || descent) return { ascender: ascent, descender: 0 - descent };
  return { ascender: line.ascender, descender: line.descender };
}

/** Every metric that the font states for all its glyphs, at its scale and variation. */
export function detailedMetrics(font: Font): DetailedMetrics {
  const [os2Table, postTable] = [font.face.soundTable("OS/2"), font.face.soundTable("post")];
  const [os2, post] = [fieldsOf(font, os2Table), fieldsOf(font, postTable)];
  const hasHeights = uint16(os2Table, 0) >= 2;
  const line = fontMetrics(font);
  return {
    xHeight: (hasHeights && os2(86, "y", "xhgt")) || (inkOf(font, "x")?.yBearing ?? Math.trunc(font.yScale / 2)),
    capHeight: (hasHeights && os2(88, "y", "cpht")) || measuredCapHeight(font),
    underline: decoration(font, post(8, "y", "undo"), post(10, "y", "unds"), -font.yScale * THICKNESS),
    strikeout: decoration(font, os2(28, "y", "stro"), os2(26, "y", "strs"), line.ascender / 2),
    subscript: scriptPosition(font, os2, 10, "sb"),
    superscript: scriptPosition(font, os2, 18, "sp"),
    italicAngle: int32(postTable, 4) / 0x10000,
    averageAdvance: os2(2, "x") || Math.trunc(font.xScale / 2),
    box: fontBox(font),
    typographic: lineAt(os2, 68, "h") ?? line,
    clipping: clipping(os2, line),
    horizontal: headerMetrics(font, "h"),
    vertical: headerMetrics(font, "v"),
  };
}
