// Stage 4, step 1: the base, now that the basic features have joined glyphs, or failed to.
import type { GlyphBuffer } from "@x/buffer";
import { Classes, Place } from "./classes.ts";
import { isFormed } from "./glyph-history.ts";
import { Trait } from "./scripts.ts";
import { is, type Syllable, skipOver } from "./syllable.ts";

/** The first glyph after `base` that was flagged for `pref`; `end` if there is none. */
export function findPreBaseReorderingRa(buffer: GlyphBuffer, { plan, end }: Syllable, base: number): number {
  let index = base + 1;
  while (index < end && !(buffer.mask(index) & plan.pref.feature.mask)) index++;
  return Math.min(index, end);
}

/** Sets `syllable.base`. Returns false if a pre-base-reordering Ra did not take its form, and so became the base. */
export function findFinalBase(buffer: GlyphBuffer, syllable: Syllable): boolean {
  const { plan, start, end } = syllable;
  let base = start;
  while (base < end && buffer.place(base) < Place.SyllableBase) base++;
  const ra = findPreBaseReorderingRa(buffer, syllable, base);
  const isRaUnformed = ra < end && !isFormed(buffer, ra);
  if (isRaUnformed) {
    base = skipOver(buffer, ra, end, Classes.Halant);
    if (base < end) buffer.setPlace(base, Place.SyllableBase);
  }
  if (plan.traits & Trait.UnformedBelowIsBase && base < end) base = lastUnformedBelowBase(buffer, base, end);
  // With no glyph tagged as the base, it is part of the ligature before. A final ZWJ stands in for a missing one.
  const isBefore = base < end ? buffer.place(base) > Place.SyllableBase : is(buffer, end - 1, Classes.Joiner);
  if (isBefore && base > start) base--;
  while (base > start && base < end && is(buffer, base, Classes.Nukta | Classes.Halant)) base--;
  syllable.base = base;
  return !isRaUnformed;
}

/** Follows the chain of explicit halants and consonants after the base. */
function lastUnformedBelowBase(buffer: GlyphBuffer, base: number, end: number): number {
  let last = base;
  for (let consonant = base; consonant < end; ) {
    const halant = skipOver(buffer, consonant + 1, end, Classes.Joiners);
    if (halant === end || !is(buffer, halant, Classes.Halant)) break;
    consonant = skipOver(buffer, halant + 1, end, Classes.Joiners);
    if (consonant === end || buffer.place(consonant) !== Place.BelowBaseConsonant) continue;
    if (!is(buffer, consonant, Classes.Consonants)) continue;
    buffer.setPlace(consonant, Place.SyllableBase);
    last = consonant;
  }
  return last;
}
