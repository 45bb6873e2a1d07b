// Where jsPDF ends lines: at a space, which is then dropped, and inside a word only if that is wider than a whole line.
import type { WordSegmenter } from "@x/layout";
import { addedBreaks, splitGraphemes } from "../text/breaks.ts";
import { type Paragraph, type Range, ROUNDING_ALLOWANCE } from "../text/paragraph.ts";

/** In ems. */
export interface Column {
  readonly width: number;
  readonly firstIndent?: number;
  readonly laterIndent?: number;
}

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

export function wrap(paragraph: Paragraph, column: Column, segmenter?: WordSegmenter): Range[] {
  const { text } = paragraph;
  const { width, firstIndent = 0, laterIndent = 0 } = column;
  const isWider = (start: number, end: number, room: number): boolean =>
    paragraph.width(start, end) > room + ROUNDING_ALLOWANCE;
  if (!isWider(0, text.length, width - firstIndent)) return [{ start: 0, end: text.length }];

  const lines: Range[] = [];
  let [start, end] = [0, 0];
  const endLine = (at: number, nextStart: number): void => {
    lines.push({ start, end: at });
    start = nextStart;
  };
  const cut = (word: Range, firstRoom: number): void => {
    const firstLine = lines.length;
    let at = word.start;
    for (const { length } of splitGraphemes(text.slice(word.start, word.end))) {
      if (lines.length === firstLine && isWider(start, at + length, firstRoom)) endLine(at, at);
      if (lines.length > firstLine && isWider(start, at + length, width)) endLine(at, at);
      at += length;
    }
  };
  for (const word of wordsOf(text, segmenter)) {
    const room = width - (lines.length === 0 ? firstIndent : laterIndent);
    if (isWider(start, word.end, room)) {
      if (isWider(word.start, word.end, width)) cut(word, room);
      else endLine(end, word.start);
    }
    end = word.end;
  }
  return [...lines, { start, end }];
}
