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

export function minWidthOf(shaped: ShapedText, textIndent: number): number {
  return widestParagraph(shaped, (first, limit) => {
    let widest = 0;
    for (let start = first, end = first + 1; end <= limit; end++) {
      if (end < limit && !shaped.breaks.allows(end)) continue;
      const indent = start === 0 ? textIndent : 0;
      const word = measureLine(shaped, start, end, end < limit ? Ending.Wrapped : Ending.Hard, indent);
      widest = Math.max(widest, indent + word.width);
      start = end;
    }
    return widest;
  });
}
