// PDFKit's line wrapper finds no words in Thai and the like, and cuts a word that is longer than the line at any code
// unit. So it is given zero width spaces at better places, which are taken out again before anything is shaped.
// The text's own are doubled, to tell them apart.
import { breakOpportunities, Graphemes } from "@x/layout/internal";
import type { TextOptions } from "./internals.ts";

const MARK = "\u200b";
/** No glyph of running text is wider, so a word that would fit even so need not be measured. */
const WIDEST_GLYPH_IN_EMS = 4;
/** In code units. An endless conjunct is cut too, as PDFKit would measure all the rest of it again for each line. */
const LONGEST_GRAPHEME = 32;

export function withoutBreakMarks(text: string): string {
  return text.replace(/\u200b(\u200b?)/g, "$1");
}

export function endsWithBreakMark(text: string): boolean {
  return text.endsWith(MARK) && !text.endsWith(MARK + MARK);
}

function columnWidth({ width = 0, columns, columnGap = 0 }: TextOptions): number {
  return columns ? (width - columnGap * (columns - 1)) / columns : width;
}

function markGraphemes(word: string): string {
  const graphemes = new Graphemes(word);
  let marked = "";
  for (let start = 0, end = 0; start < word.length; start = end) {
    do end += (word.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    while (!graphemes.isBoundary(end) && end - start < LONGEST_GRAPHEME);
    const mayBreak = start > 0 && !/[\s\u00ad\u200b]/.test(word[start - 1] + word[start]);
    marked += (mayBreak ? MARK : "") + word.slice(start, end);
  }
  return marked;
}

export function withBreakMarks(
  text: string,
  options: TextOptions,
  size: number,
  measure: (word: string) => number,
): string {
  const escaped = text.replaceAll(MARK, MARK + MARK);
  if (!options.width || options.lineBreak === "whitespace") return escaped;
  const width = columnWidth(options);
  const opportunities = breakOpportunities(escaped, options.segmenter);
  let marked = "";
  for (let start = 0, end = 1; end <= escaped.length; end++) {
    if (!opportunities[end] && end < escaped.length) continue;
    const word = escaped.slice(start, end);
    const isTooLong = word.length * size * WIDEST_GLYPH_IN_EMS > width && measure(word) > width;
    const isBetweenLetters = /^[\p{L}\p{M}]\p{L}/u.test(escaped.slice(end - 1, end + 1));
    marked += (isTooLong ? markGraphemes(word) : word) + (isBetweenLetters ? MARK : "");
    start = end;
  }
  return marked;
}
