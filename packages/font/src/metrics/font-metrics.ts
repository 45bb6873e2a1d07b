import { fittingCount, int16, readTag, uint16 } from "@x/buffer";
import { Steps } from "@x/buffer/bits";
import { spendSteps } from "@x/buffer/internal";
import type { ScaledInstance } from "../instance.ts";
import { scaleEms } from "../rounding.ts";
import { itemDelta } from "../variations/variation-store.ts";

/** In the font's scaled units. `descender` is negative, as y grows upwards. */
export interface FontMetrics {
  ascender: number;
  descender: number;
  lineGap: number;
}

const USE_TYPO_METRICS = 0x80;

/** What `MVAR` adds to the metric of this tag, in font units. */
export function metricDelta(font: ScaledInstance, tag: string): number {
  const mvar = font.face.soundTable("MVAR");
  const size = uint16(mvar, 6);
  for (let left = fittingCount(mvar, 12, uint16(mvar, 8), size), record = 12; left--; record += size) {
    spendSteps(Steps.Search);
    if (readTag(mvar, record) !== tag) continue;
    return itemDelta(mvar, uint16(mvar, 10), uint16(mvar, record + 4), uint16(mvar, record + 6), font.coordinates);
  }
  return 0;
}

/** The metrics of a horizontal line: the typographic ones of `OS/2` if the font asks for them, or else `hhea`'s. */
export function fontMetrics(font: ScaledInstance): FontMetrics {
  const os2 = font.face.soundTable("OS/2");
  const isTypographic = os2.length >= 78 && uint16(os2, 62) & USE_TYPO_METRICS;
  const table = isTypographic ? os2.subarray(68) : font.face.soundTable("hhea").subarray(4);
  if (!table.length) {
    const ascender = Math.trunc(font.yScale * 0.8);
    return { ascender, descender: Math.trunc(ascender - font.yScale), lineGap: 0 };
  }
  const metric = (offset: number, tag: string): number => int16(table, offset) + metricDelta(font, tag);
  return {
    ascender: font.scaleFractionY(Math.abs(metric(0, "hasc"))) + scaleEms(font.yEmbolden, font.yScale),
    descender: font.scaleFractionY(-Math.abs(metric(2, "hdsc"))),
    lineGap: font.scaleFractionY(metric(4, "hlgp")),
  };
}
