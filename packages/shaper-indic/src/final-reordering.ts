// Stage 4.
import { CharacterKind, type GlyphBuffer } from "@x/buffer";
import { syllableEnd, syllableStart } from "@x/script-kit";
import { Class, Classes, Place } from "./classes.ts";
import { findFinalBase, findPreBaseReorderingRa } from "./final-base.ts";
import { moveReph } from "./final-reph.ts";
import { isFormed, reviveHalants } from "./glyph-history.ts";
import { Trait } from "./scripts.ts";
import { findBefore, is, type Syllable } from "./syllable.ts";

export function reorderFinally(buffer: GlyphBuffer, syllable: Syllable): void {
  reviveHalants(buffer, syllable.plan.halantGlyph);
  const prefMask = syllable.plan.pref.feature.mask;
  syllable.end = 0;
  for (let index = 0; index < buffer.length; index++) {
    // Only a syllable with a reph, a pre-base matra or a pre-base-reordering consonant has anything to move.
    if (buffer.place(index) > Place.PreBaseMatra && !(buffer.mask(index) & prefMask)) continue;
    syllable.start = syllableStart(buffer, index, syllable.end);
    syllable.end = syllableEnd(buffer, syllable.start);
    reorderSyllable(buffer, syllable);
    index = syllable.end - 1;
  }
}

function reorderSyllable(buffer: GlyphBuffer, syllable: Syllable): void {
  const mayMoveRa = findFinalBase(buffer, syllable);
  movePreBaseMatras(buffer, syllable);
  moveReph(buffer, syllable);
  if (mayMoveRa) movePreBaseReorderingConsonant(buffer, syllable);
  flagInitialMatra(buffer, syllable);
}

/** Step 2. The matras stand together, since the syllable was sorted. */
function movePreBaseMatras(buffer: GlyphBuffer, syllable: Syllable): void {
  const { start, base, end } = syllable;
  let first = start;
  while (first < base && buffer.place(first) !== Place.PreBaseMatra) first++;
  if (first === base) return;
  let afterMatras = first + 1;
  while (afterMatras < base && buffer.place(afterMatras) === Place.PreBaseMatra) afterMatras++;
  const limit = preBaseMatraLimit(buffer, syllable, afterMatras);
  if (limit > afterMatras) {
    buffer.reverse(first, afterMatras);
    buffer.reverse(afterMatras, limit);
    buffer.reverse(first, limit);
    first += limit - afterMatras;
  }
  buffer.mergeClusters(first, Math.min(base + 1, end));
}

/** The index that the matras go before: after the last explicit halant, unless ZWJ asks for a half form there. */
function preBaseMatraLimit(buffer: GlyphBuffer, { plan, base, end }: Syllable, afterMatras: number): number {
  let limit = Math.min(base, end - 1);
  if (plan.traits & Trait.NoHalfForms) return limit;
  for (;;) {
    limit = findBefore(buffer, afterMatras, limit, Classes.Matras | Classes.Halant);
    if (limit < afterMatras || buffer.category(limit) !== Class.Halant) return afterMatras;
    if (buffer.category(limit + 1) !== Class.Joiner) return limit + 1;
  }
}

/** Step 4: the consonant goes where a pre-base matra would, and after any that is there. */
function movePreBaseReorderingConsonant(buffer: GlyphBuffer, syllable: Syllable): void {
  const { plan, start, base, end } = syllable;
  const ra = findPreBaseReorderingRa(buffer, syllable, base);
  if (ra === end || !isFormed(buffer, ra)) return;
  let target = base;
  if (!(plan.traits & Trait.NoHalfForms)) target = findBefore(buffer, start, base, Classes.Matras | Classes.Halant) + 1;
  if (target > start && is(buffer, target - 1, Classes.Halant) && is(buffer, target, Classes.Joiners)) target++;
  buffer.mergeClusters(target, ra + 1);
  buffer.move(ra, target);
}

/** Step 5: a pre-base matra that starts a word. */
function flagInitialMatra(buffer: GlyphBuffer, { plan, start }: Syllable): void {
  if (buffer.place(start) !== Place.PreBaseMatra) return;
  if (start === 0) buffer.dependsOn(-1, 0);
  if (start === 0 || !continuesWord(buffer.kind(start - 1))) buffer.addMask(start, plan.init.mask);
  // Without `init`, the flag is all that the letter before changes.
  else if (plan.init.mask === 0) buffer.unsafeToBreakPair(start - 1, start + 1);
  else buffer.unsafeToBreak(start - 1, start + 1);
}

/** Anything but a space, punctuation, a symbol or a number. */
function continuesWord(kind: CharacterKind): boolean {
  return kind !== CharacterKind.Other && kind !== CharacterKind.DecimalNumber;
}
