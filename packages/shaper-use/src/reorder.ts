import type { GlyphBuffer, ShapingFont } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import {
  type DottedCircleRules,
  insertDottedCircles,
  sortByPlace,
  syllableEnd,
  syllableKind,
  syllableStart,
} from "@x/script-kit";
import { Class, Syllable } from "./classes.ts";

const DOTTED_CIRCLES: DottedCircleRules = {
  brokenKind: Syllable.Broken,
  category: Class.Base,
  rephaCategory: Class.Repha,
};

function isHalant(category: Class): boolean {
  return category >= Class.Halant && category <= Class.InvisibleStacker;
}

/** A halant that no lookup has taken into a conjunct. */
function isExplicitHalant(buffer: GlyphBuffer, index: number): boolean {
  return isHalant(buffer.category(index)) && !buffer.has(index, Property.Ligated);
}

function stopsRepha(buffer: GlyphBuffer, index: number): boolean {
  const category: Class = buffer.category(index);
  if (isHalant(category)) return isExplicitHalant(buffer, index);
  return category >= Class.MedialPre && category <= Class.VowelModifierPre;
}

/** Of a vowel that the font has split, only the first part is drawn before the base. */
function isPreBase(buffer: GlyphBuffer, index: number): boolean {
  const category: Class = buffer.category(index);
  return (category === Class.VowelPre || category === Class.VowelModifierPre) && buffer.component(index) === 0;
}

/** A repha follows the base and the consonants stacked on it. */
function moveRepha(buffer: GlyphBuffer, start: number, end: number): void {
  let stop = start + 1;
  while (stop < end && !stopsRepha(buffer, stop)) stop++;
  buffer.mergeClusters(start, stop);
  buffer.move(start, stop - 1);
}

/** Moves the `count` pre-base glyphs of a stack to its start, each ahead of the one before. The last is at `last`. */
function moveToFront(buffer: GlyphBuffer, start: number, last: number, count: number): void {
  buffer.mergeClusters(start, last + 1);
  if (count === 1) {
    buffer.move(last, start);
    return;
  }
  for (let index = start; index <= last; index++) buffer.setPlace(index, isPreBase(buffer, index) ? 0 : 1);
  sortByPlace(buffer, start, last + 1);
  buffer.reverse(start, start + count);
}

/** Pre-base vowels, their modifiers and `pref` forms go to the syllable's start, but never past an explicit halant. */
function movePreBaseGlyphs(buffer: GlyphBuffer, start: number, end: number): void {
  for (let stack = start, index = start; stack < end; stack = ++index) {
    let count = 0;
    let last = stack;
    for (; index < end && !isExplicitHalant(buffer, index); index++) {
      if (!isPreBase(buffer, index)) continue;
      count++;
      last = index;
    }
    if (count > 0) moveToFront(buffer, stack, last, count);
  }
}

/** Reorders the syllable at `start`, and gives its end. */
function reorderSyllable(buffer: GlyphBuffer, start: number): number {
  const end = syllableEnd(buffer, start);
  if (syllableKind(buffer, start) > Syllable.Broken) return end;
  if (buffer.category(start) === Class.Repha) moveRepha(buffer, start, end);
  movePreBaseGlyphs(buffer, start, end);
  return end;
}

/** Gives broken syllables a base, and puts the glyphs of each syllable in their visual order. */
export function reorder(buffer: GlyphBuffer, font: ShapingFont): void {
  let hasCircles = false;
  for (let index = 0, done = 0; index < buffer.length; ) {
    if (!hasCircles && syllableKind(buffer, index) === Syllable.Broken) {
      insertDottedCircles(buffer, font, DOTTED_CIRCLES);
      hasCircles = true;
    }
    if (buffer.category(index) < Class.VowelPre) index++;
    else index = done = reorderSyllable(buffer, syllableStart(buffer, index, done));
  }
}
