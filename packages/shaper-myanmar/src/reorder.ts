// A syllable is drawn in this order:
//
// 1. The pre-base vowels, the last typed first, each with its variation selector.
// 2. What was typed before the base, and medial Ra.
// 3. The base.
// 4. A kinzi.
// 5. The rest as typed, except that an anusvara precedes the vowels below that it directly follows.
import { type GlyphBuffer, Property, type ShapingFont } from "@x/buffer";
import { type DottedCircleRules, reorderSyllables, sortByPlace } from "@x/script-kit";
import { Class, Syllable } from "./classes.ts";

/** The places of a syllable, from left to right. */
enum Place {
  /** The first pre-base vowel. Each further one has a place less, and a syllable has at most 64 glyphs. */
  PreBaseVowel = 63,
  PreBase,
  Base,
  AfterBase,
  FromVowelsBelow,
}

/** A letter, asat and virama. */
const KINZI_LENGTH = 3;

const DOTTED_CIRCLES: DottedCircleRules = { brokenKind: Syllable.Broken, category: Class.GenericBase };

function startsWithKinzi(buffer: GlyphBuffer, start: number, end: number): boolean {
  return (
    end - start >= KINZI_LENGTH &&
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
  const afterKinzi = startsWithKinzi(buffer, start, end) ? start + KINZI_LENGTH : start;
  const found = findBase(buffer, afterKinzi, end);
  const base = found < end ? found : afterKinzi;
  for (let index = start; index < base; index++) {
    buffer.setPlace(index, index < afterKinzi ? Place.AfterBase : Place.PreBase);
  }
  if (base < end) buffer.setPlace(base, Place.Base);
  return base + 1;
}

/** Places the glyphs from `from` up to the first vowel below, and gives the index of that; `end` if there is none. */
function placeMedialsAndVowels(buffer: GlyphBuffer, from: number, end: number): number {
  let nextVowel: number = Place.PreBaseVowel;
  for (let index = from; index < end; index++) {
    const category: Class = buffer.category(index);
    if (category === Class.VowelBelow) return index;
    if (category === Class.VowelPre) buffer.setPlace(index, nextVowel--);
    else if (category === Class.VariationSelector) buffer.setPlace(index, buffer.place(index - 1));
    else buffer.setPlace(index, category === Class.MedialRa ? Place.PreBase : Place.AfterBase);
  }
  return end;
}

/** Of what the grammar allows from the first vowel below on, only the anusvaras next to those vowels move. */
function placeTail(buffer: GlyphBuffer, from: number, end: number): void {
  for (let index = from; index < end; index++) buffer.setPlace(index, Place.FromVowelsBelow);
  let index = from;
  while (index < end && buffer.category(index) === Class.VowelBelow) index++;
  while (index < end && buffer.category(index) === Class.Anusvara) buffer.setPlace(index++, Place.AfterBase);
}

function reorderSyllable(buffer: GlyphBuffer, start: number, end: number): void {
  const afterBase = placeHead(buffer, start, end);
  const vowelsBelow = placeMedialsAndVowels(buffer, afterBase, end);
  placeTail(buffer, vowelsBelow, end);
  sortByPlace(buffer, start, end);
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
