// Shaped text, from which a host takes one line at a time.
import type { Font, ShapeOptions, Shaper } from "@x/core";
import type { Span, TextDirection, WordSegmenter } from "@x/layout";
import { HostText } from "@x/layout/internal";
import { canDraw } from "../color/paints.ts";
import { isAddedBreak } from "./breaks.ts";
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
  /** Whether justification may lengthen Arabic words. The default is true. */
  readonly tatweel?: boolean | undefined;
}

/** How a host wraps Latin text. The breaks of scripts that it cannot wrap are added to its own. */
export interface BreakRules {
  /** Whether a line may end before `index`. `byUnicode` is the answer of UAX #14. */
  mayBreak(text: string, index: number, byUnicode: boolean): boolean;
  /** Set if the user has asked for no breaks but those. */
  readonly isExclusive?: boolean;
  /** Whether the spaces that end a line must fit in it. */
  readonly spacesTakeRoom: boolean;
  /** A word wider than a line sticks out, or is cut between graphemes: on lines of its own, or from where it stands. */
  readonly longWords: "overflow" | "cut" | "cut-in-place";
}

export interface LineEnd {
  readonly end: number;
  /** Whether that is inside a word that is wider than a line. */
  readonly isCut: boolean;
}

/** Keeps text that was measured before from wrapping at its own width. */
export const ROUNDING_ALLOWANCE = 1e-6;
const SOFT_HYPHEN = "\u00ad";
const HARD_BREAK = /[\n-\r\u0085\u2028\u2029]/g;

export function withoutHardBreaks(text: string): string {
  return text.replace(HARD_BREAK, "");
}

/** A soft hyphen that shows at the end of a line copies as a hyphen. */
function withTypedHyphen(line: ShapedLine, end: number): ShapedLine {
  const runs = line.runs.map((run) =>
    run.start === end - 1 && run.width > 0 ? { ...run, text: "-", start: 0, end: 1 } : run,
  );
  return { ...line, runs };
}

/** Lengths are in ems, which a span's size is a multiple of. It all may stand on one line: hard breaks draw nothing. */
export class Paragraph {
  private prepared: HostText | undefined = undefined;
  private rules: BreakRules | undefined = undefined;

  constructor(
    private readonly shaper: Shaper,
    private readonly fonts: readonly Font[],
    readonly text: string,
    private readonly style: TextStyle,
    private readonly spans?: readonly Span[],
  ) {}

  get direction(): TextDirection {
    return this.prepare().shaped.itemization.directionAt(0);
  }

  /** Frees the glyphs, which take some 100 bytes a character. The text is shaped again if they are needed. */
  forget(): void {
    this.prepared = undefined;
  }

  /** With the trailing spaces. */
  width(start: number, end: number): number {
    return this.prepare().measure(start, end);
  }

  /** The same in the unbroken text, where a cluster counts at its first character. */
  advance(start: number, end: number): number {
    return this.prepare().shaped.advanceOf(start, end, 0);
  }

