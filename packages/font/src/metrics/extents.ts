import type { GlyphExtents } from "@x/buffer";
import { metered } from "@x/buffer/internal";
import { cbdtBox, sbixBox } from "../color/bitmap-box.ts";
import { clipBox, makeRuler, paintedBox } from "../color/colr-box.ts";
import type { ScaledInstance } from "../instance.ts";
import { glyphPoints } from "../outlines/synthetic.ts";
import { round } from "../rounding.ts";
import { type Box, boxExtents, boxOf, extentsBox, hasInk, type Move, movedBox } from "./box.ts";
import { statedBox } from "./stated-box.ts";

/**
 * Scales a bearing and the length from it to `end`. HarfBuzz rounds the one down and the other up: at 16, Amiri's "o"
 * runs from 0.64 to 7.3, and gets 0 and 8.
 */
function scaleSpan(start: number, end: number, factor: number): [bearing: number, length: number] {
  const scale = (value: number): number => Math.fround(value * Math.fround(factor));
  const bearing = Math.floor(scale(start));
  return [bearing | 0, (Math.ceil(Math.fround(scale(start) + scale(end - start))) - bearing) | 0];
}

function scaled(font: ScaledInstance, [left, bottom, right, top]: Box): GlyphExtents {
  const [xBearing, width] = scaleSpan(left, right, font.xScale / font.unitsPerEm);
  const [yBearing, height] = scaleSpan(top, bottom, font.yScale / font.unitsPerEm);
  return { xBearing, yBearing, width, height };
}

/** For a box that HarfBuzz finds by drawing: each edge goes to the nearest unit. */
function scaledEdges(font: ScaledInstance, box: Box): GlyphExtents {
  const scale = (edge: number, side: number): number =>
    hasInk(box) ? (side & 1 ? font.scaleFractionY(edge) : font.scaleFractionX(edge)) : 0;
  return boxExtents(box.map(scale) as Box);
}

function slanting(slant: number): Move {
  return (x, y) => ({ x: x + slant * y, y });
}

/** Enlarges pixels to font units. HarfBuzz rounds the bearings and the lengths, not the edges. */
function enlarged({ xBearing, yBearing, width, height }: GlyphExtents, [xUnit, yUnit]: number[]): GlyphExtents {
  return {
    xBearing: round(xBearing * xUnit),
    yBearing: round(yBearing * yUnit),
    width: round(width * xUnit),
    height: round(height * yUnit),
  };
}

function bitmapExtents(font: ScaledInstance, glyph: number): GlyphExtents | undefined {
  const sbix = sbixBox(font, glyph);
  const found = sbix ?? cbdtBox(font, glyph);
  if (!found) return undefined;
  const [pixels, ...ppems] = found;
  const units = ppems.map((ppem) => Math.fround(font.unitsPerEm / ppem));
  // For CBDT, HarfBuzz scales before it enlarges: at 777, Noto Color Emoji is 977 wide, and not 969.
  const extents = sbix
    ? scaled(font, extentsBox(enlarged(boxExtents(pixels), units)))
    : enlarged(scaled(font, pixels), units);
  if (!font.slant) return extents;
  return boxExtents(
    movedBox(extentsBox(extents), slanting((font.slant * font.xScale) / font.yScale)).map(round) as Box,
  );
}

/** Colour glyphs slant, but take no synthetic bold. */
function colrExtents(font: ScaledInstance, glyph: number): GlyphExtents | undefined {
  const colr = font.face.table("COLR");
  if (!colr) return undefined;
  const ruler = makeRuler(font, colr);
  const clip = !font.isSynthetic && clipBox(ruler, glyph);
  if (clip) return scaled(font, clip);
  const box = metered(() => paintedBox(ruler, glyph, slanting(font.slant)));
  return box && box[2] < Infinity ? scaledEdges(font, box) : undefined;
}

/** Control points count, as in HarfBuzz: the top of "ʾ" in Source Code Pro is 830, where its curve reaches 826. */
function outlineExtents(font: ScaledInstance, glyph: number): GlyphExtents | undefined {
  const stated = !font.isSynthetic && statedBox(font, glyph);
  if (stated) return scaled(font, stated);
  const points = glyphPoints(font, glyph);
  if (!points) return undefined;
  const box = boxOf(points);
  if (font.isSynthetic) return scaledEdges(font, box);
  // A span with no length is put at 0.
  return scaled(font, box.map((edge, side) => (box[side & 1] < box[side | 2] ? round(edge) : 0)) as Box);
}

export function measureGlyph(font: ScaledInstance, glyph: number): GlyphExtents | undefined {
  return bitmapExtents(font, glyph) ?? colrExtents(font, glyph) ?? outlineExtents(font, glyph);
}
