// Where `page.drawText` ends lines.
import type { Family } from "../fonts/family.ts";
import { addedBreaks } from "../text/breaks.ts";
import type { Paragraph, TextStyle } from "../text/paragraph.ts";
import type { Range, ShapedLine } from "../text/runs.ts";
import { wrapWords } from "../text/word-wrap.ts";

export interface Wrapping {
  /** In ems. */
  readonly width: number;
  /** A line may end after any of these. The empty string stands for any character. */
  readonly wordBreaks: readonly string[];
  /** The spacing that the option gives. pdf-lib takes no account of any that was in force already. */
  readonly letterSpacing: number;
}

/** pdf-lib draws a tab and Unicode's own line ends as four spaces, and drops backspaces and vertical tabs. */
function paragraphsOf(text: string): string[] {
  return text
    .replace(/[\t\u0085\u2028\u2029]/g, "    ")
    .replace(/[\b\v]/g, "")
    .split(/[\n\f\r]/);
}

/** Each word has the break that ends it, which so must fit in the line. An empty list asks for no breaks at all. */
function wordsOf(paragraph: Paragraph, wordBreaks: readonly string[], segmenter: TextStyle["segmenter"]): Range[] {
  const { text } = paragraph;
  const ends = new Set(wordBreaks.length > 0 ? addedBreaks(text, segmenter) : []);
  for (let index = 0; index < text.length; ) {
    const found = wordBreaks.find((ending) => text.startsWith(ending, index));
    index += found?.length || 1;
    if (found !== undefined && paragraph.isGraphemeStart(index)) ends.add(index);
  }
  const sorted = [...ends.add(text.length)].sort((one, other) => one - other);
  return sorted.map((end, place) => ({ start: sorted[place - 1] ?? 0, end }));
}

/** The spaces that end a right-to-left line would stand at its left, and push it away from `x`. */
function wrappedLine(paragraph: Paragraph, start: number, end: number): ShapedLine {
  return paragraph.line(start, paragraph.direction === "rtl" ? paragraph.visibleEnd(start, end) : end);
}

/** When it wraps, pdf-lib leaves empty lines out. */
export function linesOf(family: Family, text: string, style: TextStyle, wrapping: Wrapping | undefined): ShapedLine[] {
  if (!wrapping) return paragraphsOf(text).map((line) => family.line(line, style));
  const { width, wordBreaks, letterSpacing } = wrapping;
  return paragraphsOf(text).flatMap((part) => {
    const drawn = family.paragraph(part, style);
    const measured =
      letterSpacing === style.letterSpacing ? drawn : family.paragraph(part, { ...style, letterSpacing });
    const words = () => wordsOf(measured, wordBreaks, style.segmenter);
    const lines = wrapWords(measured, words, { width, longWords: "overflow" }).filter(({ start, end }) => start < end);
    return lines.map(({ start, end }) => wrappedLine(drawn, start, end));
  });
}
