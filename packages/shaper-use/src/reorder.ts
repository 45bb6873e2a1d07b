import type { GlyphBuffer, ShapingFont } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import { type DottedCircleRules, reorderSyllables } from "@x/script-kit";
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

/**
 * Pre-base vowels, their modifiers and `pref` forms go to the syllable's start, each ahead of the one before, but
 * never past an explicit halant.
 */
function movePreBaseGlyphs(buffer: GlyphBuffer, start: number, end: number): void {
  for (let target = start, index = start; index < end; index++) {
    if (buffer.category(index) < Class.Halant) continue;
    if (isExplicitHalant(buffer, index)) {
      target = index + 1;
    } else if (isPreBase(buffer, index)) {
      buffer.mergeClusters(target, index + 1);
      buffer.move(index, target);
    }
  }
}

function reorderSyllable(buffer: GlyphBuffer, start: number, end: number, kind: Syllable): void {
  if (end - start < 2 || kind > Syllable.Broken) return;
  if (buffer.category(start) === Class.Repha) moveRepha(buffer, start, end);
  movePreBaseGlyphs(buffer, start, end);
}

/** Gives broken syllables a base, and puts the glyphs of each syllable in their visual order. */
export function reorder(buffer: GlyphBuffer, font: ShapingFont): void {
  reorderSyllables(buffer, font, DOTTED_CIRCLES, reorderSyllable);
}