  /** Where the spaces that end a range begin. */
  visibleEnd(start: number, end: number): number {
    let index = end;
    while (index > start && /[ \t\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/.test(this.text[index - 1])) index--;
    return index;
  }

  isGraphemeStart(index: number): boolean {
    return this.prepare().shaped.graphemes.isBoundary(index);
  }

  /** Shapes the text now, and so refuses a bad style. Other rules would have it shaped again. */
  prepareFor(rules: BreakRules): void {
    this.prepare(rules);
  }

  /** For an index after the text's start. */
  mayBreak(index: number, rules: BreakRules): boolean {
    return index === this.text.length || this.prepare(rules).shaped.breaks.allows(index);
  }

  /** Any range as a line, with its trailing spaces. With `justifiedWidth` it is stretched to that. */
  line(start: number, end: number, justifiedWidth?: number): ShapedLine {
    const line = this.prepare().line(start, end, justifiedWidth);
    if (this.text[end - 1] === SOFT_HYPHEN) return withTypedHyphen(line, end);
    const isMixed = line.runs.some(({ level }) => level !== Number(line.direction === "rtl"));
    return isMixed && justifiedWidth === undefined ? this.withSpacesAtEnd(line, start, end) : line;
  }

  /** A line that is narrower than the `fullWidth` of those after it stays empty if its first word does not fit. */
  lineEnd(start: number, width: number, rules: BreakRules, fullWidth = width): LineEnd {
    const prepared = this.prepare(rules);
    const { length } = this.text;
    const room = Math.max(0, width) + ROUNDING_ALLOWANCE;
    const restFits = prepared.shaped.advanceOf(start, length, 0, room) <= room && this.width(start, length) <= room;
    if (restFits) return { end: length, isCut: false };
    const isNarrow = width < fullWidth;
    const isInPlace = rules.longWords === "cut-in-place";
    const isLong = (from: number): boolean => isInPlace && this.isWiderThan(from, fullWidth, rules, false);
    if (isLong(start)) return this.fill(start, width, isNarrow, rules);
    if (isNarrow && this.isWiderThan(start, width, rules, true)) return { end: start, isCut: false };
    const end = prepared.fit(start, room);
    if (end < length && isLong(end)) return this.fill(start, width, false, rules, end);
    return { end, isCut: !this.mayBreak(end, rules) };
  }

  /** Spaces between two words of the other direction go to the line's end when it is there (UAX #9, L1). */
  private withSpacesAtEnd(line: ShapedLine, start: number, end: number): ShapedLine {
    const isRightToLeft = line.direction === "rtl";
    const [last, visibleEnd] = [line.runs.at(isRightToLeft ? 0 : -1), this.visibleEnd(start, end)];
    if (visibleEnd === end || (last?.end === end && last.level === Number(isRightToLeft))) return line;
    const parts = [this.prepare().line(start, visibleEnd), this.prepare().line(visibleEnd, end)];
    const [left, right] = isRightToLeft ? parts.reverse() : parts;
    const moved = right.runs.map((run) => ({ ...run, x: left.width + run.x }));
    return { runs: [...left.runs, ...moved], width: left.width + right.width, direction: line.direction };
  }

  /** Looks at no more of the word than fills the width. The last of its spaces counts only if asked for. */
  private isWiderThan(start: number, width: number, rules: BreakRules, countsLastSpace: boolean): boolean {
    const { shaped } = this.prepare(rules);
    for (let index = start, pen = 0; ; ) {
      const next = shaped.graphemes.next(index);
      const isLast = this.mayBreak(next, rules);
      const isSpace = this.visibleEnd(index, next) === index;
      if (!isSpace || (rules.spacesTakeRoom && (countsLastSpace || !isLast))) pen += shaped.advanceOf(index, next, 0);
      // Shaped alone, a word may be a little narrower than among others.
      if (isLast)
        return pen > width + ROUNDING_ALLOWANCE && (isSpace || this.width(start, next) > width + ROUNDING_ALLOWANCE);
      if (pen > width + 1) return true;
      index = next;
    }
  }

  /** As many graphemes as fit, but no fewer than reach `least`. */
  private fill(start: number, width: number, mayBeEmpty: boolean, rules: BreakRules, least = start): LineEnd {
    const { shaped } = this.prepare(rules);
    const ends = [mayBeEmpty || least > start ? least : shaped.graphemes.next(start)];
    for (let end = ends[0], pen = shaped.advanceOf(start, end, 0); end < this.text.length; ) {
      const next = shaped.graphemes.next(end);
      pen += shaped.advanceOf(end, next, 0);
      if (pen > width + ROUNDING_ALLOWANCE) break;
      ends.push(next);
      end = next;
    }
    const end = ends.findLast((index) => this.width(start, index) <= width + ROUNDING_ALLOWANCE) ?? ends[0];
    return { end, isCut: end < this.text.length };
  }

  private prepare(rules = this.rules): HostText {
    if (this.prepared && rules === this.rules) return this.prepared;
    const { direction, language, features, letterSpacing, wordSpacing, segmenter, tatweel } = this.style;
    const { text, spans } = this;
    const overflowWrap = rules?.longWords === "overflow" ? "normal" : "break-word";
    const canBreak = (index: number, byUnicode: boolean): boolean =>
      rules?.mayBreak(text, index, byUnicode) || (byUnicode && !rules?.isExclusive && isAddedBreak(text, index));
    this.prepared = new HostText(
      this.shaper,
      this.fonts,
      text.replace(HARD_BREAK, "\u2060"),
      {
        size: 1,
        direction,
        language,
        features,
        letterSpacing,
        wordSpacing,
        segmenter,
        tatweel,
        spans,
        overflowWrap,
        canDraw,
      },
      { canBreak, spacesMustFit: rules?.spacesTakeRoom, tabIsSpace: true },
    );
    this.rules = rules;
    return this.prepared;
  }
}
