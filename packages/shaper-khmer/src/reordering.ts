import type { GlyphBuffer, PlannedFeature } from "@x/buffer";
import { applyOrder, orderByPlace, syllableEnd } from "@x/script-kit";
import { Class } from "./classes.ts";

/** The basic features, which apply only where reordering has flagged them. */
export type BasicFeatures = Record<"pref" | "blwf" | "abvf" | "pstf" | "cfar", PlannedFeature>;

/** Every glyph starts with the first. */
enum Place {
  Unmoved,
  BeforeBase,
}

enum Limit {
  /** A Ro moves only if it is among this many subscripts, or directly follows one that moved. */
  Subscripts = 3,
}

export function reorder(buffer: GlyphBuffer, features: BasicFeatures): void {
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = syllableEnd(buffer, start);
    if (end - start < 2) continue;
    const limit = flagSyllable(buffer, start, end, features);
    if (limit === start) continue;
    buffer.mergeClusters(start, limit);
    movePreBaseGlyphs(buffer, start, limit);
  }
}

/** Flags what follows the base for its features, and tags what must move. Gives the index after the last such glyph. */
function flagSyllable(buffer: GlyphBuffer, start: number, end: number, features: BasicFeatures): number {
  let mask = features.blwf.mask | features.abvf.mask | features.pstf.mask;
  let subscriptsLeft: number = Limit.Subscripts;
  let limit = start;
  for (let index = start + 1; index < end; index++) {
    buffer.addMask(index, mask);
    const category = buffer.category(index);
    if (category === Class.VowelLeft) {
      buffer.setPlace(index, Place.BeforeBase);
      limit = index + 1;
    } else if (category === Class.Coeng && subscriptsLeft-- > 0 && isRo(buffer, index + 1, end)) {
      for (limit = index; limit < index + 2; limit++) {
        buffer.setPlace(limit, Place.BeforeBase);
        buffer.addMask(limit, mask | features.pref.mask);
      }
      // `cfar` lets a font tell the subscripts that were typed after Ro from those typed before it.
      mask |= features.cfar.mask;
      subscriptsLeft = 1;
      index++;
    }
  }
  return limit;
}

function isRo(buffer: GlyphBuffer, index: number, end: number): boolean {
  return index < end && buffer.category(index) === Class.Ro;
}

/** Each pre-base vowel and each Coeng, Ro goes to the very start, so the last one typed ends up first. */
function movePreBaseGlyphs(buffer: GlyphBuffer, start: number, end: number): void {
  // A vowel with no base keeps a Ro that directly follows it on its right.
  if (buffer.category(start) === Class.VowelLeft && end === start + 3) return;
  // Gather them at the end, turn the whole round, then turn back what was not to be turned.
  applyOrder(buffer, start, end, orderByPlace(buffer, start, end));
  buffer.reverse(start, end);
  let base = start;
  for (; buffer.place(base) === Place.BeforeBase; base++) {
    if (buffer.category(base) === Class.Coeng) buffer.swap(base - 1, base);
  }
  buffer.reverse(base, end);
}
