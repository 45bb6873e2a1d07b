import { type GlyphBuffer, Property } from "@x/buffer";
import { Class, Classes, Place } from "./classes.ts";
import { Trait } from "./scripts.ts";
import { is, type Syllable } from "./syllable.ts";

/** Stage 2, step 10. The features that it does not name apply to every glyph. */
export function flagSequencesForFeatures(buffer: GlyphBuffer, syllable: Syllable): void {
  const { plan } = syllable;
  flagPreBaseForms(buffer, syllable);
  flagPostBaseForms(buffer, syllable);
  if (plan.isOldFont && plan.traits & Trait.OldPreBaseRakaar) flagOldRakaar(buffer, syllable);
  if (plan.pref.feature.mask !== 0) flagPreBaseReorderingRa(buffer, syllable);
  if (buffer.summary & Property.NonJoiner) unflagHalfBeforeNonJoiners(buffer, syllable);
}

function flagPreBaseForms(buffer: GlyphBuffer, { plan, start, base }: Syllable): void {
  const hasBelowForms = !plan.isOldFont && !(plan.traits & Trait.BelowFormsPostOnly);
  const mask = plan.half.mask | (hasBelowForms ? plan.blwf.mask : 0);
  for (let index = start; index < base; index++) {
    buffer.addMask(index, buffer.place(index) === Place.RaToBecomeReph ? mask | plan.rphf.feature.mask : mask);
  }
}

export function flagPostBaseForms(buffer: GlyphBuffer, { plan, base, end }: Syllable): void {
  const mask = plan.blwf.mask | plan.abvf.mask | plan.pstf.mask;
  for (let index = base + 1; index < end; index++) buffer.addMask(index, mask);
}

/** Ra, Halant goes below a half form too. With ZWJ after it, it is the eyelash Ra instead. */
function flagOldRakaar(buffer: GlyphBuffer, { plan, start, base }: Syllable): void {
  for (let ra = start; ra + 1 < base; ra++) {
    if (buffer.category(ra) !== Class.Ra || buffer.category(ra + 1) !== Class.Halant) continue;
    if (ra + 2 === base || buffer.category(ra + 2) !== Class.Joiner) flagPair(buffer, ra, plan.blwf.mask);
  }
}

/** The font decides which consonant this is. Only the first one counts. */
function flagPreBaseReorderingRa(buffer: GlyphBuffer, { plan: { pref }, base, end }: Syllable): void {
  let index = base + 1;
  while (index + 1 < end && !pref.joinsPair(buffer.glyph(index), buffer.glyph(index + 1))) index++;
  if (index + 1 < end) flagPair(buffer, index, pref.feature.mask);
}

function flagPair(buffer: GlyphBuffer, index: number, mask: number): void {
  buffer.addMask(index, mask);
  buffer.addMask(index + 1, mask);
}

/** ZWNJ keeps the consonant before it from taking its half form. Either joiner stops `cjct` just by standing there. */
function unflagHalfBeforeNonJoiners(buffer: GlyphBuffer, { plan, start, end }: Syllable): void {
  let isBeforeNonJoiner = false;
  for (let index = end - 1; index >= start; index--) {
    if (isBeforeNonJoiner) buffer.setMask(index, buffer.mask(index) & ~plan.half.mask);
    if (is(buffer, index, Classes.Consonants | Classes.NonJoiner)) {
      isBeforeNonJoiner = buffer.category(index) === Class.NonJoiner;
    }
  }
}
