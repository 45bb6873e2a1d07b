// Where `page.drawText` ends lines.
import type { Family } from "../fonts/family.ts";
import type { BreakRules, Paragraph, TextStyle } from "../text/paragraph.ts";
import type { ShapedLine } from "../text/runs.ts";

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

/** The line's trailing spaces must fit, and a long word sticks out. */
function rulesFor(text: string, wordBreaks: readonly string[]): BreakRules {
  const mayEnd = new Uint8Array(text.length + 1);
  for (let index = 0; index < text.length; ) {
    const found = wordBreaks.find((ending) => text.startsWith(ending, index));
    index += found?.length || 1;
    if (found !== undefined) mayEnd[index] = 1;
  }
  const isExclusive = wordBreaks.length === 0;
  return { mayBreak: (_, index) => mayEnd[index] === 1, isExclusive, spacesTakeRoom: true, longWords: "overflow" };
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
    if (!part) return [];
    const drawn = family.paragraph(part, style);
    const measured =
      letterSpacing === style.letterSpacing ? drawn : family.paragraph(part, { ...style, letterSpacing });
    return measured.wrap(width, rulesFor(part, wordBreaks)).map(({ start, end }) => wrappedLine(drawn, start, end));
  });
}
