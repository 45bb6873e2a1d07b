// Stage 2. Steps 2 to 4 depend on the characters alone, and are in `characters.ts`.
import type { GlyphBuffer, ShapingFont } from "@x/buffer";
import { type DottedCircleRules, reorderSyllables } from "@x/script-kit";
import { Class, Classes, Place, SyllableKind } from "./classes.ts";
import { flagPostBaseForms, flagSequencesForFeatures } from "./feature-flags.ts";
import { tagMarks } from "./mark-tagging.ts";
import { FULL_RA, respell } from "./respelling.ts";
import { RephMode, Trait } from "./scripts.ts";
import { sortSyllable } from "./sorting.ts";
import { cameFrom, findBefore, is, type Syllable, skipOver } from "./syllable.ts";

const DOTTED_CIRCLES: DottedCircleRules = {
  brokenKind: SyllableKind.Broken,
  category: Class.DottedCircle,
  place: Place.End,
  rephaCategory: Class.Repha,
};

export function reorderInitially(buffer: GlyphBuffer, font: ShapingFont, syllable: Syllable): void {
  reorderSyllables(buffer, font, DOTTED_CIRCLES, visitSyllable, syllable);
}

function visitSyllable(buffer: GlyphBuffer, start: number, end: number, kind: SyllableKind, syllable: Syllable): void {
  syllable.start = start;
  syllable.end = end;
  if (kind !== SyllableKind.Other && !finishSimpleSyllable(buffer, syllable)) reorderSyllable(buffer, syllable);
}

/** Most syllables are a letter and at most one sign that stays after it. For those, this does what all the steps would. */
function finishSimpleSyllable(buffer: GlyphBuffer, syllable: Syllable): boolean {
  const { start, end } = syllable;
  if (end - start > 2 || !is(buffer, start, Classes.Consonants & ~Classes.Dependents)) return false;
  const sign = start + 1;
  if (sign === end) return true;
  if (cameFrom(buffer, sign, Classes.Consonants | Classes.NonJoiner) || buffer.place(sign) === Place.PreBaseMatra) {
    return false;
  }
  if (cameFrom(buffer, sign, Classes.Dependents)) buffer.setPlace(sign, Place.SyllableBase);
  if (syllable.plan.isOldFont) buffer.mergeClusters(start, end);
  syllable.base = start;
  flagPostBaseForms(buffer, syllable);
  return true;
}

function reorderSyllable(buffer: GlyphBuffer, syllable: Syllable): void {
  if (syllable.plan.traits & Trait.JoinerBeforeRaHalant) respell(buffer, syllable, FULL_RA);
  const hasReph = findBaseConsonant(buffer, syllable);
  tagPreBaseConsonants(buffer, syllable);
  tagBaseAndFinalConsonants(buffer, syllable);
  if (hasReph) tagReph(buffer, syllable);
  if (syllable.plan.isOldFont) moveHalantAfterLastConsonant(buffer, syllable);
  tagMarks(buffer, syllable);
  sortSyllable(buffer, syllable);
  flagSequencesForFeatures(buffer, syllable);
}

/** How many glyphs at the start of the syllable ask for a reph that the font can make, not counting joiners. */
function rephLength(buffer: GlyphBuffer, { plan, start, end }: Syllable): number {
  const { rephMode, rphf } = plan;
  if (rephMode === RephMode.LogicalRepha) return buffer.category(start) === Class.Repha ? 1 : 0;
  if (start + 3 > end || rphf.feature.mask === 0) return 0;
  const ra = buffer.glyph(start);
  const halant = buffer.glyph(start + 1);
  if (rephMode === RephMode.Implicit)
    return !is(buffer, start + 2, Classes.Joiners) && rphf.joinsPair(ra, halant) ? 2 : 0;
  if (buffer.category(start + 2) !== Class.Joiner) return 0;
  return rphf.joinsPair(ra, halant) || rphf.joinsTriple(ra, halant, buffer.glyph(start + 2)) ? 2 : 0;
}

/** Where the font puts a consonant that follows the base. Other glyphs keep their place. */
function placeAfterBase(buffer: GlyphBuffer, { plan }: Syllable, index: number): Place {
  const place = buffer.place(index);
  return place === Place.SyllableBase ? plan.consonantForms.placeOf(buffer.glyph(index)) : place;
}

/** Step 1: the last consonant that takes no below-base or post-base form. Tells whether a reph precedes it. */
function findBaseConsonant(buffer: GlyphBuffer, syllable: Syllable): boolean {
  const { start, end } = syllable;
  const reph = rephLength(buffer, syllable);
  const first = reph === 0 ? start : skipOver(buffer, start + reph, end, Classes.Joiners);
  let base = reph === 0 ? end : start;
  let passedBelowForm = false;
  for (let index = end - 1; index >= first; index--) {
    if (is(buffer, index, Classes.Consonants)) {
      base = index;
      if (index === first) break;
      // A post-base form cannot come before a below-base one.
      const place = placeAfterBase(buffer, syllable, index);
      if (place === Place.BelowBaseConsonant) passedBelowForm = true;
      else if (place !== Place.PostBaseConsonant || passedBelowForm) break;
    } else if (
      buffer.category(index) === Class.Joiner &&
      index > start &&
      buffer.category(index - 1) === Class.Halant
    ) {
      // Halant, ZWJ asks for a half form, so the base cannot be further back.
      break;
    }
  }
  syllable.base = base;
  // A Ra with no consonant after it is the base itself, unless a joiner insists on the reph.
  return reph > 0 && (base > start || first > start + 2);
}

/** Step 5. */
function tagPreBaseConsonants(buffer: GlyphBuffer, { start, base }: Syllable): void {
  for (let index = start; index < base; index++) {
    if (buffer.place(index) > Place.PreBaseConsonant) buffer.setPlace(index, Place.PreBaseConsonant);
  }
}

/** Step 7, for the consonants that follow the base. Those after a matra occur only in Sinhala. */
function tagBaseAndFinalConsonants(buffer: GlyphBuffer, syllable: Syllable): void {
  const { base, end } = syllable;
  if (base < end) buffer.setPlace(base, Place.SyllableBase);
  for (let index = base + 1; index < end; index++) buffer.setPlace(index, placeAfterBase(buffer, syllable, index));
}

/** Step 6. The halant follows in step 8. */
function tagReph(buffer: GlyphBuffer, { start }: Syllable): void {
  buffer.setPlace(start, Place.RaToBecomeReph);
}

/** Old fonts expect Consonant, Halant after the base as well as before it. */
function moveHalantAfterLastConsonant(buffer: GlyphBuffer, { plan, base, end }: Syllable): void {
  let halant = base + 1;
  while (halant < end && buffer.category(halant) !== Class.Halant) halant++;
  const last = findBefore(buffer, halant + 1, end, Classes.Consonants);
  if (last <= halant) return;
  if (plan.traits & Trait.OldNoDoubleHalant) {
    for (let index = last + 1; index < end; index++) if (buffer.category(index) === Class.Halant) return;
  }
  buffer.move(halant, last);
}
