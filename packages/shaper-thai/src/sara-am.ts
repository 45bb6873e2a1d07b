// SARA AM is typed after the tone mark, as one character, but drawn as two:
//
// 1. A ring, NIKHAHIT, which stands under the marks above that were typed just before, and so precedes them.
// 2. A stroke, SARA AA, where the vowel was typed.
//
// The marks that the ring passes share its cluster. The ring is a mark, so all of it joins the consonant's grapheme.
// A NIKHAHIT that was typed as such stays where it is.
import { type GlyphBuffer, Property } from "@x/buffer";
import { characterProperties } from "@x/unicode";
import { isAboveBase, Thai } from "./characters.ts";

export function decomposeSaraAm(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) {
    if (asThai(buffer.codePoint(index)) === Thai.SaraAm) splitVowel(buffer, startOfMarksAbove(buffer, index), index);
  }
}

/** The ring is made at `ring`, where it belongs, so nothing has to move. The vowel itself becomes the stroke. */
function splitVowel(buffer: GlyphBuffer, ring: number, vowel: number): void {
  const scriptDistance = buffer.codePoint(vowel) - Thai.SaraAm;
  const nikhahit = Thai.Nikhahit + scriptDistance;
  buffer.mergeClusters(ring, vowel + 1);
  const properties = buffer.properties(vowel);
  buffer.setCodePoint(vowel, Thai.SaraAa + scriptDistance, properties);
  buffer.insert(ring, vowel);
  buffer.setCodePoint(ring, nikhahit, characterProperties(nikhahit) | (properties & Property.FlagMask));
  if (ring > 0) buffer.mergeGrapheme(ring - 1, vowel + 2);
  else buffer.dependsOn(-1, 0);
}

function startOfMarksAbove(buffer: GlyphBuffer, end: number): number {
  let start = end;
  while (start > 0 && standsAbove(asThai(buffer.codePoint(start - 1)))) start--;
  return start;
}

/** A Lao character's Thai counterpart. No character of another script becomes a Thai one. */
function asThai(codePoint: number): number {
  return codePoint & ~Thai.LaoDistance;
}

function standsAbove(codePoint: number): boolean {
  return isAboveBase(codePoint) || codePoint === Thai.MaiKon;
}
