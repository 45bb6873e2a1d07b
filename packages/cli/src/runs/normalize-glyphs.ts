// `--normalize-glyphs`: one form for all the ways in which a cluster's glyphs can make the same picture.
import type { GlyphRun, ShapedGlyph } from "@x/all";
import { clustersOf, listedRun, runsBackward } from "./listed-run.ts";

/** The glyph that is first in the text takes the whole advance. The others go by falling number, and none moves. */
function normalizeCluster(glyphs: readonly ShapedGlyph[], isBackward: boolean): ShapedGlyph[] {
  let [x, y] = [0, 0];
  const others = glyphs.map((glyph) => {
    const still = { ...glyph, xOffset: x + glyph.xOffset, yOffset: y + glyph.yOffset, xAdvance: 0, yAdvance: 0 };
    x += glyph.xAdvance;
    y += glyph.yAdvance;
    return still;
  });
  const [first] = others.splice(isBackward ? -1 : 0, 1);
  const advancing = { ...first, xAdvance: x, yAdvance: y };
  others.sort((a, b) => b.glyph - a.glyph);
  if (isBackward) return [...others, advancing];
  return [advancing, ...others.map((glyph) => ({ ...glyph, xOffset: glyph.xOffset - x, yOffset: glyph.yOffset - y }))];
}

export function normalizeGlyphs(run: GlyphRun): GlyphRun {
  return listedRun(
    run,
    clustersOf(run).flatMap((glyphs) => normalizeCluster(glyphs, runsBackward(run))),
  );
}
