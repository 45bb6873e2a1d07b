import type { Font } from "@x/core";
import { detailedMetrics, fontMetrics } from "@x/font";

/** In thousandths of the em, as in PDF. */
export interface Metrics {
  readonly ascender: number;
  readonly descender: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
}

export function thousandths(font: Font, fontUnits: number): number {
  return Math.round((fontUnits * 1e6) / font.unitsPerEm) / 1000;
}

/** The metrics of a line that any of the fonts fits in. The heights of letters are the first font's. */
export function metricsOf(fonts: readonly Font[]): Metrics {
  const ofEach = (name: "ascender" | "descender" | "lineGap"): number[] =>
    fonts.map((font) => thousandths(font, fontMetrics(font)[name]));
  const { xHeight, capHeight } = detailedMetrics(fonts[0]);
  return {
    ascender: Math.max(...ofEach("ascender")),
    descender: Math.min(...ofEach("descender")),
    lineGap: Math.max(...ofEach("lineGap")),
    xHeight: thousandths(fonts[0], xHeight),
    capHeight: thousandths(fonts[0], capHeight),
  };
}
