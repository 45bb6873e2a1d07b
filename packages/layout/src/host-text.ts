// For a host that has its own flow of lines, columns and pages, as the PDF libraries do. Not API.
import type { Font, GlyphRun, Shaper } from "@x/core";
import { justify } from "./justify/justify.ts";
import { Ending, hangingStart, measureLine } from "./lines/line-content.ts";
import { glyphsOf } from "./lines/pieces.ts";
import type { Piece } from "./lines/types.ts";
import { LineFitter } from "./lines/wrap.ts";
import type { LayoutOptions } from "./options.ts";
import { lineGlyphs } from "./runs/placement.ts";
import { type HostRules, readSettings } from "./settings.ts";
import { ShapedText } from "./shaping/shaped-text.ts";
import { type TextDirection, visualOrder } from "./text/bidi/levels.ts";

/** Whole clusters of one font, size and direction. */
export interface HostRun {
  readonly font: Font;
  readonly size: number;
  readonly level: number;
  /** What `start`, `end` and the glyphs' clusters index. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly glyphs: GlyphRun;
  /** From the line's left edge. */
  readonly x: number;
  readonly width: number;
  /** The index of the character that a glyph came from. The first call shapes the text again. */
  readonly originOf: (glyph: number) => number;
}

export interface HostLine {
  /** From left to right. */
  readonly runs: readonly HostRun[];
  readonly width: number;
  readonly direction: TextDirection;
}

/** A horizontal paragraph without hard breaks, from which the host takes one line at a time. No index is checked. */
export class HostText {
  readonly shaped: ShapedText;

  constructor(shaper: Shaper, fonts: readonly Font[], text: string, options: LayoutOptions, rules: HostRules) {
    this.shaped = new ShapedText(shaper, text, readSettings(shaper, fonts, text, options, rules));
  }

  /** The width of some text on a line of its own, with its trailing spaces. */
  measure(start: number, end: number): number {
    return measureLine(this.shaped, start, end, Ending.Exact, 0).width;
  }

  /** Where the line that begins at `start` ends. */
  fit(start: number, width: number): number {
    return new LineFitter(this.shaped).line(start, this.shaped.text.length, width, 0).end;
  }

  /** Any text as a line, with its trailing spaces. With `justifiedWidth` it is stretched to that. */
  line(start: number, end: number, justifiedWidth?: number): HostLine {
    const { shaped } = this;
    const mayHaveHyphen = end < shaped.text.length && hangingStart(shaped, start, end) === end;
    const content = measureLine(shaped, start, end, mayHaveHyphen ? Ending.Wrapped : Ending.Exact, 0);
    if (justifiedWidth !== undefined) justify(shaped, content, justifiedWidth);
    const { pieces, width } = content;
    const runs: HostRun[] = [];
    let x = 0;
    for (const piece of pieces.length > 1 ? visualOrder(pieces) : pieces) {
      runs.push(this.runOf(piece, x));
      x += piece.width;
    }
    return { runs, width, direction: shaped.itemization.directionAt(start) };
  }

  private runOf(piece: Piece, x: number): HostRun {
    const { shaped } = this;
    const { item, start, end, width } = piece;
    const { font, level, style } = item;
    const glyphs = lineGlyphs(shaped, piece, ~0);
    const originOf = (glyph: number): number => shaped.shaper.clusterOf(item, glyphsOf(shaped, piece)[glyph], 2);
    return { font, size: style.size, level, text: shaped.text, start, end, glyphs, x, width, originOf };
  }
}
