import type { Font } from "@x/font/internal";
import { openTable } from "../table-reader.ts";
import { type MathConstants, readConstants } from "./constants.ts";
import { type MathGlyphInfo, readGlyphInfo } from "./glyph-info.ts";
import { type StretchedGlyph, stretchGlyph } from "./stretch.ts";
import { MathValues } from "./values.ts";
import { type MathDirection, type MathVariants, readVariants } from "./variants.ts";

/** What a font says about setting formulas. Lengths are in output units, at the font's `scale` and `ppem`. */
export interface MathTable extends MathGlyphInfo, MathVariants {
  readonly constants: MathConstants;
  /**
   * Makes a glyph at least `size` tall or wide: with the first of its variants that is large enough, or else from
   * parts. The default direction is `vertical`.
   */
  stretch(glyph: number, size: number, direction?: MathDirection): StretchedGlyph;
}

/** The font's MATH table; `undefined` if it has none. */
export function readMath(font: Font): MathTable | undefined {
  const reader = openTable(font.face, "MATH");
  if (!reader) return undefined;
  const values = new MathValues(font, reader);
  const math: MathTable = {
    constants: readConstants(values, reader.follow(0, 4)),
    ...readGlyphInfo(values, reader.follow(0, 6)),
    ...readVariants(values, reader.follow(0, 8)),
    stretch: (glyph, size, direction = "vertical") => stretchGlyph(font, math, glyph, size, direction),
  };
  return math;
}
