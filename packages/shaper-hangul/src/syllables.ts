// Each function takes a syllable's first index, and gives how many characters the syllable now has, or 0 for none.
import { type GlyphBuffer, Property, type ShapingFace } from "@x/buffer";
import { characterProperties, compose } from "@x/unicode";
import { jamoOf, Kind, kindOf } from "./characters.ts";

function isAt(buffer: GlyphBuffer, index: number, kind: Kind): boolean {
  return index < buffer.length && kindOf(buffer.codePoint(index)) === kind;
}

/** A leading consonant, a vowel, and perhaps a trailing consonant. Old Hangul has no precomposed syllables. */
export function prepareJamo(buffer: GlyphBuffer, face: ShapingFace, start: number): number {
  if (!isAt(buffer, start + 1, Kind.Vowel)) return 0;
  const length = isAt(buffer, start + 2, Kind.Trailing) ? 3 : 2;
  buffer.unsafeToBreak(start, start + length);
  return composeSyllable(buffer, face, start, length) ? 1 : keepAsJamo(buffer, start, length);
}

/** A precomposed syllable, which a trailing consonant may close if it is open. */
export function preparePrecomposed(buffer: GlyphBuffer, face: ShapingFace, start: number, kind: Kind): number {
  const isInFont = face.glyphFor(buffer.codePoint(start)) !== 0;
  if (kind === Kind.OpenSyllable && isAt(buffer, start + 1, Kind.Trailing)) {
    if (composeSyllable(buffer, face, start, 2)) return 1;
    buffer.unsafeToBreak(start, start + 2);
  } else if (isInFont) {
    return 1;
  }
  const length = decomposeSyllable(buffer, face, start);
  if (length === 0) return isInFont ? 1 : 0;
  // HarfBuzz takes in the trailing consonant only where the font has the open syllable: in a font of jamo alone, the
  // last of "가\u11a8" gets no `tjmo`.
  return keepAsJamo(buffer, start, isInFont ? length + 1 : length);
}

function composeSyllable(buffer: GlyphBuffer, face: ShapingFace, start: number, length: number): boolean {
  let syllable = buffer.codePoint(start);
  for (let index = start + 1; index < start + length; index++) syllable = compose(syllable, buffer.codePoint(index));
  if (syllable === 0 || face.glyphFor(syllable) === 0) return false;
  buffer.mergeClusters(start, start + length);
  replaceCharacter(buffer, start, syllable);
  buffer.remove(start + 1, length - 1);
  return true;
}

/** Gives the number of jamo, or 0 if the font lacks one of them. */
function decomposeSyllable(buffer: GlyphBuffer, face: ShapingFace, start: number): number {
  const syllable = buffer.codePoint(start);
  const length = kindOf(syllable) === Kind.OpenSyllable ? 2 : 3;
  for (let index = 0; index < length; index++)
    if (face.glyphFor(jamoOf(syllable, Kind.Leading + index)) === 0) return 0;
  buffer.insert(start + 1, start, length - 1);
  for (let index = 0; index < length; index++) {
    replaceCharacter(buffer, start + index, jamoOf(syllable, Kind.Leading + index));
  }
  return length;
}

/** Marks the jamo for their features. */
function keepAsJamo(buffer: GlyphBuffer, start: number, length: number): number {
  for (let index = 0; index < length; index++) buffer.setCategory(start + index, Kind.Leading + index);
  buffer.mergeGrapheme(start, start + length);
  return length;
}

function replaceCharacter(buffer: GlyphBuffer, index: number, codePoint: number): void {
  const kept = buffer.properties(index) & (Property.FlagMask | Property.Continuation);
  buffer.setCodePoint(index, codePoint, characterProperties(codePoint) | kept);
}
