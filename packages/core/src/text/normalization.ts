// Normalization guided by the font: the result is canonically equivalent to the text, in the form that the font has.
//
// The steps are those of section 3.11 of the Unicode Standard: decompose, order, compose. A mark's class here is its
// `markOrder`. HarfBuzz departs from the standard in these ways, and so does this:
// 1. A run of more than 32 marks keeps its order: "x", 32 of U+0301, U+0323.
// 2. A composite counts only if the font has it.
// 3. Only a mark composes with a starter, so the jamo U+1100 U+1161 are left to the Hangul module.
// 4. A mark is blocked only by the character right before it. That is Unicode's rule wherever marks are in order.
// 5. Nothing is ordered or composed unless the text came with a mark: alone, U+0929 stays split as U+0928 U+093C.
// Characters that change places or compose become one cluster.
import { Property } from "@x/buffer/bits";
import { composeByTable } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { decomposeAndMap, putCharacter } from "./decomposition.ts";

const LONGEST_ORDERED_RUN = 32;
const GRAPHEME_JOINER = 0x34f;

export function normalize(buffer: Workspace, plan: Plan): void {
  const hasMarks = decomposeAndMap(buffer, plan);
  if (!hasMarks && buffer.seam >= 0) noteSkippedWork(buffer, plan);
  if (hasMarks && buffer.summary & Property.MarkOrderMask) orderMarks(buffer, plan);
  if (buffer.summary & Property.Opaque) releaseGraphemeJoiners(buffer);
  if (hasMarks && plan.hooks.normalization !== "none") {
    for (let next = 1; next < buffer.length; next++) {
      if (buffer.has(next, Property.UnicodeMark)) next = composeOnto(buffer, plan, next - 1);
    }
  }
  buffer.closeGap();
}

/** Rule 5 makes the marks of a split character depend on the whole text, if there is anything to order or compose. */
function noteSkippedWork(buffer: Workspace, plan: Plan): void {
  for (let mark = 1; mark < buffer.length; mark++) {
    if (!buffer.has(mark, Property.UnicodeMark)) continue;
    const mayMove = plan.hooks.reorderMarks || buffer.has(mark - 1, Property.UnicodeMark);
    if (mayMove || compositeOf(plan, buffer.codePoint(mark - 1), buffer.codePoint(mark))) buffer.dependsOnWholeText();
  }
}

/** Unicode's "reorderable pair". */
function isReorderable(buffer: Workspace, first: number, second: number): boolean {
  const order = buffer.markOrder(second);
  return order > 0 && buffer.markOrder(first) > order;
}

/** No character of class 0 is in a reorderable pair, so the runs between them are ordered one by one. */
function orderMarks(buffer: Workspace, { hooks }: Plan): void {
  let runLength = 0;
  for (let end = 0; end <= buffer.length; end++) {
    if (end < buffer.length && buffer.markOrder(end) > 0) {
      runLength++;
      continue;
    }
    if (runLength > 0 && runLength <= LONGEST_ORDERED_RUN) {
      exchangeReorderablePairs(buffer, end - runLength, end);
      hooks.reorderMarks?.(buffer, end - runLength, end);
    }
    runLength = 0;
  }
}

/** Unicode's canonical ordering: neighbours that are a reorderable pair change places, until none is left. */
function exchangeReorderablePairs(buffer: Workspace, start: number, end: number): void {
  for (let isOrdered = false; !isOrdered; ) {
    isOrdered = true;
    for (let first = start; first + 1 < end; first++) {
      if (!isReorderable(buffer, first, first + 1)) continue;
      buffer.mergeClusters(first, first + 2);
      buffer.swap(first, first + 1);
      isOrdered = false;
    }
  }
}

/** A grapheme joiner is there to part a reorderable pair. Lookups may look past one that parts none. */
function releaseGraphemeJoiners(buffer: Workspace): void {
  if (buffer.codePoint(buffer.length - 1) === GRAPHEME_JOINER) buffer.dependsOnWholeText();
  for (let index = 1; index + 1 < buffer.length; index++) {
    if (buffer.codePoint(index) === GRAPHEME_JOINER && !isReorderable(buffer, index - 1, index + 1)) {
      buffer.setProperties(index, buffer.properties(index) & ~Property.Opaque);
    }
  }
}

/** Lets a starter take in each mark after it that is not blocked and has a composite with it. Gives the next starter. */
function composeOnto(buffer: Workspace, plan: Plan, starter: number): number {
  // The class of the last mark that stayed. It blocks those that are not of a higher one.
  let blocking = -1;
  let next = starter + 1;
  while (next < buffer.length && buffer.has(next, Property.UnicodeMark)) {
    const order = buffer.markOrder(next);
    const composite = order > blocking ? compositeOf(plan, buffer.codePoint(starter), buffer.codePoint(next)) : 0;
    if (composite !== 0) {
      buffer.mergeClusters(starter, next + 1);
      buffer.remove(next);
      putCharacter(buffer, plan, starter, composite);
    } else if (order === 0) {
      break;
    } else {
      blocking = order;
      next++;
    }
  }
  return next;
}

/** Unicode's primary composite, or the script module's; 0 if there is none, or the font lacks it. */
function compositeOf({ face, hooks }: Plan, first: number, second: number): number {
  const primary = composeByTable(first, second);
  const composite = hooks.compose ? hooks.compose(first, second, primary) : primary;
  return composite !== 0 && face.glyphFor(composite) !== 0 ? composite : 0;
}
