import type { Font } from "@x/core";
import { hasColour } from "./coverage.ts";
import { middleOf } from "./reach.ts";

/**
 * What to add to an upright glyph's `yOffset`. `vmtx` places a glyph by the top of its outline, so a colour glyph that
 * has none, as in Noto Color Emoji, would stand above its pen. It is centred in its advance.
 */
export function originCorrection(font: Font, glyph: number): number {
  const middle = middleOf(font, font.yScale);
  const origin = font.verticalOriginY(glyph);
  if (origin >= middle || !hasColour(font.face)) return 0;
  return origin - Math.round(middle + Math.abs(font.verticalAdvance(glyph)) / 2);
}
