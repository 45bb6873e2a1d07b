import { type GlyphBuffer, type PlannedFeature, Property } from "@x/buffer";
import type { Place } from "./classes.ts";
import type { ConsonantForms, FormFeature } from "./font-forms.ts";
import type { RephMode, Trait } from "./scripts.ts";

/** What reordering needs to know of a script and a font. */
export interface IndicPlan {
  readonly rephPlace: Place;
  readonly rephMode: RephMode;
  readonly traits: Trait;
  /** The font is made for the script tags of before 2005, such as `gujr`. */
  readonly isOldFont: boolean;
  /** 0 if the font has none. */
  readonly halantGlyph: number;
  readonly consonantForms: ConsonantForms;
  readonly rphf: FormFeature;
  readonly pref: FormFeature;
  readonly blwf: PlannedFeature;
  readonly abvf: PlannedFeature;
  readonly half: PlannedFeature;
  readonly pstf: PlannedFeature;
  readonly init: PlannedFeature;
}

/** The syllable being reordered. One record serves all the syllables of a plan. */
export interface Syllable {
  readonly plan: IndicPlan;
  start: number;
  end: number;
  /** The index of the base; `end` if there is none. */
  base: number;
}

/** Whether the glyph came from a character of one of these `Classes`, whatever has been ligated to it since. */
export function cameFrom(buffer: GlyphBuffer, index: number, classes: number): boolean {
  return ((1 << buffer.category(index)) & classes) !== 0;
}

/** Whether the glyph stands alone for a character of one of these `Classes`. A ligature is of no class. */
export function is(buffer: GlyphBuffer, index: number, classes: number): boolean {
  return cameFrom(buffer, index, classes) && !buffer.has(index, Property.Ligated);
}

/** The first index from `index` up to `end` whose glyph `is` of none of these classes; `end` if there is none. */
export function skipOver(buffer: GlyphBuffer, index: number, end: number, classes: number): number {
  let next = index;
  while (next < end && is(buffer, next, classes)) next++;
  return next;
}

/** The last index before `index`, down to `start`, whose glyph `is` of one of these classes; else `start - 1`. */
export function findBefore(buffer: GlyphBuffer, start: number, index: number, classes: number): number {
  let previous = index - 1;
  while (previous >= start && !is(buffer, previous, classes)) previous--;
  return previous;
}
