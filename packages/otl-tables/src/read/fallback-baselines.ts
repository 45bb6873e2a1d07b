// Baselines for a font whose BASE does not state them. The estimates are those that HarfBuzz gives.
import { type GlyphExtents, isHorizontal } from "@x/buffer";
import { detailedMetrics, type Font, fontMetrics, verticalMetrics } from "@x/font/internal";
import { scriptForTag } from "../tags/conversions.ts";
import { type BaselineOptions, baseline } from "./measures.ts";

/** For each script whose letters hang from a line, a letter whose top is that line. Most are KA. */
const HANGING_LETTERS: Readonly<Record<string, number | undefined>> = {
  Beng: 0x995,
  Deva: 0x915,
  Dogr: 0x1180a,
  Gong: 0x11d60,
  Gujr: 0xa95,
  Guru: 0xa15,
  Limb: 0x1901,
  Marc: 0x11c72,
  Modi: 0x1160e,
  Mtei: 0xabc0,
  Newa: 0x1140e,
  Phag: 0xa840,
  Shrd: 0x11191,
  Sidd: 0x1158f,
  Soyo: 0x11a5c,
  Sylo: 0xa807,
  Takr: 0x11680,
  Tibt: 0xf40,
  Tirh: 0x1148f,
  Zanb: 0x11a0b,
};

const MINUS_SIGN = 0x2212;
const HYPHEN_MINUS = 0x2d;

function inkOf(font: Font, glyph: number): GlyphExtents | undefined {
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  return glyph && font.glyphExtents(glyph, extents) ? extents : undefined;
}

function hangingLine(font: Font, script = "DFLT"): number | undefined {
  const letter = HANGING_LETTERS[scriptForTag(script) ?? ""];
  return letter && inkOf(font, font.face.glyphFor(letter))?.yBearing;
}

function minusLine(font: Font): number | undefined {
  const ink = inkOf(font, font.face.glyphFor(MINUS_SIGN) || font.face.glyphFor(HYPHEN_MINUS));
  return ink && ink.yBearing + Math.trunc(ink.height / 2);
}

/** The em box is an em across if BASE states one of its edges, and else as high as the line. */
function emBox(font: Font, options: BaselineOptions, isLevel: boolean): [bottom: number, top: number] {
  const em = isLevel ? font.yScale : font.xScale;
  const [bottom, top] = ["ideo", "idtp"].map((tag) => baseline(font, tag, options));
  if (bottom !== undefined) return [bottom, top ?? Math.trunc(bottom + em)];
  if (top !== undefined) return [Math.trunc(top - em), top];
  const { ascender, descender } = isLevel ? fontMetrics(font) : verticalMetrics(font);
  return [descender, ascender];
}

function estimate(font: Font, tag: string, options: BaselineOptions): number {
  const isLevel = isHorizontal(options.direction ?? "ltr");
  const middle = (...tags: string[]): number =>
    Math.trunc(tags.reduce((sum, edge) => sum + baselineOrEstimate(font, edge, options), 0) / 2) || 0;
  const [bottom, top] = emBox(font, options, isLevel);
  // Ideographs leave a margin within their em box.
  const margin = Math.trunc((top - bottom) / 10);
  switch (tag) {
    case "romn":
      return 0;
    case "hang":
      return (
        (isLevel ? hangingLine(font, options.script) : undefined) ??
        Math.trunc(((isLevel ? font.yScale : font.xScale) * 3) / 5)
      );
    case "math":
      return (isLevel ? minusLine(font) : undefined) ?? Math.trunc(detailedMetrics(font).xHeight / 2);
    case "ideo":
      return bottom;
    case "idtp":
      return top;
    case "icfb":
      return bottom + margin;
    case "icft":
      return top - margin;
    case "Idce":
      return middle("ideo", "idtp");
    case "Icfc":
      return middle("icfb", "icft");
    default:
      throw new RangeError(`tag must be one of romn, hang, math, ideo, idtp, icfb, icft, Idce, Icfc, not "${tag}"`);
  }
}

/**
 * As `baseline`, but one that BASE does not state is estimated from the font's metrics and glyphs. `Idce` and `Icfc`
 * are the middles of the ideographic em box and character face.
 */
export function baselineOrEstimate(font: Font, tag: string, options: BaselineOptions = {}): number {
  return baseline(font, tag, options) ?? estimate(font, tag, options);
}
