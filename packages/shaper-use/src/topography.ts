import { type GlyphBuffer, Mask, type PlannedFeature } from "@x/buffer";
import { syllableEnd, syllableKind } from "@x/script-kit";
import { Syllable } from "./classes.ts";

export type Topography = Record<"isol" | "init" | "medi" | "fina", PlannedFeature>;

const oneGlyph = [0];

function joinsAt(buffer: GlyphBuffer, index: number): boolean {
  return index < buffer.length && syllableKind(buffer, index) < Syllable.Hieroglyphs;
}

/** In the other scripts, whole syllables take a form by their place among their neighbours. */
export function assignSyllableForms(buffer: GlyphBuffer, { isol, init, medi, fina }: Topography): void {
  const allForms = (isol.mask | init.mask | medi.mask | fina.mask) & ~Mask.Global;
  if (allForms === 0) return;
  buffer.dependsOnWholeText();
  let joinsPrevious = false;
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = syllableEnd(buffer, start);
    const joins = joinsAt(buffer, start);
    if (joins) {
      const lastForm = joinsPrevious ? fina : isol;
      const innerForm = joinsPrevious ? medi : init;
      const { mask } = joinsAt(buffer, end) ? innerForm : lastForm;
      for (let index = start; index < end; index++) buffer.setMask(index, (buffer.mask(index) & ~allForms) | mask);
    }
    joinsPrevious = joins;
  }
}

function eitherInUse(one: PlannedFeature, other: PlannedFeature): PlannedFeature {
  return one.mask === 0 ? other : one;
}

/** A syllable with a glyph that has forms depends on both of its neighbours. */
export function flagSyllablesWithForms(buffer: GlyphBuffer, { isol, init, medi, fina }: Topography): void {
  // The four share a stage, so any that is in use answers for them all.
  const feature = eitherInUse(eitherInUse(isol, init), eitherInUse(medi, fina));
  if (feature.mask === 0) return;
  buffer.dependsOnWholeText();
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = syllableEnd(buffer, start);
    for (let index = start; index < end; index++) {
      oneGlyph[0] = buffer.glyph(index);
      if (feature.wouldSubstitute(oneGlyph, 1, false)) buffer.unsafeToBreak(Math.max(start - 1, 0), end + 1);
    }
  }
}
