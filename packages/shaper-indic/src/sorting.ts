// Stage 2, step 9. The order comes from the glyphs' places alone, and these rules hold:
//
// 1. Glyphs of one place keep their order.
// 2. Each further pre-base matra is drawn outside the one before, with the marks that follow it. The document keeps
//    their order, but HarfBuzz turns it round: "കെേ" starts with the sign EE.
// 3. From the base on, glyphs that passed one another share a cluster; in an old font they all do. The clusters before
//    the base are left for stage 4, which knows where the matras end up.
import type { GlyphBuffer } from "@x/buffer";
import { applyOrder, mergeDisturbedClusters, orderByPlace } from "@x/script-kit";
import { Classes, Place } from "./classes.ts";
import { cameFrom, type Syllable } from "./syllable.ts";

export function sortSyllable(buffer: GlyphBuffer, syllable: Syllable): void {
  const { plan, start, end } = syllable;
  const order = rankPreBaseMatras(buffer, syllable) ? undefined : orderByPlace(buffer, start, end);
  // The sort can part a grapheme that runs on into the next syllable, and then its cluster no longer starts there.
  const partsGrapheme = order && end < buffer.length && buffer.cluster(end) === buffer.cluster(end - 1);
  if (order) applyOrder(buffer, start, end, order);
  syllable.base = dropRanksBeforeBase(buffer, syllable);
  if (plan.isOldFont) buffer.mergeClusters(syllable.base, end);
  else if (order) mergeDisturbedClusters(buffer, start, end, order, syllable.base);
  if (partsGrapheme) buffer.unsafeToBreak(start, end + 1);
}

/** Rule 2, as places: each matra gets one further left. Tells whether the syllable has none, and is in order already. */
function rankPreBaseMatras(buffer: GlyphBuffer, { start, end }: Syllable): boolean {
  let matras = 0;
  let isAscending = true;
  for (let index = start, previous = Place.Start; index < end; index++) {
    const place = buffer.place(index);
    if (place < previous) isAscending = false;
    previous = place;
    if (place !== Place.PreBaseMatra) continue;
    if (cameFrom(buffer, index, Classes.Matras)) matras++;
    if (matras > 1) buffer.setPlace(index, Place.PreBaseMatra - (matras - 1));
  }
  return isAscending && matras === 0;
}

/** Stage 4 moves the pre-base matras as one, so they share a place again. Gives the index of the base, or the end. */
function dropRanksBeforeBase(buffer: GlyphBuffer, { start, end }: Syllable): number {
  for (let index = start; index < end; index++) {
    const place = buffer.place(index);
    if (place === Place.SyllableBase) return index;
    if (place >= Place.OutermostMatra && place < Place.PreBaseMatra) buffer.setPlace(index, Place.PreBaseMatra);
  }
  return end;
}
