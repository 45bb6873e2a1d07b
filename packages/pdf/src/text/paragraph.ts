// Shaped text, from which a host takes one line at a time.
import type { Font, ShapeOptions, Shaper } from "@x/core";
import { layoutText, type TextDirection, type WordSegmenter } from "@x/layout";
import { Graphemes, paragraphDirection } from "@x/layout/internal";
import { addedBreaks } from "./breaks.ts";
import type { ShapedLine } from "./runs.ts";

export interface TextStyle {
  /** With `auto`, the default, text takes the direction of its first letter. */
  readonly direction?: TextDirection | "auto" | undefined;
  readonly language?: string | undefined;
  readonly features?: ShapeOptions["features"];
  /** In ems, after each cluster, as in CSS. */
  readonly letterSpacing?: number | undefined;
  readonly wordSpacing?: number | undefined;
  /** For scripts that are written without spaces. The default is `Intl.Segmenter`. */
  readonly segmenter?: WordSegmenter | undefined;
}

/** How a host wraps Latin text. The breaks of scripts that it cannot wrap are added to its own. */
export interface BreakRules {
  /** Whether a line may end before `index`. */
  mayBreak(text: string, index: number): boolean;
  /** Whether the spaces that end a line must fit in it. */
  readonly spacesTakeRoom: boolean;
  /** A word wider than a line sticks out, or is cut between graphemes: on lines of its own, or from where it stands. */
  readonly longWords: "overflow" | "cut" | "cut-in-place";
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Keeps text that was measured before from wrapping at its own width. */
export const ROUNDING_ALLOWANCE = 1e-6;

/** No host has tab stops, and few fonts have a glyph for a tab. A line is all that the host says it is. */
function onOneLine(text: string): string {
  return text.replaceAll("\t", " ").replace(/[\n-\r\u0085\u2028\u2029]/g, "\u2060");
}

/** Lengths are in ems. */
export class Paragraph {
  readonly direction: TextDirection;

  constructor(
    private readonly shaper: Shaper,
    private readonly fonts: readonly Font[],
    readonly text: string,
    private readonly style: TextStyle,
  ) {
    const { direction = "auto" } = style;
    this.direction = direction === "auto" ? paragraphDirection(text) : direction;
  }

  width(start: number, end: number): number {
    return this.line(start, end).width;
  }

  /** Any range as a line, with its trailing spaces. With `justifiedWidth` it is stretched to that. */
  line(start: number, end: number, justifiedWidth?: number): ShapedLine {
    const { direction } = this;
    const text = onOneLine(this.text.slice(start, end));
    const options = { ...this.style, direction, size: 1, align: "left" as const };
    const setting = (extra: string, more: object) =>
      layoutText(this.shaper, this.fonts, text.replace(/ $/, "\u00a0") + extra, { ...options, ...more }).lines[0];
    const natural = setting("", {});
    const isJustified = justifiedWidth !== undefined && justifiedWidth > natural.width;
    const overflow = ` ${"W".repeat(Math.ceil(4 * (justifiedWidth ?? 0)))}`;
    const line = isJustified ? setting(overflow, { width: justifiedWidth, align: "justify" }) : natural;
    const runs = line.runs.map((run) => ({ ...run, text, x: run.x - line.x }));
    return { runs, width: line.width, direction };
  }

  /** The lines, which cover the text and so hold their trailing spaces. Hard breaks are the host's to split at. */
  wrap(width: number, rules: BreakRules): Range[] {
    const { text } = this;
    const added = new Set(addedBreaks(text, this.style.segmenter));
    const graphemes = new Graphemes(text);
    const fits = (start: number, end: number): boolean => {
      const visibleEnd = rules.spacesTakeRoom ? end : start + text.slice(start, end).trimEnd().length;
      return this.width(start, visibleEnd) <= width + ROUNDING_ALLOWANCE;
    };
    const wordEnd = (from: number): number => {
      let end = graphemes.next(from);
      while (end < text.length && !added.has(end) && !rules.mayBreak(text, end)) end = graphemes.next(end);
      return end;
    };
    const lines: Range[] = [];
    for (let start = 0, end = 0; start < text.length; start = end) {
      while (end < text.length && fits(start, wordEnd(end))) end = wordEnd(end);
      const isCut =
        end === start || (rules.longWords === "cut-in-place" && end < text.length && !fits(end, wordEnd(end)));
      if (isCut && rules.longWords === "overflow") end = wordEnd(start);
      else if (isCut) {
        while (end < text.length && (end === start || fits(start, graphemes.next(end)))) end = graphemes.next(end);
      }
      lines.push({ start, end });
    }
    return lines.length > 0 ? lines : [{ start: 0, end: 0 }];
  }
}
