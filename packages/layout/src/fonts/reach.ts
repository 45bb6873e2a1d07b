// How much room text takes across its line.
import type { Font } from "@x/core";
import { type FontMetrics, fontMetrics } from "@x/font";
import type { Settings } from "../settings.ts";

/** How far something reaches on each side of the line's baseline. In a vertical line, `above` is the right side. */
export interface Reach {
  readonly above: number;
  readonly below: number;
}

const knownMetrics = /* @__PURE__ */ new WeakMap<Font, FontMetrics>();

function metricsOf(font: Font): FontMetrics {
  let metrics = knownMetrics.get(font);
  if (!metrics) {
    metrics = fontMetrics(font);
    knownMetrics.set(font, metrics);
  }
  return metrics;
}

/** As in CSS, half of the leading goes above and half below. In a vertical line all text is centred. */
export function reachOf(font: Font, size: number, shift: number, { lineHeight, writingMode }: Settings): Reach {
  const { ascender, descender, lineGap } = metricsOf(font);
  const scale = size / font.yScale;
  const height = lineHeight ?? (ascender - descender + Math.max(lineGap, 0)) * scale;
  const above = writingMode === "horizontal-tb" ? (height + (ascender + descender) * scale) / 2 : height / 2;
  return { above: above + shift, below: height - above - shift };
}

/** How far above a font's own baseline the middle of its text is. */
export function middleOf(font: Font, size: number): number {
  const { ascender, descender } = metricsOf(font);
  return ((ascender + descender) * size) / font.yScale / 2;
}
