// Where a line may end: UAX #14, and between the words of scripts that are written without spaces.
import { LineBreaker } from "linebreak";
import type { WordSegmenter } from "../options.ts";
import { lineProperties } from "../text/line-classes.ts";
import { segmentStarts } from "../text/segments.ts";
import { scanText, Trait } from "../text/traits.ts";

/** Marks the breaks between the words that only a dictionary can find. */
export function markDictionaryBreaks(text: string, traits: number[], segmenter: WordSegmenter | undefined): void {
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (traits[end] & Trait.ComplexContext) end++;
    if (end - start < 2) continue;
    for (const index of segmentStarts(text.slice(start, end), segmenter)) traits[start + index] |= Trait.Break;
  }
}

export interface LineClassTable {
  get(codePoint: number): number;
}

/** Marks the breaks of UAX #14 that lie between `start` and `end`, as if that were all the text. */
export function markRuleBreaks(
  text: string,
  traits: number[],
  start: number,
  end: number,
  classes: LineClassTable,
): void {
  const breaker = new LineBreaker(text.slice(start, end), classes);
  for (let found = breaker.nextBreak(); found && start + found.position < end; found = breaker.nextBreak()) {
    traits[start + found.position] |= Trait.Break;
  }
}

/** For each index, 1 if a line may end there. */
export function breakOpportunities(text: string, segmenter?: WordSegmenter): Uint8Array {
  const { traits } = scanText(text);
  markRuleBreaks(text, traits, 0, text.length, lineProperties);
  markDictionaryBreaks(text, traits, segmenter);
  return Uint8Array.from(traits, (found, index) =>
    Number((found & Trait.Break) !== 0 || (index > 0 && index === text.length)),
  );
}
