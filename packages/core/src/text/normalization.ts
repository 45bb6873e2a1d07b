// Normalization guided by the font: the result is canonically equivalent to the text, in the form that the font has.
import { Property } from "@x/buffer/bits";
import { composeByTable } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { decomposeAndMap, putCharacter } from "./decomposition.ts";

/** A longer run of marks is left in the order that it came in. */
const LONGEST_SORTED_RUN = 32;
const GRAPHEME_JOINER = 0x34f;

export function normalize(buffer: Workspace, plan: Plan): void {
  const hasMarks = decomposeAndMap(buffer, plan);
  if (hasMarks && buffer.summary & Property.MarkOrderMask) sortMarks(buffer, plan);
  if (buffer.summary & Property.Opaque) releaseGraphemeJoiners(buffer);
  if (hasMarks && plan.hooks.normalization !== "none") recompose(buffer, plan);
  buffer.closeGap();
}

function sortMarks(buffer: Workspace, { hooks }: Plan): void {
  for (let start = 0; start < buffer.length; start++) {
    if (buffer.markOrder(start) === 0) continue;
    let end = start + 1;
    while (end < buffer.length && buffer.markOrder(end) !== 0) end++;
    if (end - start <= LONGEST_SORTED_RUN) {
      for (let index = start + 1; index < end; index++) sortIn(buffer, start, index);
      hooks.reorderMarks?.(buffer, start, end);
    }
    start = end;
  }
}

/** Moves a mark back to its place among the sorted marks from `start`. */
function sortIn(buffer: Workspace, start: number, index: number): void {
  const order = buffer.markOrder(index);
  let place = index;
  while (place > start && buffer.markOrder(place - 1) > order) place--;
  if (place === index) return;
  buffer.mergeClusters(place, index + 1);
  buffer.move(index, place);
}

/** A grapheme joiner that kept no marks from being reordered did nothing, so lookups may look past it. */
function releaseGraphemeJoiners(buffer: Workspace): void {
  for (let index = 1; index + 1 < buffer.length; index++) {
    if (buffer.codePoint(index) !== GRAPHEME_JOINER) continue;
    const after = buffer.markOrder(index + 1);
    if (after === 0 || buffer.markOrder(index - 1) <= after) {
      buffer.setProperties(index, buffer.properties(index) & ~Property.Opaque);
    }
  }
}

/** Only marks compose with a starter: Hangul fonts are not made for a mix of syllables and jamo. */
function recompose(buffer: Workspace, plan: Plan): void {
  const { face, hooks } = plan;
  let starter = 0;
  for (let index = 1; index < buffer.length; index++) {
    if (!buffer.has(index, Property.UnicodeMark)) {
      starter = index;
      continue;
    }
    const order = buffer.markOrder(index);
    if (starter === index - 1 || buffer.markOrder(index - 1) < order) {
      const first = buffer.codePoint(starter);
      const second = buffer.codePoint(index);
      const canonical = composeByTable(first, second);
      const composite = hooks.compose ? hooks.compose(first, second, canonical) : canonical;
      if (composite !== 0 && face.glyphFor(composite) !== 0) {
        buffer.mergeClusters(starter, index + 1);
        buffer.remove(index--);
        putCharacter(buffer, plan, starter, composite);
        continue;
      }
    }
    if (order === 0) starter = index;
  }
}
