// Where the paints of colour glyphs come from. Few fonts need their `SVG ` table, so the user brings its reader.
import { type Font, FontError } from "@x/core";
import type { glyphPaint } from "@x/render";
import {
  Budget,
  type Color,
  defaultStyle,
  formatColor,
  GlyphReader,
  glyphOutline,
  type Paint,
  svgFileOf,
} from "@x/render/internal";

export interface AdapterOptions {
  /** Pass the `glyphPaint` of `@x/render` to draw the glyphs of `SVG ` tables in colour too. */
  readonly glyphPaint?: typeof glyphPaint | undefined;
}

/** Stands for the text's colour, which a glyph inherits. In a gradient or an image it stays, and looks black. */
export const FOREGROUND: Color = [1, 0, 2, 255];

const reader = /* @__PURE__ */ new GlyphReader();

/** In a list of fonts, one that cannot draw a glyph is passed over. */
export function canDraw(font: Font, glyph: number): boolean {
  return reader.canDraw(font, glyph) || svgFileOf(font.face, glyph) !== undefined;
}

/** A document of the table may span the space, and have nothing for it. */
function isOnlyInSvg(font: Font, glyph: number): boolean {
  if (!svgFileOf(font.face, glyph) || glyph === font.face.glyphFor(0x20)) return false;
  return glyphOutline(font, glyph, new Budget()).points.length === 0;
}

/** `undefined` for a glyph that is only an outline, or is meant to be blank. One that cannot be drawn throws. */
export function paintOf(font: Font, glyph: number, { glyphPaint }: AdapterOptions): Paint | undefined {
  if (glyph >= font.face.glyphCount) return undefined;
  if (glyphPaint) return glyphPaint(font, glyph, { foreground: formatColor(FOREGROUND) });
  const paint = reader.colorPaint(defaultStyle(font, FOREGROUND), glyph);
  if (paint || !isOnlyInSvg(font, glyph)) return paint;
  throw new FontError(`Glyph ${glyph} is only in the font's SVG table: give withShaper the glyphPaint of @x/render`);
}
