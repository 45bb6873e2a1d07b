import type { GlyphBuffer, ShapingFont } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import { type DottedCircleRules, reorderSyllables, sortByPlace } from "@x/script-kit";
import { Class, Syllable } from "./classes.ts";

/** The places of a syllable, from left to right. */
enum Place {
  PreBaseVowel,
  PreBase,
  Base,
  AfterBase,
  BeforeVowelBelow,
  VowelBelow,
  AfterVowelBelow,
}

/** A letter, asat and virama. */
enum Kinzi {
  Length = 3,
}

const DOTTED_CIRCLES: DottedCircleRules = { brokenKind: Syllable.Broken, category: Class.GenericBase };

function startsWithKinzi(buffer: GlyphBuffer, start: number, end: number): boolean {
  return (
    end - start >= Kinzi.Length &&
    buffer.category(start) === Class.KinziLetter &&
    buffer.category(start + 1) === Class.Asat &&
    buffer.category(start + 2) === Class.Virama
  );
}

/** The first letter or stand-in from `from` on that is not part of a ligature; `end` if there is none. */
function findBase(buffer: GlyphBuffer, from: number, end: number): number {
  for (let index = from; index < end; index++) {
    const category: Class = buffer.category(index);
    const canBeBase = category >= Class.Letter && category <= Class.ConsonantWithStacker;
    if (canBeBase && !buffer.has(index, Property.Ligated)) return index;
  }
  return end;
}

/** Places a kinzi, the base, and what lies between them. Gives the index after the base. */
function placeHead(buffer: GlyphBuffer, start: number, end: number): number {
  const afterKinzi = startsWithKinzi(buffer, start, end) ? start + Kinzi.Length : start;
  const found = findBase(buffer, afterKinzi, end);
  const base = found < end ? found : afterKinzi;
  for (let index = start; index < base; index++) {
    buffer.setPlace(index, index < afterKinzi ? Place.AfterBase : Place.PreBase);
  }
  if (base < end) buffer.setPlace(base, Place.Base);
  return base + 1;
}

/** Places what follows the base. Gives the count of glyphs that are pre-base vowels or their selectors. */
function placeTail(buffer: GlyphBuffer, from: number, end: number): number {
  let current = Place.AfterBase;
  let vowelCount = 0;
  for (let index = from; index < end; index++) {
    const category: Class = buffer.category(index);
    let place: Place;
    if (category === Class.VowelPre) place = Place.PreBaseVowel;
    else if (category === Class.MedialRa) place = Place.PreBase;
    else if (category === Class.VariationSelector) place = buffer.place(index - 1);
    else if (category === Class.Anusvara && current === Place.VowelBelow) place = Place.BeforeVowelBelow;
    else place = current = placeAfter(current, category);
    buffer.setPlace(index, place);
    if (place === Place.PreBaseVowel) vowelCount++;
  }
  return vowelCount;
}

/** The first run of vowels below divides the rest of the syllable in three. */
function placeAfter(current: Place, category: Class): Place {
  if (category === Class.VowelBelow) return current === Place.AfterBase ? Place.VowelBelow : current;
  return current === Place.VowelBelow ? Place.AfterVowelBelow : current;
}

/** Each pre-base vowel is drawn to the left of the one before it, and keeps its selector after it. */
function reverseVowels(buffer: GlyphBuffer, start: number, end: number): void {
  buffer.reverse(start, end);
  for (let first = start, index = start; index < end; index++) {
    if (buffer.category(index) !== Class.VowelPre) continue;
    buffer.reverse(first, index + 1);
    first = index + 1;
  }
}

function reorderSyllable(buffer: GlyphBuffer, start: number, end: number): void {
  const vowelCount = placeTail(buffer, placeHead(buffer, start, end), end);
  sortByPlace(buffer, start, end);
  if (vowelCount > 1) reverseVowels(buffer, start, start + vowelCount);
}

/** Most syllables are typed in their visual order. */
function mayNeedReordering(buffer: GlyphBuffer, start: number, end: number): boolean {
  for (let index = start + 1; index < end; index++) if (buffer.category(index) >= Class.Anusvara) return true;
  return startsWithKinzi(buffer, start, end);
}

function reorderIfNeeded(buffer: GlyphBuffer, start: number, end: number, kind: Syllable): void {
  if (kind !== Syllable.Other && mayNeedReordering(buffer, start, end)) reorderSyllable(buffer, start, end);
}

/** Gives broken syllables a base, and puts the glyphs of each syllable in their visual order. */
export function reorder(buffer: GlyphBuffer, font: ShapingFont): void {
  reorderSyllables(buffer, font, DOTTED_CIRCLES, reorderIfNeeded);
}
