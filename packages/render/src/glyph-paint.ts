import type { Font } from "@x/font";
import { checkNumber } from "@x/font/internal";
import { checkFont, checkSize } from "./checks.ts";
import { GlyphReader, LARGEST_STRIKE } from "./glyph-reader.ts";
import { type ColorOptions, checkColors } from "./options.ts";
import type { Paint } from "./paint.ts";
import { svgGlyph } from "./svg-glyphs/svg-glyph.ts";

/** For every colour format. */
export const glyphReader = /* @__PURE__ */ new GlyphReader(svgGlyph);

export interface PaintOptions extends ColorOptions {
  /** In pixels to the em. It chooses among a glyph's bitmaps; by default, the largest is taken. */
  size?: number;
}

/**
 * A colour glyph as a tree of paints, in font units with y upwards; `undefined` for a glyph that is only an outline.
 * A glyph that is an image gives a paint of the kind "bitmap", which holds the file.
 */
export function glyphPaint(font: Font, glyph: number, options: PaintOptions = {}): Paint | undefined {
  checkFont(font);
  checkNumber("glyph", glyph, 0, font.face.glyphCount - 1, true);
  const colors = checkColors(options);
  const { size = LARGEST_STRIKE } = options;
  return glyphReader.colorPaint({ ...colors, font, size: checkSize(size) }, glyph);
}

/** Whether the glyph is of a kind that can be drawn. As the `canDraw` of a layout, it steers the choice of fonts. */
export function canDraw(font: Font, glyph: number): boolean {
  checkFont(font);
  return glyphReader.canDraw(font, checkNumber("glyph", glyph, 0, 2 ** 32, true));
}
