// The measures and the outline of shaped text.
import type { GlyphExtents } from "@x/buffer";
import { checkNumber, checkObject } from "./arguments.ts";
import type { Font } from "./font.ts";
import { checkLimit, Limit } from "./limits.ts";
import { boxExtents, extentsBox, hasInk, NOWHERE, union } from "./metrics/box.ts";
import { glyphPath } from "./outlines/path.ts";

interface PositionedGlyph {
  readonly glyph: number;
  readonly xAdvance: number;
  readonly yAdvance: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

/** A run from `shape`, or a list of its glyphs. */
type Glyphs = Iterable<PositionedGlyph>;

export interface SvgPathOptions {
  /** The size of the em in the path's units. The default is the font's scale. */
  size?: number | undefined;
  /** Whether y grows downwards, as it does in an SVG picture. By default it grows upwards, as in the font. */
  yDown?: boolean | undefined;
}

function checkRun(run: Glyphs): Glyphs {
  if (typeof run === "object" && run !== null && Symbol.iterator in run) return run;
  throw new TypeError("run must be a run that shape returned");
}

/** Each glyph with its origin, when the pen starts at (0, 0). */
function* placed(run: Glyphs): Generator<[glyph: number, x: number, y: number]> {
  let [x, y] = [0, 0];
  for (const { glyph, xAdvance, yAdvance, xOffset, yOffset } of checkRun(run)) {
    yield [glyph, x + xOffset, y + yOffset];
    x += xAdvance;
    y += yAdvance;
  }
}

/** How far the run moves the pen along its line: its width, or the height of vertical text. */
export function runAdvance(run: Glyphs): number {
  let length = 0;
  for (const { xAdvance, yAdvance } of checkRun(run)) length += xAdvance - yAdvance;
  return length;
}

/** The box around the glyphs' extents, from where the pen starts. It is all 0 for a run without ink. */
export function runExtents(font: Font, run: Glyphs): GlyphExtents {
  const extents = boxExtents([0, 0, 0, 0]);
  let ink = NOWHERE;
  for (const [glyph, x, y] of placed(run)) {
    if (!font.glyphExtents(glyph, extents)) continue;
    const box = extentsBox({ ...extents, xBearing: x + extents.xBearing, yBearing: y + extents.yBearing });
    if (hasInk(box)) ink = union(ink, box);
  }
  const [left, bottom, right, top] = hasInk(ink) ? ink : [0, 0, 0, 0];
  return { xBearing: left, yBearing: top, width: right - left, height: bottom - top };
}

/** The run's outlines as the `d` attribute of an SVG path, from where the pen starts. */
export function runSvgPath(font: Font, run: Glyphs, options: SvgPathOptions = {}): string {
  checkObject("options", options);
  const { size = font.yScale, yDown = false } = options;
  if (typeof yDown !== "boolean") throw new TypeError("yDown must be a boolean");
  const factor = checkNumber("size", size, 0.01) / font.yScale;
  // Enough digits for a ten-thousandth of the em.
  const precision = 10 ** Math.max(2, Math.ceil(4 - Math.log10(size)));
  const write = (value: number): number => Math.round(value * factor * precision) / precision;
  let path = "";
  for (const [glyph, x, y] of placed(run)) {
    for (const { type, values } of glyphPath(font, glyph)) {
      path += type + values.map((value, at) => write(at % 2 ? (y + value) * (yDown ? -1 : 1) : x + value)).join(" ");
      checkLimit(path.length, Limit.PathLength, "characters in an SVG path");
    }
  }
  return path;
}

/** The glyph's outline as the `d` attribute of an SVG path. */
export function glyphSvgPath(font: Font, glyph: number, options?: SvgPathOptions): string {
  return runSvgPath(font, [{ glyph, xAdvance: 0, yAdvance: 0, xOffset: 0, yOffset: 0 }], options);
}
