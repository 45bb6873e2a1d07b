import { type GlyphExtents, int16 } from "@x/buffer";
import type { ScaledInstance } from "../instance.ts";
import { cffPoints } from "../outlines/charstring.ts";
import { glyfPoints, glyphEntry } from "../outlines/glyf.ts";
import type { Point } from "../outlines/outline.ts";
import { round } from "../rounding.ts";

type Span = [low: number, high: number];

/**
 * Control points count, as in HarfBuzz: the top of "ʾ" in Source Code Pro is 830, where its curve reaches 826.
 * A span with no length is put at 0.
 */
function span(points: Point[], axis: "x" | "y"): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const target of points) {
    low = Math.min(low, target[axis]);
    high = Math.max(high, target[axis]);
  }
  return low < high ? [round(low), round(high)] : [0, 0];
}

/**
 * Scales a bearing and the length from it to `end`. HarfBuzz rounds the one down and the other up: at 16, Amiri's "o"
 * runs from 0.64 to 7.3, and gets 0 and 8.
 */
function scaleSpan(start: number, end: number, factor: number): [bearing: number, length: number] {
  const scale = (value: number): number => Math.fround(value * Math.fround(factor));
  const bearing = Math.floor(scale(start));
  return [bearing | 0, (Math.ceil(Math.fround(scale(start) + scale(end - start))) - bearing) | 0];
}

function scaled(font: ScaledInstance, [left, right]: Span, [bottom, top]: Span): GlyphExtents {
  const [xBearing, width] = scaleSpan(left, right, font.xScale / font.unitsPerEm);
  const [yBearing, height] = scaleSpan(top, bottom, font.yScale / font.unitsPerEm);
  return { xBearing, yBearing, width, height };
}

/** The box that the glyph's header states, moved to its left side bearing. */
function statedExtents(font: ScaledInstance, glyph: number, entry: Uint8Array): GlyphExtents {
  if (!int16(entry, 0)) return scaled(font, [0, 0], [0, 0]);
  const { horizontal } = font.face;
  const [xMin, yMin, xMax, yMax] = [2, 4, 6, 8].map((field) => int16(entry, field));
  const left = glyph < horizontal.count ? horizontal.bearing(glyph) : Math.min(xMin, xMax);
  return scaled(font, [left, left + Math.abs(xMax - xMin)], [Math.min(yMin, yMax), Math.max(yMin, yMax)]);
}

export function measureGlyph(font: ScaledInstance, glyph: number): GlyphExtents | undefined {
  const entry = glyphEntry(font.face, glyph);
  if (entry && !font.coordinates.length) return statedExtents(font, glyph, entry);
  const points = glyfPoints(font, glyph) ?? cffPoints(font, glyph);
  return points && scaled(font, span(points, "x"), span(points, "y"));
}
