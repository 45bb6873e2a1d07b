import type { GlyphBuffer } from "@x/buffer";
import { applyOrder, orderByPlace } from "@x/script-kit";
import { Classes, Place } from "./classes.ts";
import { cameFrom, type Syllable } from "./syllable.ts";

/** Stage 2, step 9. Clusters before the base are merged in stage 4, when it is known where the matras end up. */
export function sortSyllable(buffer: GlyphBuffer, syllable: Syllable): void {
  const { plan, start, end } = syllable;
  const order = isSorted(buffer, syllable) ? undefined : orderByPlace(buffer, start, end);
  // The sort can part a grapheme that runs on into the next syllable, and then its cluster no longer starts there.
  const partsGrapheme = order && end < buffer.length && buffer.cluster(end) === buffer.cluster(end - 1);
  if (order) {
    stackPreBaseMatrasOutwards(buffer, syllable, order);
    applyOrder(buffer, start, end, order);
  }
  let base = start;
  while (base < end && buffer.place(base) !== Place.SyllableBase) base++;
  syllable.base = base;
  if (plan.isOldFont) buffer.mergeClusters(base, end);
  else if (order) mergeMovedClusters(buffer, syllable, order);
  if (partsGrapheme) buffer.unsafeToBreak(start, end + 1);
}

function isSorted(buffer: GlyphBuffer, { start, end }: Syllable): boolean {
  for (let index = start + 1, previous = buffer.place(start); index < end; index++) {
    const place = buffer.place(index);
    if (place < previous || place === Place.PreBaseMatra) return false;
    previous = place;
  }
  return true;
}

function reverse(order: Int32Array, start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const offset = order[low];
    order[low] = order[high];
    order[high] = offset;
  }
}

/** Each further pre-base matra goes to the left of the one before, and keeps its nukta after it. */
function stackPreBaseMatrasOutwards(buffer: GlyphBuffer, { start, end }: Syllable, order: Int32Array): void {
  let first = 0;
  while (start + first < end && buffer.place(start + order[first]) < Place.PreBaseMatra) first++;
  let limit = first;
  while (start + limit < end && buffer.place(start + order[limit]) === Place.PreBaseMatra) limit++;
  reverse(order, first, limit);
  for (let slot = first; slot < limit; slot++) {
    if (!cameFrom(buffer, start + order[slot], Classes.Matras)) continue;
    reverse(order, first, slot + 1);
    first = slot + 1;
  }
}

/** Glyphs that took one another's slots form a cycle. Merges the span of each, as far as it lies from the base on. */
function mergeMovedClusters(buffer: GlyphBuffer, { start, end, base }: Syllable, order: Int32Array): void {
  for (let first = base - start; first < end - start; first++) {
    let low = first;
    let high = first;
    for (let slot = first; order[slot] >= 0; ) {
      low = Math.min(low, slot);
      high = Math.max(high, slot);
      const source = order[slot];
      order[slot] = -1;
      slot = source;
    }
    buffer.mergeClusters(Math.max(base, start + low), start + high + 1);
  }
}
