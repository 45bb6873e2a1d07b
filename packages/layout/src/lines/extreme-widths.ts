// The least and the most width that a text has use for.
import type { ShapedText } from "../shaping/shaped-text.ts";
import { Ending, measureLine, neededWidth } from "./line-content.ts";

/** Calls `measure` for the text between hard breaks, and gives the greatest result. */
function widestParagraph(shaped: ShapedText, measure: (start: number, limit: number) => number): number {
  let widest = 0;
  for (let start = 0; ; ) {
    const limit = shaped.paragraphEnd(start);
    widest = Math.max(widest, measure(start, limit));
    if (limit === shaped.text.length) return widest;
    start = shaped.graphemes.next(limit);
  }
}

export function maxWidthOf(shaped: ShapedText, textIndent: number): number {
  return widestParagraph(shaped, (start, limit) => {
    const indent = start === 0 ? textIndent : 0;
    return neededWidth(shaped, measureLine(shaped, start, limit, Ending.Hard, indent), indent);
  });
}

/** How many of the next breaks are tried for a line. A few letters can be narrower than the hyphen that they save. */
const ENDS_TRIED = 3;

/** The widest line of a paragraph that is wrapped as tightly as it can be. */
function tightestWidth(shaped: ShapedText, first: number, limit: number, textIndent: number): number {
  const ends: number[] = [];
  for (let end = first + 1; end <= limit; end++) if (end === limit || shaped.breaks.allows(end)) ends.push(end);
  const widthOf = (start: number, end: number): number => {
    const indent = start === 0 ? textIndent : 0;
    return indent + measureLine(shaped, start, end, end < limit ? Ending.Wrapped : Ending.Hard, indent).width;
  };
  let widest = 0;
  for (let start = first, next = 0; start < limit; start = ends[next++]) {
    let least = widthOf(start, ends[next]);
    const last = Math.min(next + ENDS_TRIED, ends.length) - 1;
    for (let other = next + 1; other <= last && least > widest; other++) {
      const width = widthOf(start, ends[other]);
      if (width < least) [least, next] = [width, other];
    }
    widest = Math.max(widest, least);
  }
  return widest;
}

export function minWidthOf(shaped: ShapedText, textIndent: number): number {
  return widestParagraph(shaped, (first, limit) => tightestWidth(shaped, first, limit, textIndent));
}
