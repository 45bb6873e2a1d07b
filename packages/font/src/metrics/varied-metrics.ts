// The metrics of one glyph that take more than a read of `hmtx`. `Font` remembers the results.

import { int16, searchRecords, uint16, uint32 } from "@x/buffer";
import type { ScaledInstance } from "../instance.ts";
import { glyfOutline, Phantom } from "../outlines/glyf.ts";
import { round, scaleEms } from "../rounding.ts";
import { mappedDelta } from "../variations/variation-store.ts";
import { fontMetrics } from "./font-metrics.ts";

/** In font units: from `HVAR` or `VVAR`, or failing that from the phantom points that `gvar` moves. */
function variedAdvance(font: ScaledInstance, glyph: number, isVertical = false): number {
  const { face, coordinates } = font;
  const advance = (isVertical ? face.vertical : face.horizontal).advance(glyph);
  if (!coordinates.length) return advance;
  const deltas = face.soundTable(isVertical ? "VVAR" : "HVAR");
  if (deltas.length) return Math.max(0, advance + round(mappedDelta(deltas, 4, 8, glyph, coordinates)));
  const phantoms = face.soundTable("gvar").length && glyfOutline(font, glyph)?.phantoms;
  if (!phantoms) return advance;
  const span = isVertical
    ? phantoms[Phantom.Top].y - phantoms[Phantom.Bottom].y
    : phantoms[Phantom.Right].x - phantoms[Phantom.Left].x;
  return Math.max(0, round(span));
}

/** What synthetic bold adds to advances and vertical origins along one axis. */
export function boldShift(font: ScaledInstance, embolden: number, scale: number): number {
  return embolden === 0 || font.emboldenInPlace ? 0 : scaleEms(embolden, scale);
}

export function horizontalAdvanceOf(font: ScaledInstance, glyph: number): number {
  const advance = font.scaleX(variedAdvance(font, glyph));
  return advance && advance + boldShift(font, font.xEmbolden, font.xScale);
}

function lineHeight(font: ScaledInstance): number {
  const { ascender, descender } = fontMetrics(font);
  return ascender - descender;
}

/** HarfBuzz adds synthetic bold to this negative number too: at 0.02, IPA Gothic's -2048 becomes -2007. */
export function verticalAdvanceOf(font: ScaledInstance, glyph: number): number {
  const advance = font.face.vertical.count ? font.scaleY(-variedAdvance(font, glyph, true)) : -lineHeight(font);
  return advance && advance + boldShift(font, font.yEmbolden, font.yScale);
}

/** From `VORG`, from the top phantom point, or else such that the glyph's ink is centred in the line's height. */
export function verticalOriginOf(font: ScaledInstance, glyph: number): number {
  const { face } = font;
  const vorg = face.soundTable("VORG");
  if (vorg.length) {
    const index = searchRecords(vorg, 8, uint16(vorg, 6), 4, glyph);
    const vvar = face.soundTable("VVAR");
    const delta = uint32(vvar, 20) && mappedDelta(vvar, 4, 20, glyph, font.coordinates);
    return font.scaleFractionY(int16(vorg, index < 0 ? 4 : 10 + 4 * index) + delta);
  }
  const phantoms = face.vertical.count && glyfOutline(font, glyph)?.phantoms;
  if (phantoms) return font.scaleFractionY(phantoms[Phantom.Top].y);
  const { ascender, descender } = fontMetrics(font);
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  if (!font.glyphExtents(glyph, extents)) return ascender;
  return extents.yBearing + ((ascender - descender + extents.height) >> 1);
}
