// Stage 4 learns what the basic features did from the history that substitution leaves on each glyph.
import { type GlyphBuffer, Property } from "@x/buffer";
import { Class } from "./classes.ts";

/** Whether a feature has joined several glyphs into this one, and none has taken it apart again. */
export function isFormed(buffer: GlyphBuffer, index: number): boolean {
  return buffer.has(index, Property.Ligated) && !buffer.has(index, Property.Multiplied);
}

/** Whether the glyph is one of the pieces that a ligature was taken apart into. */
function isPieceOfLigature(buffer: GlyphBuffer, index: number): boolean {
  return buffer.has(index, Property.Multiplied) && buffer.has(index, Property.Ligated);
}

/**
 * Every piece of a ligature inherits the class of its first letter, so only the glyph itself tells which is a halant.
 * HarfBuzz treats that piece as if it had been typed: in a font whose `half` joins Ka and Halant and whose `cjct` parts
 * them again, the matra of "क्ति" stops after the halant.
 */
export function reviveHalants(buffer: GlyphBuffer, halantGlyph: number): void {
  if (halantGlyph === 0 || !(buffer.summary & Property.Multiplied)) return;
  for (let index = 0; index < buffer.length; index++) {
    if (buffer.glyph(index) === halantGlyph && isPieceOfLigature(buffer, index))
      startAfresh(buffer, index, Class.Halant);
  }
}

function startAfresh(buffer: GlyphBuffer, index: number, category: Class): void {
  buffer.setProperties(index, buffer.properties(index) & ~(Property.Ligated | Property.Multiplied));
  buffer.setCategory(index, category);
}
