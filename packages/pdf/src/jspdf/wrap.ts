// Where jsPDF ends lines: at a space, which is then dropped, and inside a word only if that is wider than a whole line.
import type { WordSegmenter } from "@x/layout";
import { addedBreaks } from "../text/breaks.ts";
import type { Paragraph } from "../text/paragraph.ts";
import type { Range } from "../text/runs.ts";
import { type Column, wrapWords } from "../text/word-wrap.ts";

/** What lies between spaces, even if it is empty, and between the words of scripts that have none. */
export function wordsOf(text: string, segmenter?: WordSegmenter): Range[] {
  const added = addedBreaks(text, segmenter);
  const words: Range[] = [];
  for (let start = 0, next = 0; start <= text.length; ) {
    const space = text.indexOf(" ", start);
    const end = space < 0 ? text.length : space;
    for (; added[next] < end; start = added[next++]) words.push({ start, end: added[next] });
    words.push({ start, end });
    start = end + 1;
  }
  return words;
}

export function wrap(paragraph: Paragraph, column: Omit<Column, "longWords">, segmenter?: WordSegmenter): Range[] {
  return wrapWords(paragraph, () => wordsOf(paragraph.text, segmenter), { ...column, longWords: "cut-in-place" });
}
