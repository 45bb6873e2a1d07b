// For jsPDF and pdf-lib, whose lines may start with a space. `Paragraph.lineEnd` keeps spaces with the word before them.
import { splitGraphemes } from "./breaks.ts";
import { type Paragraph, ROUNDING_ALLOWANCE } from "./paragraph.ts";
import type { Range } from "./runs.ts";

/** Lengths are in ems. */
export interface Column {
  readonly width: number;
  readonly firstIndent?: number;
  readonly laterIndent?: number;
  /** A word that is wider than the column sticks out, or is cut between graphemes from where it stands. */
  readonly longWords: "overflow" | "cut-in-place";
}

/** In ems: how much whole words may change in width when a line's ends are shaped again, as in the layout. */
const RESHAPING_REACH = 1;

/** Fills lines with the host's own words. What lies between two words is dropped where a line ends. */
export function wrapWords(paragraph: Paragraph, wordsOf: () => readonly Range[], column: Column): Range[] {
  const { text } = paragraph;
  const { width, firstIndent = 0, laterIndent = 0, longWords } = column;
  const isWider = (start: number, end: number, room: number): boolean =>
    paragraph.width(start, end) > room + ROUNDING_ALLOWANCE;
  const areWordsWider = (start: number, end: number, room: number): boolean => {
    const excess = paragraph.advance(start, end) - room;
    return Math.abs(excess) > RESHAPING_REACH ? excess > 0 : isWider(start, end, room);
  };
  if (!areWordsWider(0, text.length, width - firstIndent)) return [{ start: 0, end: text.length }];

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
  for (const word of wordsOf()) {
    const room = width - (lines.length === 0 ? firstIndent : laterIndent);
    if (areWordsWider(start, word.end, room)) {
      if (longWords === "cut-in-place" && areWordsWider(word.start, word.end, width)) cut(word, room);
      else endLine(end, word.start);
    }
    end = word.end;
  }
  return [...lines, { start, end }];
}
