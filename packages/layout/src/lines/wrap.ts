// Fills each line with as much as fits, as browsers do.
import { LimitError } from "@x/buffer";
import { canHang, isHardBreak, isInvisible } from "../text/characters.ts";
import { breakOpportunities } from "../text/opportunities.ts";
import { type LineContent, measureLine } from "./line-content.ts";
import type { ShapedText } from "./shaped-text.ts";

/** Keeps a line that was measured before from wrapping at its own width. */
const ROUNDING_ALLOWANCE = 1 + 1e-9;
/** How many breaks are tried that seem to miss by less than an em, since shaping again can make a line shorter. */
const NEAR_MISSES = 3;
/** Real text is gone over some three times. Only a font whose widths change wildly at each break needs more. */
const VISITS_FOR_A_CHARACTER = 64;
const LEAST_VISITS = 1 << 20;

type BreakTest = (index: number) => boolean;

class Wrapper {
  private opportunities: Uint8Array | undefined = undefined;
  private visitsLeft: number;

  constructor(private readonly shaped: ShapedText) {
    this.visitsLeft = Math.max(shaped.text.length * VISITS_FOR_A_CHARACTER, LEAST_VISITS);
  }

  /** The line that begins at `start`, where the next hard break is at `limit`. */
  line(start: number, limit: number): LineContent {
    const { width, overflowWrap } = this.shaped.settings;
    if (width === Infinity) return this.measure(start, limit, limit);
    const line = this.longestFit(start, limit, this.isOpportunity);
    if (line) return line;
    if (overflowWrap === "normal") return this.shortest(start, limit, this.isOpportunity);
    return this.longestFit(start, limit, this.canSplitWord) ?? this.shortest(start, limit, this.canSplitWord);
  }

  private readonly isOpportunity: BreakTest = (index) => {
    const { text, graphemes, settings } = this.shaped;
    this.opportunities ??= breakOpportunities(text, settings.segmenter);
    return this.opportunities[index] === 1 && graphemes.isBoundary(index) && !canHang(text.charCodeAt(index));
  };

  private readonly canSplitWord: BreakTest = (index) => {
    const unit = this.shaped.text.charCodeAt(index);
    return (
      this.isOpportunity(index) || (this.shaped.graphemes.isBoundary(index) && !canHang(unit) && !isInvisible(unit))
    );
  };

  private longestFit(start: number, limit: number, canBreak: BreakTest): LineContent | undefined {
    for (const end of this.likelyEnds(start, limit, canBreak).reverse()) {
      const line = this.measure(start, end, limit);
      if (line.width <= this.shaped.settings.width * ROUNDING_ALLOWANCE) return line;
    }
    return undefined;
  }

  /** The breaks at which the line fits, or nearly, by the widths of the unbroken text. */
  private likelyEnds(start: number, limit: number, canBreak: BreakTest): number[] {
    const { shaped } = this;
    const { width, size } = shaped.settings;
    const ends: number[] = [];
    let index = start;
    for (let x = 0, visible = 0, misses = 0; index < limit && misses < NEAR_MISSES; ) {
      const advance = shaped.advanceAt(index, x);
      x += advance;
      if (advance !== 0 && !canHang(shaped.text.charCodeAt(index))) visible = x;
      if (visible > width + size) break;
      if (++index < limit && !canBreak(index)) continue;
      ends.push(index);
      if (visible > width) misses++;
    }
    this.visit(index - start);
    return ends;
  }

  private shortest(start: number, limit: number, canBreak: BreakTest): LineContent {
    let end = Math.min(start + 1, limit);
    while (end < limit && !canBreak(end)) end++;
    return this.measure(start, end, limit);
  }

  private measure(start: number, end: number, limit: number): LineContent {
    this.visit(end - start);
    return measureLine(this.shaped, start, end, end < limit);
  }

  private visit(length: number): void {
    this.visitsLeft -= length;
    if (this.visitsLeft >= 0) return;
    throw new LimitError(`Wrapping passes the limit of ${VISITS_FOR_A_CHARACTER} visits to each character`);
  }
}

/** The lines of the text. After a final hard break comes an empty one, for the caret. */
export function wrapLines(shaped: ShapedText): LineContent[] {
  const { text } = shaped;
  const wrapper = new Wrapper(shaped);
  const lines: LineContent[] = [];
  for (let start = 0; start <= text.length; start += text.startsWith("\r\n", start) ? 2 : 1) {
    let limit = start;
    while (limit < text.length && !isHardBreak(text.charCodeAt(limit))) limit++;
    do {
      const line = wrapper.line(start, limit);
      lines.push(line);
      start = line.end;
    } while (start < limit);
  }
  return lines;
}
