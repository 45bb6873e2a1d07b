import type { GlyphRun, ShapedGlyph } from "@x/all";

/** A run of these glyphs, with the direction and script of another. */
export function listedRun({ direction, script }: GlyphRun, glyphs: readonly ShapedGlyph[]): GlyphRun {
  const field = (name: keyof ShapedGlyph) => (index: number) => glyphs[index][name];
  return {
    direction,
    script,
    length: glyphs.length,
    glyph: field("glyph"),
    cluster: field("cluster"),
    xAdvance: field("xAdvance"),
    yAdvance: field("yAdvance"),
    xOffset: field("xOffset"),
    yOffset: field("yOffset"),
    flags: field("flags"),
    [Symbol.iterator]: () => glyphs[Symbol.iterator](),
  };
}

export function runsBackward({ direction }: GlyphRun): boolean {
  return direction === "rtl" || direction === "btt";
}

/** The glyphs of each cluster, in visual order. */
export function clustersOf(run: GlyphRun): ShapedGlyph[][] {
  const clusters: ShapedGlyph[][] = [];
  for (const glyph of run) {
    const last = clusters.at(-1);
    if (last?.[0].cluster === glyph.cluster) last.push(glyph);
    else clusters.push([glyph]);
  }
  return clusters;
}
