// Colour glyphs in a synthetic style. As in HarfBuzz, they slant as a whole, and take no bold.
import { type Matrix, multiply } from "./geometry.ts";
import type { Budget } from "./limits.ts";
import { mapOutline } from "./outline.ts";
import { bitmap, clipped, composited, type GlyphStyle, layered, type Paint } from "./paint.ts";

/** The style to read a colour glyph in. */
export function upright(style: GlyphStyle): GlyphStyle {
  return style.font.isSynthetic ? { ...style, font: style.font.with({ embolden: 0, slant: 0 }) } : style;
}

export function slanted(paint: Paint, slant: number, budget: Budget): Paint {
  if (slant === 0) return paint;
  const shear: Matrix = [1, 0, slant, 1, 0, 0];
  const child = (part: Paint): Paint => slanted(part, slant, budget);
  switch (paint.kind) {
    case "solid":
      return paint;
    case "gradient":
      return { ...paint, matrix: multiply(shear, paint.matrix) };
    case "bitmap":
      return bitmap(paint.format, paint.file, multiply(shear, paint.matrix));
    case "clip":
      return clipped(mapOutline(shear, paint.outline, budget), child(paint.paint));
    case "composite":
      return composited(paint.mode, child(paint.source), child(paint.backdrop));
    case "layers":
      return layered(paint.layers.map(child), paint.opacity);
  }
}
