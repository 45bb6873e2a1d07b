// Where a line may end: UAX #14, and between the words of scripts that are written without spaces.
import { LineBreaker } from "linebreak";
import type { WordSegmenter } from "../options.ts";
import { lineProperties } from "../text/line-classes.ts";
import { segmentStarts } from "../text/segments.ts";
import { scanText, Trait } from "../text/traits.ts";

/** Whether only the dictionary can tell if there is a break at `index`, and it has not been asked. */
export function needsDictionary(traits: readonly number[], index: number): boolean {
  return (traits[index - 1] & traits[index] & Trait.ComplexContext) !== 0 && !(traits[index] & Trait.WordIsKnown);
}

/** Marks the breaks between the words of the unspaced stretch around `index`. */
export function markWordsAround(text: string, traits: number[], index: number, segmenter?: WordSegmenter): void {
  let start = index;
  let end = index;
  while (start > 0 && traits[start - 1] & Trait.ComplexContext) traits[--start] |= Trait.WordIsKnown;
  while (traits[end] & Trait.ComplexContext) traits[end++] |= Trait.WordIsKnown;
  for (const word of segmentStarts(text.slice(start, end), segmenter)) traits[start + word] |= Trait.Break;
}

/** The same for every such stretch, in their order. */
export function markAllWords(text: string, traits: number[], segmenter: WordSegmenter | undefined): void {
  for (let index = 1; index < text.length; index++) {
    if (needsDictionary(traits, index)) markWordsAround(text, traits, index, segmenter);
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
  markAllWords(text, traits, segmenter);
  return Uint8Array.from(traits, (found, index) =>
    Number((found & Trait.Break) !== 0 || (index > 0 && index === text.length)),
  );
}
