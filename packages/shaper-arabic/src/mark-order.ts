// The Arabic Mark Transient Reordering Algorithm of UAX #53, on the buffer and on text.
import type { GlyphBuffer } from "@x/buffer";
import { combiningClass, decompose } from "@x/unicode";
import { MODIFIER_COMBINING_MARKS } from "./tables.generated.ts";

enum CombiningClass {
  Shadda = 33,
  Below = 220,
  Above = 230,
}

/**
 * The mark orders that modifier marks take once moved. They sort before every Arabic class, which lets the marks
 * compose with their letter: HarfBuzz makes U+0623 of alef, fatha and hamza above. They are the orders of two Hebrew
 * points that also stand below and above.
 */
enum MovedOrder {
  Below = 25,
  Above = 26,
}

/** Moves modifier marks to the start of a run of marks, which the engine has sorted with the shadda first. */
export function moveModifierMarks(buffer: GlyphBuffer, start: number, end: number): void {
  if (buffer.markOrder(end - 1) < CombiningClass.Below) return;
  const next = moveModifiersOfClass(buffer, start, end, CombiningClass.Below);
  moveModifiersOfClass(buffer, next, end, CombiningClass.Above);
}

/** Moves the modifier marks that lead their class to `start`, and gives the index after them. */
function moveModifiersOfClass(buffer: GlyphBuffer, start: number, end: number, markClass: CombiningClass): number {
  let target = start;
  for (let index = start; index < end; index++) {
    if (buffer.markOrder(index) !== markClass) continue;
    if (!MODIFIER_COMBINING_MARKS.includes(buffer.codePoint(index))) break;
    buffer.mergeClusters(start, index + 1);
    buffer.setMarkOrder(index, markClass === CombiningClass.Below ? MovedOrder.Below : MovedOrder.Above);
    buffer.move(index, target++);
  }
  return target;
}

/**
 * Puts text in the order of UAX #53: decomposed (NFD), with each letter's marks from the innermost to the outermost.
 * The result is canonically equivalent to the text. Runs of marks may have any length.
 */
export function reorderArabicMarks(text: string): string {
  if (typeof text !== "string") throw new TypeError(`text must be a string, not ${typeof text}`);
  let result = "";
  let marks: number[] = [];
  const endMarks = (): void => {
    for (const mark of inRenderingOrder(marks)) result += String.fromCodePoint(mark);
    marks = [];
  };
  for (const character of text) {
    for (const codePoint of decomposeFully(character.codePointAt(0) ?? 0)) {
      if (combiningClass(codePoint) !== 0) {
        marks.push(codePoint);
        continue;
      }
      if (marks.length > 0) endMarks();
      result += String.fromCodePoint(codePoint);
    }
  }
  endMarks();
  return result;
}

function decomposeFully(codePoint: number): number[] {
  return decompose(codePoint)?.flatMap(decomposeFully) ?? [codePoint];
}

/** Steps 1 and 2 as one stable sort: modifiers below, modifiers above, shaddas, then the rest in canonical order. */
function inRenderingOrder(marks: number[]): number[] {
  const classesBegun = new Set<number>();
  const ranked = marks.map((mark) => {
    const markClass = combiningClass(mark);
    if (MODIFIER_COMBINING_MARKS.includes(mark) && !classesBegun.has(markClass)) {
      return { mark, rank: markClass === CombiningClass.Below ? -2 : -1 };
    }
    classesBegun.add(markClass);
    return { mark, rank: markClass === CombiningClass.Shadda ? 0 : markClass };
  });
  return ranked.sort((one, other) => one.rank - other.rank).map(({ mark }) => mark);
}
