// What HarfBuzz calls its fallback shaper: each character's own glyph and advance, and no layout tables.
import type { Font, GlyphRun, ShapedGlyph } from "@x/all";
import { Property } from "@x/buffer/bits";
import { characterProperties } from "@x/unicode";
import { listedRun, runsBackward } from "./listed-run.ts";

/** `line` starts at `start` in the text. `shaped` gives the direction and the script. */
export function shapeByCharacter(font: Font, line: string, start: number, shaped: GlyphRun): GlyphRun {
  const isVertical = shaped.direction === "ttb" || shaped.direction === "btt";
  const space = font.face.glyphFor(0x20);
  const glyphs = Array.from(line.matchAll(/./gsu), ({ index }): ShapedGlyph => {
    const codePoint = line.codePointAt(index) as number;
    const blank = { glyph: space, cluster: start + index, xAdvance: 0, yAdvance: 0, xOffset: 0, yOffset: 0, flags: 0 };
    if (space !== 0 && characterProperties(codePoint) & Property.Ignorable) return blank;
    const glyph = font.face.glyphFor(codePoint);
    if (!isVertical) return { ...blank, glyph, xAdvance: font.horizontalAdvance(glyph) };
    const [xOffset, yOffset] = [-font.verticalOriginX(glyph), -font.verticalOriginY(glyph)];
    return { ...blank, glyph, yAdvance: font.verticalAdvance(glyph), xOffset, yOffset };
  });
  return listedRun(shaped, runsBackward(shaped) ? glyphs.reverse() : glyphs);
}
