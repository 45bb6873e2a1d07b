// Thai fonts from before OpenType keep moved copies of the marks under private-use codes. A tone mark's own glyph
// stands high, to leave room for a vowel under it.
import type { GlyphBuffer, ShapingFace } from "@x/buffer";
import { isAboveBase, Thai } from "./characters.ts";
import { Variant, variantCode } from "./private-use-codes.ts";

/** Picks the variants that keep each consonant's marks close to it and clear of its ascender and descender. */
export function substitutePrivateUseForms(buffer: GlyphBuffer, face: ShapingFace): void {
  let baseIndex = 0;
  let base = 0;
  let marksAbove = 0;
  let marksBelow = 0;
  for (let index = 0; index < buffer.length; index++) {
    const codePoint = buffer.codePoint(index);
    if (isAboveBase(codePoint)) {
      const variant = variantAbove(base, codePoint, marksAbove);
      if (variant !== undefined) vary(buffer, face, index, variant);
      marksAbove++;
    } else if (codePoint >= Thai.SaraU && codePoint <= Thai.Phinthu) {
      const isFirst = marksBelow++ === 0;
      if (!isFirst || !isConsonant(base) || hasFixedDescender(base)) vary(buffer, face, index, Variant.Lowered);
      else if (hasRemovableDescender(base)) vary(buffer, face, baseIndex, Variant.WithoutDescender);
    } else {
      baseIndex = index;
      base = codePoint;
      marksAbove = marksBelow = 0;
    }
  }
}

function variantAbove(base: number, mark: number, marksUnder: number): Variant | undefined {
  const isTone = mark >= Thai.MaiEk && mark <= Thai.Thanthakhat;
  if (!hasAscender(base)) return isTone && marksUnder === 0 && isConsonant(base) ? Variant.Lowered : undefined;
  if (marksUnder === 0) return isTone ? Variant.LoweredLeft : Variant.Left;
  return isTone && marksUnder === 1 ? Variant.Left : undefined;
}

/** The variant keeps the properties of its character, so a mark stays a mark. */
function vary(buffer: GlyphBuffer, face: ShapingFace, index: number, variant: Variant): void {
  buffer.setCodePoint(index, variantCode(face, buffer.codePoint(index), variant), buffer.properties(index));
}

function isConsonant(codePoint: number): boolean {
  return codePoint >= Thai.KoKai && codePoint <= Thai.HoNokhuk;
}

function hasAscender(codePoint: number): boolean {
  return codePoint === Thai.PoPla || codePoint === Thai.FoFa || codePoint === Thai.FoFan;
}

function hasFixedDescender(codePoint: number): boolean {
  return codePoint === Thai.DoChada || codePoint === Thai.ToPatak;
}

function hasRemovableDescender(codePoint: number): boolean {
  return codePoint === Thai.YoYing || codePoint === Thai.ThoThan;
}
