// Explicit halants cut a syllable into stretches, and no glyph leaves its own. Within one, the order is:
//
// 1. The pre-base vowels, their modifiers and `pref` forms, the last typed first.
// 2. The base, and the consonants stacked on it.
// 3. A repha that started the syllable.
// 4. The rest.
import { type GlyphBuffer, Property, type ShapingFont } from "@x/buffer";
import { type DottedCircleRules, reorderSyllables, sortByPlace } from "@x/script-kit";
import { Class, Syllable } from "./classes.ts";

enum Place {
  /** The first pre-base glyph. Each further one has a place less, and a syllable has at most 64 glyphs. */
  PreBase = 63,
  Stack,
  Repha,
  Rest,
}

const DOTTED_CIRCLES: DottedCircleRules = {
  brokenKind: Syllable.Broken,
  category: Class.Base,
  rephaCategory: Class.Repha,
};

/** Gives broken syllables a base, and puts the glyphs of each syllable in their visual order. */
export function reorder(buffer: GlyphBuffer, font: ShapingFont): void {
  reorderSyllables(buffer, font, DOTTED_CIRCLES, reorderSyllable);
}

function reorderSyllable(buffer: GlyphBuffer, start: number, end: number, kind: Syllable): void {
  if (end - start < 2 || kind > Syllable.Broken || !mayNeedReordering(buffer, start, end)) return;
  for (let first = start, limit = start; first < end; first = limit + 1) {
    limit = findExplicitHalant(buffer, first, end);
    if (limit - first < 2) continue;
    placeStretch(buffer, first, limit, first === start && buffer.category(start) === Class.Repha);
    sortByPlace(buffer, first, limit);
  }
}

/** Most syllables are typed in their visual order. */
function mayNeedReordering(buffer: GlyphBuffer, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (buffer.category(index) >= Class.VowelPre) return true;
  return false;
}

/** The next halant that no lookup has taken into a conjunct; `end` if there is none. */
function findExplicitHalant(buffer: GlyphBuffer, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    if (isHalant(buffer.category(index)) && !buffer.has(index, Property.Ligated)) return index;
  }
  return end;
}

function placeStretch(buffer: GlyphBuffer, start: number, end: number, startsWithRepha: boolean): void {
  let nextPreBase: number = Place.PreBase;
  let isPastStack = false;
  for (let index = start; index < end; index++) {
    const category: Class = buffer.category(index);
    isPastStack ||= followsStack(category);
    if (isPreBase(buffer, index, category)) buffer.setPlace(index, nextPreBase--);
    else buffer.setPlace(index, isPastStack ? Place.Rest : Place.Stack);
  }
  if (startsWithRepha) buffer.setPlace(start, Place.Repha);
}

function isHalant(category: Class): boolean {
  return category >= Class.Halant && category <= Class.InvisibleStacker;
}

/** A medial, vowel or final, or a modifier of one. */
function followsStack(category: Class): boolean {
  return category >= Class.MedialPre && category <= Class.VowelModifierPre && !isHalant(category);
}

/** Of a vowel that the font has split, only the first part is drawn before the base. */
function isPreBase(buffer: GlyphBuffer, index: number, category: Class): boolean {
  return (category === Class.VowelPre || category === Class.VowelModifierPre) && buffer.component(index) === 0;
}
