// Divides text into words and what lies between them, with the caller's segmenter or the host's.
import type { WordSegmenter } from "../options.ts";

/** `Intl.Segmenter` takes quadratic time in some hosts, so it gets this many code units at most. */
const WINDOW = 2048;
/** The words this near the end of a window depend on what follows, and are left to the next window. */
const WINDOW_MARGIN = 256;

let hostSegmenter: WordSegmenter | undefined;

function defaultSegmenter(): WordSegmenter {
  if (typeof Intl === "undefined" || typeof Intl.Segmenter !== "function") {
    throw new TypeError("segmenter must be given to find the words of this text, as the host has no Intl.Segmenter");
  }
  // The script picks the dictionary. A locale is named only so that the host's own plays no part.
  hostSegmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  return hostSegmenter;
}

/** Where each segment starts, but for the first. */
export function segmentStarts(text: string, segmenter: WordSegmenter = defaultSegmenter()): number[] {
  const starts: number[] = [];
  for (let start = 0; start < text.length; ) {
    const window = text.slice(start, start + WINDOW);
    const isLast = start + window.length === text.length;
    const limit = isLast ? window.length : WINDOW - WINDOW_MARGIN;
    let last = 0;
    for (const word of segmenter.segment(window)) {
      if (!Number.isInteger(word?.index)) throw new TypeError("segmenter must give segments that have an index");
      if (word.index <= last || word.index >= limit) continue;
      last = word.index;
      starts.push(start + last);
    }
    start += isLast || last < WINDOW_MARGIN ? limit : last;
  }
  return starts;
}
