import { isHorizontal } from "@x/buffer";
import { type Direction, type Font, FontError, type GlyphRun, LimitError, type ShapedGlyph } from "@x/core";
import { GlyphCache, type PlacedRun, renderSvg } from "@x/render";
import { element } from "../dom.ts";
import type { Cluster } from "./stages.ts";

const CLUSTER_COLORS = ["#1d4f91", "#b4450e", "#11705a", "#7b3a9b"];
const EM = 104;
const THUMBNAIL_EM = 28;

const cache = new GlyphCache();

/** By the cluster's place in the picture, so that neighbours differ. */
export function clusterColor(index: number): string {
  return CLUSTER_COLORS[index % CLUSTER_COLORS.length];
}

/** Lets the renderer draw glyphs that `shape` did not return. */
function asRun(glyphs: readonly ShapedGlyph[], direction: Direction): GlyphRun {
  return {
    length: glyphs.length,
    direction,
    script: "Zyyy",
    glyph: (index) => glyphs[index].glyph,
    cluster: (index) => glyphs[index].cluster,
    xAdvance: (index) => glyphs[index].xAdvance,
    yAdvance: (index) => glyphs[index].yAdvance,
    xOffset: (index) => glyphs[index].xOffset,
    yOffset: (index) => glyphs[index].yOffset,
    flags: (index) => glyphs[index].flags,
    [Symbol.iterator]: () => glyphs.values(),
  };
}

/** As an image, so that nothing of a font becomes part of the page. A font that shapes may still fail to draw. */
function image(runs: readonly PlacedRun[], alt: string): HTMLImageElement | Error {
  try {
    const svg = renderSvg(runs, { cache, margin: 2 });
    return element("img", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  } catch (error) {
    if (error instanceof FontError || error instanceof LimitError) return error;
    throw error;
  }
}

export function drawClusters(font: Font, clusters: Cluster[], direction: Direction, alt: string): Node | string {
  const size = isHorizontal(direction) ? EM : EM / 2;
  let [x, y] = [0, 0];
  const runs = clusters.map(({ glyphs }, index): PlacedRun => {
    const run = { font, size, x, y, glyphs: asRun(glyphs, direction), color: clusterColor(index) };
    for (const { xAdvance, yAdvance } of glyphs) {
      x += (xAdvance * size) / font.xScale;
      y -= (yAdvance * size) / font.yScale;
    }
    return run;
  });
  const picture = image(runs, alt);
  return picture instanceof Error ? `There is no picture. ${picture.message}.` : picture;
}

export function drawThumbnail(font: Font, glyph: number, color: string): Node | string {
  const xAdvance = font.horizontalAdvance(glyph);
  const glyphs = asRun([{ glyph, cluster: 0, xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0, flags: 0 }], "ltr");
  const picture = image([{ font, glyphs, size: THUMBNAIL_EM, color }], "");
  return picture instanceof Error ? "none" : picture;
}
