import { type GlyphExtents, int16 } from "@x/buffer";
import { cffPoints } from "./charstring.ts";
import type { Font } from "./font.ts";
import { glyfPoints, glyphEntry } from "./glyf.ts";
import type { Point } from "./outline.ts";
import { round } from "./rounding.ts";

type Span = [low: number, high: number];

/** Control points count, as they do in the reference. A span with no length is put at 0. */
function span(points: Point[], axis: "x" | "y"): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const target of points) {
    low = Math.min(low, target[axis]);
    high = Math.max(high, target[axis]);
  }
  return low < high ? [round(low), round(high)] : [0, 0];
}

/** The reference rounds the bearings down and the far edges up, so a scaled box shrinks in y and grows in x. */
function scaled(font: Font, [left, right]: Span, [bottom, top]: Span): GlyphExtents {
  const scale = (value: number, em: number): number => value * Math.fround(em / font.unitsPerEm);
  const xBearing = Math.floor(scale(left, font.xScale));
  const yBearing = Math.floor(scale(top, font.yScale));
  const width = (Math.ceil(scale(right, font.xScale)) - xBearing) | 0;
  return { xBearing, yBearing, width, height: (Math.ceil(scale(bottom, font.yScale)) - yBearing) | 0 };
}

/** The box that the glyph's header states, moved to its left side bearing. */
function statedExtents(font: Font, glyph: number, entry: Uint8Array): GlyphExtents {
  if (!int16(entry, 0)) return scaled(font, [0, 0], [0, 0]);
  const { horizontal } = font.face;
  const [xMin, yMin, xMax, yMax] = [2, 4, 6, 8].map((field) => int16(entry, field));
  const left = glyph < horizontal.count ? horizontal.bearing(glyph) : Math.min(xMin, xMax);
  return scaled(font, [left, left + Math.abs(xMax - xMin)], [Math.min(yMin, yMax), Math.max(yMin, yMax)]);
}

export function measureGlyph(font: Font, glyph: number): GlyphExtents | undefined {
  const entry = glyphEntry(font.face, glyph);
  if (entry && !font.coordinates.length) return statedExtents(font, glyph, entry);
  const points = glyfPoints(font, glyph) ?? cffPoints(font, glyph);
  return points && scaled(font, span(points, "x"), span(points, "y"));
}
