import type { GlyphBuffer, PlannedFeature } from "@x/buffer";
import { sortByPlace, syllableEnd } from "@x/script-kit";
import { Class } from "./classes.ts";

/** The basic features, which apply only where reordering has flagged them. */
export type BasicFeatures = Record<"pref" | "blwf" | "abvf" | "pstf" | "cfar", PlannedFeature>;

/** The place of the glyphs that do not move. */
const UNMOVED = 127;

/** HarfBuzz moves a Ro only if it is among this many subscripts, or follows one that moved: not in "ក្ក្ក្ក្រ". */
const SUBSCRIPT_LIMIT = 3;

export function reorder(buffer: GlyphBuffer, features: BasicFeatures): void {
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = syllableEnd(buffer, start);
    if (end - start < 2) continue;
    const limit = flagSyllable(buffer, start, end, features);
    if (limit > start) movePreBaseGlyphs(buffer, start, limit);
  }
}

/**
 * Flags what follows the base for its features. Numbers the pieces that must move, from 1, in their `place`: each
 * pre-base vowel, and each Coeng with its Ro. Gives the index after the last of them.
 */
function flagSyllable(buffer: GlyphBuffer, start: number, end: number, features: BasicFeatures): number {
  let mask = features.blwf.mask | features.abvf.mask | features.pstf.mask;
  let subscriptsLeft = SUBSCRIPT_LIMIT;
  let pieces = 0;
  let limit = start;
  for (let index = start + 1; index < end; index++) {
    buffer.addMask(index, mask);
    const category = buffer.category(index);
    if (category === Class.VowelLeft) {
      buffer.setPlace(index, ++pieces);
      limit = index + 1;
    } else if (category === Class.Coeng && subscriptsLeft > 0 && isRo(buffer, index + 1, end)) {
      pieces++;
      limit = index + 2;
      for (let member = index; member < limit; member++) {
        buffer.setPlace(member, pieces);
        buffer.addMask(member, mask | features.pref.mask);
      }
      // `cfar` lets a font tell the subscripts that were typed after Ro from those typed before it.
      mask |= features.cfar.mask;
      subscriptsLeft = 1;
      index++;
    } else if (category === Class.Coeng) {
      subscriptsLeft--;
    }
  }
  return limit;
}

function isRo(buffer: GlyphBuffer, index: number, end: number): boolean {
  return index < end && buffer.category(index) === Class.Ro;
}

/** The higher a piece's number, the further left it is drawn. */
function movePreBaseGlyphs(buffer: GlyphBuffer, start: number, end: number): void {
  if (buffer.category(start) === Class.VowelLeft && end === start + 3) {
    // HarfBuzz keeps a vowel with no base left of a Ro that directly follows: "េ្រ" with `dottedCircle: false`.
    buffer.mergeClusters(start, end);
    return;
  }
  for (let index = start; index < end; index++) buffer.setPlace(index, UNMOVED - buffer.place(index));
  sortByPlace(buffer, start, end);
}
