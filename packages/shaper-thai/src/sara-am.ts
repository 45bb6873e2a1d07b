import type { GlyphBuffer, Planner } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import { isAboveBase, Thai } from "./characters.ts";

/**
 * Splits SARA AM into NIKHAHIT and SARA AA. It is typed after the tone mark, but its ring stands under that mark, so
 * the ring moves before the marks above. A NIKHAHIT that was typed as such stays where it is.
 */
export function decomposeSaraAm(buffer: GlyphBuffer, { characterProperties }: Planner): void {
  for (let index = 0; index < buffer.length; index++) {
    const codePoint = buffer.codePoint(index);
    if ((codePoint & ~Thai.LaoDistance) !== Thai.SaraAm) continue;
    const nikhahit = codePoint + Thai.Nikhahit - Thai.SaraAm;
    const properties = buffer.properties(index);
    buffer.insert(index + 1, index);
    buffer.setCodePoint(index, nikhahit, characterProperties(nikhahit) | (properties & Property.FlagMask));
    buffer.setCodePoint(index + 1, codePoint + Thai.SaraAa - Thai.SaraAm, properties);
    attachNikhahit(buffer, index);
  }
}

function attachNikhahit(buffer: GlyphBuffer, index: number): void {
  let target = index;
  while (target > 0 && standsAbove(buffer.codePoint(target - 1) & ~Thai.LaoDistance)) target--;
  if (target < index) {
    buffer.mergeClusters(target, index + 2);
    buffer.move(index, target);
  }
  // The ring is a mark, so the whole vowel joins the grapheme of its consonant.
  if (target > 0) buffer.mergeGrapheme(target - 1, index + 2);
}

function standsAbove(codePoint: number): boolean {
  return isAboveBase(codePoint) || codePoint === Thai.MaiKon;
}
