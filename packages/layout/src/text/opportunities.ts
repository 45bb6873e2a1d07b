// Where a line may end: UAX #14, and between the words of scripts that are written without spaces.
import { runTable } from "@x/unicode/internal";
import { LineBreaker } from "linebreak";
import type { WordSegmenter } from "../options.ts";
import { codePointAt, unitCount } from "./characters.ts";
import { COMPLEX_CONTEXT_RUNS, LINE_BREAK_RUNS } from "./line-break.generated.ts";

/** `Intl.Segmenter` takes quadratic time in some hosts, so it gets this many code units at most. */
const WINDOW = 2048;
/** The words this near the end of a window depend on what follows, and are left to the next window. */
const WINDOW_MARGIN = 256;

const lineBreakClasses = /* @__PURE__ */ runTable(LINE_BREAK_RUNS);
const complexContext = /* @__PURE__ */ runTable(COMPLEX_CONTEXT_RUNS);
let hostSegmenter: WordSegmenter | undefined;

function defaultSegmenter(): WordSegmenter {
  if (typeof Intl === "undefined" || typeof Intl.Segmenter !== "function") {
    throw new TypeError("segmenter must be given to wrap this text, as the host has no Intl.Segmenter");
  }
  // The script picks the dictionary. A locale is named only so that the host's own plays no part.
  hostSegmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  return hostSegmenter;
}

/** Marks the starts of the words in `text`, but for the first. */
function markWords(text: string, marks: Uint8Array, segmenter: WordSegmenter): void {
  for (let start = 0; start < text.length; ) {
    const window = text.slice(start, start + WINDOW);
    const isLast = start + window.length === text.length;
    const limit = isLast ? window.length : WINDOW - WINDOW_MARGIN;
    let last = 0;
    for (const word of segmenter.segment(window)) {
      if (!Number.isInteger(word?.index)) throw new TypeError("segmenter must give segments that have an index");
      if (word.index <= last || word.index >= limit) continue;
      last = word.index;
      marks[start + last] = 1;
    }
    start += isLast || last < WINDOW_MARGIN ? limit : last;
  }
}

/** For each index, 1 if a line may end there. */
export function breakOpportunities(text: string, segmenter?: WordSegmenter): Uint8Array {
  const opportunities = new Uint8Array(text.length + 1);
  const breaker = new LineBreaker(text, lineBreakClasses);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) opportunities[found.position] = 1;
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (complexContext.get(codePointAt(text, end))) end += unitCount(codePointAt(text, end));
    if (end - start < 2) continue;
    markWords(text.slice(start, end), opportunities.subarray(start), segmenter ?? defaultSegmenter());
  }
  return opportunities;
}
