import { withinSteps } from "@x/buffer/internal";
import { checkNumber, type Font } from "@x/font/internal";
import { assemble, type Row } from "./assemble.ts";
import type { MathGlyphInfo } from "./glyph-info.ts";
import type { MathDirection, MathVariant, MathVariants } from "./variants.ts";

export interface StretchedGlyph {
  /** In the direction of growth. It is less than was asked for only if the font has nothing larger. */
  readonly size: number;
  readonly italicsCorrection: number;
  /**
   * What to draw, and where each glyph's origin goes, with y up. A ready-made size is one glyph at (0, 0). An assembly
   * runs from 0 up, or from 0 to the right.
   */
  readonly glyphs: readonly { readonly glyph: number; readonly x: number; readonly y: number }[];
}

function inkOf(font: Font, glyph: number): { bottom: number; height: number } {
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  font.glyphExtents(glyph, extents);
  return { bottom: extents.yBearing + extents.height, height: Math.abs(extents.height) };
}

/** A font need not list a glyph among its own variants. */
function sizesOf(font: Font, math: MathVariants, glyph: number, direction: MathDirection): readonly MathVariant[] {
  const variants = math.variants(glyph, direction);
  if (variants.some((variant) => variant.glyph === glyph)) return variants;
  const advance = direction === "vertical" ? inkOf(font, glyph).height : font.horizontalAdvance(glyph);
  return [{ glyph, advance }, ...variants];
}

function placeParts(font: Font, { parts }: Row, direction: MathDirection): StretchedGlyph["glyphs"] {
  if (direction === "horizontal") return parts.map(({ glyph, offset }) => ({ glyph, x: offset, y: 0 }));
  // A part need not stand on the baseline.
  const bottoms = new Map<number, number>();
  return parts.map(({ glyph, offset }) => {
    const bottom = bottoms.get(glyph) ?? inkOf(font, glyph).bottom;
    bottoms.set(glyph, bottom);
    return { glyph, x: 0, y: offset - bottom };
  });
}

export function stretchGlyph(
  font: Font,
  math: MathVariants & MathGlyphInfo,
  glyph: number,
  size: number,
  direction: MathDirection,
): StretchedGlyph {
  checkNumber("size", size, 0, 2 ** 31 - 1);
  const sizes = sizesOf(font, math, glyph, direction);
  const best = sizes.find(({ advance }) => advance >= size) ?? sizes[sizes.length - 1];
  const assembly = best.advance < size ? math.assembly(glyph, direction) : undefined;
  const row = assembly?.parts.length && assemble(assembly.parts, Math.ceil(size), math.minConnectorOverlap(direction));
  if (row && row.size > best.advance) {
    const glyphs = withinSteps(() => placeParts(font, row, direction));
    return { size: row.size, italicsCorrection: assembly.italicsCorrection, glyphs };
  }
  const glyphs = [{ glyph: best.glyph, x: 0, y: 0 }];
  return { size: best.advance, italicsCorrection: math.italicsCorrection(best.glyph), glyphs };
}
