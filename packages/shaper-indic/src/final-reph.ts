// Stage 4, step 3.
import type { GlyphBuffer } from "@x/buffer";
import { Class, Classes, Place } from "./classes.ts";
import { isFormed } from "./glyph-history.ts";
import { cameFrom, is, type Syllable } from "./syllable.ts";

export function moveReph(buffer: GlyphBuffer, syllable: Syllable): void {
  const { start, end, base } = syllable;
  if (start + 1 === end || buffer.place(start) !== Place.RaToBecomeReph) return;
  if (!isLooseReph(buffer, start)) return;
  // No target is the reph's own index, so 0 can mean that a search found nothing.
  const target = afterExplicitHalant(buffer, syllable) || atScriptPlace(buffer, syllable);
  buffer.mergeClusters(start, target + 1);
  buffer.move(start, target);
  if (start < base && base <= target) syllable.base--;
}

/** Ra, Halant moves only if it became a reph. A repha character moves only if the font has not joined it to the base. */
function isLooseReph(buffer: GlyphBuffer, index: number): boolean {
  return buffer.category(index) === Class.Repha ? !isFormed(buffer, index) : isFormed(buffer, index);
}

/** The first halant before the base, or the joiner after that halant. */
function afterExplicitHalant(buffer: GlyphBuffer, { start, base }: Syllable): number {
  for (let index = start + 1; index < base; index++) {
    if (!is(buffer, index, Classes.Halant)) continue;
    return index + 1 < base && is(buffer, index + 1, Classes.Joiners) ? index + 1 : index;
  }
  return 0;
}

/** The glyph that the reph follows by the script's own rule. */
function atScriptPlace(buffer: GlyphBuffer, syllable: Syllable): number {
  const { plan, base, end } = syllable;
  const isNearBase = plan.rephPlace === Place.AfterMain || plan.rephPlace === Place.AfterSubjoined;
  if (!isNearBase || base === end) return atSyllableEnd(buffer, syllable);
  let target = base;
  while (target + 1 < end && buffer.place(target + 1) <= plan.rephPlace) target++;
  return target;
}

/**
 * The reph travels from the base to the last glyph that is no modifier. If that is a halant, each matra on the way uses
 * up two steps of the journey. After one matra the reph thus stops just short of the halant, as the document asks, so
 * that reph and matra can combine. After three, HarfBuzz stops it earlier still: before the E of "र्काुे्".
 */
function atSyllableEnd(buffer: GlyphBuffer, syllable: Syllable): number {
  const goal = lastBeforeModifiers(buffer, syllable);
  if (goal <= syllable.base || !is(buffer, goal, Classes.Halant)) return goal;
  let reached = syllable.base;
  for (let stepsLeft = goal - reached; stepsLeft > 0; ) {
    reached++;
    stepsLeft -= cameFrom(buffer, reached, Classes.Matras) ? 2 : 1;
  }
  return reached;
}

function lastBeforeModifiers(buffer: GlyphBuffer, { start, end }: Syllable): number {
  for (let index = end - 1; index > start; index--) if (buffer.place(index) !== Place.Modifier) return index;
  return start;
}
