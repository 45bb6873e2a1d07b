// A tone mark is typed after its syllable and drawn to the left of it. A font whose mark has no advance draws it there
// by itself, so that one stays in place. Each function gives how many characters it has dealt with.
import type { GlyphBuffer, ShapingFont } from "@x/buffer";

const DOTTED_CIRCLE = 0x25cc;

function takesRoom(font: ShapingFont, toneMark: number): boolean {
  const glyph = font.face.glyphFor(toneMark);
  return glyph === 0 || font.horizontalAdvance(glyph) !== 0;
}

/** For the mark at `index`, whose syllable begins at `start`. */
export function moveToneMark(buffer: GlyphBuffer, font: ShapingFont, start: number, index: number): number {
  buffer.unsafeToBreak(start, index + 1);
  if (takesRoom(font, buffer.codePoint(index))) {
    buffer.mergeClusters(start, index + 1);
    buffer.move(index, start);
  }
  return 1;
}

/** Gives a mark that follows no syllable a dotted circle to stand beside. */
export function carryToneMark(buffer: GlyphBuffer, font: ShapingFont, index: number): number {
  if (!buffer.dottedCircle || font.face.glyphFor(DOTTED_CIRCLE) === 0) return 1;
  const circle = takesRoom(font, buffer.codePoint(index)) ? index + 1 : index;
  buffer.insert(index + 1, index);
  // With the mark's own properties, the circle keeps its place when marks are sorted.
  buffer.setCodePoint(circle, DOTTED_CIRCLE, buffer.properties(index));
  return 2;
}
