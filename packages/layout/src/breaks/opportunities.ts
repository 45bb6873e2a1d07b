// Where a line may end: UAX #14, and between the words of scripts that are written without spaces.
import { LineBreaker } from "linebreak";
import type { WordSegmenter } from "../options.ts";
import { lineProperties } from "../text/line-classes.ts";
import { scanText, Trait } from "../text/traits.ts";

/** `Intl.Segmenter` takes quadratic time in some hosts, so it gets this many code units at most. */
const WINDOW = 2048;
/** The words this near the end of a window depend on what follows, and are left to the next window. */
const WINDOW_MARGIN = 256;

let hostSegmenter: WordSegmenter | undefined;

function defaultSegmenter(): WordSegmenter {
  if (typeof Intl === "undefined" || typeof Intl.Segmenter !== "function") {
    throw new TypeError("segmenter must be given to wrap this text, as the host has no Intl.Segmenter");
  }
  // The script picks the dictionary. A locale is named only so that the host's own plays no part.
  hostSegmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  return hostSegmenter;
}

/** Marks the starts of the words in a stretch that is at `offset` in the text, but for the first. */
function markWords(text: string, offset: number, traits: number[], segmenter: WordSegmenter): void {
  for (let start = 0; start < text.length; ) {
    const window = text.slice(start, start + WINDOW);
    const isLast = start + window.length === text.length;
    const limit = isLast ? window.length : WINDOW - WINDOW_MARGIN;
    let last = 0;
    for (const word of segmenter.segment(window)) {
      if (!Number.isInteger(word?.index)) throw new TypeError("segmenter must give segments that have an index");
      if (word.index <= last || word.index >= limit) continue;
      last = word.index;
      traits[offset + start + last] |= Trait.Break;
    }
    start += isLast || last < WINDOW_MARGIN ? limit : last;
  }
}

/** Marks the breaks between the words that only a dictionary can find. */
export function markDictionaryBreaks(text: string, traits: number[], segmenter: WordSegmenter | undefined): void {
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (traits[end] & Trait.ComplexContext) end++;
    if (end - start > 1) markWords(text.slice(start, end), start, traits, segmenter ?? defaultSegmenter());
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
