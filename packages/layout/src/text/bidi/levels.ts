// The Unicode Bidirectional Algorithm, UAX #9.
import { codePointAt } from "../characters.ts";
import { BidiClass } from "./classes.ts";
import { type BidiParagraph, isolatingRunSequences, resolveFirstStrong } from "./explicit.ts";
import { resolveSequence } from "./implicit.ts";
import { bidiClassOf } from "./properties.ts";

export type TextDirection = "ltr" | "rtl";

/** By code unit. Odd levels run from right to left. */
export interface BidiLevels {
  readonly levels: Uint8Array;
  /** The level of the paragraph that the code unit is in. One more entry stands for the end of the text. */
  readonly paragraphLevels: Uint8Array;
}

/** Whether a set of classes, one bit for each, can raise a level in a paragraph that runs from left to right. */
function canRaiseLevels(classes: number): boolean {
  const rightToLeft = (1 << BidiClass.R) | (1 << BidiClass.AL) | (1 << BidiClass.AN);
  const isolates = (1 << BidiClass.LRI) | (1 << BidiClass.RLI) | (1 << BidiClass.FSI);
  return (classes & (rightToLeft | isolates)) !== 0 || classes >= 1 << BidiClass.LRE;
}

export function directionOf(level: number): TextDirection {
  return level & 1 ? "rtl" : "ltr";
}

/** Resolves each paragraph as if it were one line. With `auto`, a paragraph's first letter gives its direction. */
export function resolveLevels(text: string, direction: TextDirection | "auto" = "auto"): BidiLevels {
  const classes = new Uint8Array(text.length);
  const levels = new Uint8Array(text.length);
  const paragraphLevels = new Uint8Array(text.length + 1).fill(Number(direction === "rtl"));
  for (let start = 0, end = 0; start < text.length; start = end) {
    let seen = 0;
    while (end < text.length && !(seen & (1 << BidiClass.B))) {
      const codePoint = codePointAt(text, end);
      const bidiClass = text.startsWith("\r\n", end) ? BidiClass.WS : bidiClassOf(codePoint);
      seen |= 1 << bidiClass;
      // Both halves of a surrogate pair take its class, which changes the outcome of no rule.
      classes[end++] = bidiClass;
      if (codePoint > 0xffff) classes[end++] = bidiClass;
    }
    if (direction !== "rtl" && !canRaiseLevels(seen)) continue;
    const found = resolveFirstStrong(classes, start, end);
    const level = direction === "auto" ? found : Number(direction === "rtl");
    paragraphLevels.fill(level, start, seen & (1 << BidiClass.B) ? end : end + 1);
    resolveParagraph(text, { start, end, level, classes, levels });
  }
  return { levels, paragraphLevels };
}

function resolveParagraph(text: string, paragraph: BidiParagraph): void {
  const { start, end, level, classes, levels } = paragraph;
  for (const sequence of isolatingRunSequences(paragraph)) resolveSequence(text, paragraph, sequence);
  // What X9 removed stays with the text before it, so that a joiner or a soft hyphen splits no run.
  for (let index = start; index < end; index++) {
    if (classes[index] >= BidiClass.BN) levels[index] = index > start ? levels[index - 1] : level;
  }
  // L1: separators, and the white space before them and at the end.
  for (let index = end - 1, isTrailing = true; index >= start; index--) {
    if (classes[index] < BidiClass.WS) isTrailing = classes[index] > BidiClass.ON;
    if (isTrailing) levels[index] = level;
  }
}

/** L2: puts the parts of one line, given in logical order, in their order from left to right. */
export function visualOrder<Part extends { readonly level: number }>(parts: readonly Part[]): Part[] {
  const ordered = [...parts];
  const highest = parts.reduce((level, part) => Math.max(level, part.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < ordered.length; start = ++end) {
      while (end < ordered.length && ordered[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [ordered[left], ordered[right]] = [ordered[right], ordered[left]];
      }
    }
  }
  return ordered;
}
