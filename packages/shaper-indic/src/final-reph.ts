// Stage 4, step 3.
import type { GlyphBuffer } from "@x/buffer";
import { Class, Classes, Place } from "./classes.ts";
import { isFormed } from "./final-base.ts";
import { cameFrom, is, type Syllable } from "./syllable.ts";

export function moveReph(buffer: GlyphBuffer, syllable: Syllable): void {
  const { start, end, base } = syllable;
  if (start + 1 === end || buffer.place(start) !== Place.RaToBecomeReph) return;
  // Ra, Halant moves only if it became a reph. A repha character moves only if the font has not joined it to the base.
  if (isFormed(buffer, start) === (buffer.category(start) === Class.Repha)) return;
  // No target is the reph's own index, so 0 can mean that a search found nothing.
  const target = afterExplicitHalant(buffer, syllable) || atScriptPlace(buffer, syllable);
  buffer.mergeClusters(start, target + 1);
  buffer.move(start, target);
  if (start < base && base <= target) syllable.base--;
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
  if (!isNearBase || base === end) return beforeModifiers(buffer, syllable);
  let target = base;
  while (target + 1 < end && buffer.place(target + 1) <= plan.rephPlace) target++;
  return target;
}

/** The end of the syllable. A halant after a matra stays behind the reph, so that reph and matra can combine. */
function beforeModifiers(buffer: GlyphBuffer, { start, base, end }: Syllable): number {
  let target = end - 1;
  while (target > start && buffer.place(target) === Place.Modifier) target--;
  if (!is(buffer, target, Classes.Halant)) return target;
  for (let index = base + 1; index < target; index++) if (cameFrom(buffer, index, Classes.Matras)) target--;
  return target;
}
