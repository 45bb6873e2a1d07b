// Fills a line with as much as fits, as browsers do.
import { LimitError } from "@x/buffer";
import { ItemKind } from "../shaping/items.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { hangsAt, Trait } from "../text/traits.ts";
import { Ending, fits, hangingStart, hangingWidth, measureLine } from "./line-content.ts";
import type { LineContent } from "./types.ts";

/** How many breaks are tried that seem to miss by less than an em, since shaping again can make a line shorter. */
const NEAR_MISSES = 3;
/** Real text is gone over some three times. Only a font whose widths change wildly at each break needs more. */
const VISITS_FOR_A_CHARACTER = 64;
const LEAST_VISITS = 1 << 20;

/** Where a line may end. */
enum Ends {
  Breaks,
  /** At breaks, and the trailing spaces must fit too. */
  BreaksWithSpaces,
  Graphemes,
  /** As `Graphemes`, for a line that an ellipsis is to follow. */
  Cuts,
}

/** The last index from `from` to `to` at which the pen has not passed `farthest`, or else `from`. */
function lastWithin(pens: readonly number[], from: number, to: number, farthest: number): number {
  let low = from;
  for (let high = to; low < high; ) {
    const middle = (low + high + 1) >>> 1;
    if (pens[middle] <= farthest) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Fits the lines of one pass over a text. */
export class LineFitter {
  private visitsLeft: number;
  // The line that is being fitted.
  private start = 0;
  private limit = 0;
  private width = 0;
  private indent = 0;

  constructor(private readonly shaped: ShapedText) {
    this.visitsLeft = Math.max(shaped.text.length * VISITS_FOR_A_CHARACTER, LEAST_VISITS);
  }

  /** The line that begins at `start`, where the next hard break is at `limit`. `width` includes the indent. */
  line(start: number, limit: number, width: number, indent: number): LineContent {
    const { host, overflowWrap } = this.shaped.settings;
    this.begin(start, limit, width, indent);
    if (width === Infinity || start === limit) return this.measure(limit, Ends.Breaks);
    const line =
      (host.spacesMustFit ? this.longestFit(Ends.BreaksWithSpaces) : undefined) ?? this.longestFit(Ends.Breaks);
    if (line) return line;
    if (overflowWrap === "normal") return this.shortest(Ends.Breaks);
    return this.longestFit(Ends.Graphemes) ?? this.shortest(Ends.Graphemes);
  }

  /** As many graphemes of the text up to `limit` as fit, which may be none. */
  cut(start: number, limit: number, width: number, indent: number): LineContent {
    this.begin(start, limit, width, indent);
    return this.longestFit(Ends.Cuts) ?? this.measure(start, Ends.Cuts);
  }

  private begin(start: number, limit: number, width: number, indent: number): void {
    this.start = start;
    this.limit = limit;
    this.width = width;
    this.indent = indent;
  }

  private canEnd(index: number, ends: Ends): boolean {
    const { breaks, traits } = this.shaped;
    if (index === this.limit) return true;
    if (ends === Ends.Cuts) return !(traits[index] & (Trait.InsideGrapheme | Trait.Mark));
    return ends === Ends.Graphemes ? breaks.allowsSplit(index) : breaks.allows(index);
  }

  private longestFit(ends: Ends): LineContent | undefined {
    const { shaped, start, limit, width, indent } = this;
    const overflow = this.overflowAt(start, indent, width, ends);
    if (overflow < limit) {
      const far = this.overflowAt(
        overflow,
        indent + shaped.advanceOf(start, overflow, indent),
        width + shaped.settings.size,
        ends,
      );
      const line = this.nearMiss(overflow, far, NEAR_MISSES, ends);
      if (line) return line;
    }
    for (let end = overflow; end > start; end--) {
      const line = this.canEnd(end, ends) ? this.fitted(end, ends) : undefined;
      if (line) return line;
    }
    return undefined;
  }

  /** Tries the first few ends after `index`, the last of them first. */
  private nearMiss(index: number, far: number, count: number, ends: Ends): LineContent | undefined {
    let end = index + 1;
    while (end <= far && !this.canEnd(end, ends)) end++;
    if (end > far) return undefined;
    return (count > 1 ? this.nearMiss(end, far, count - 1, ends) : undefined) ?? this.fitted(end, ends);
  }

  /** The first character from `start`, which is at `x`, that shows beyond `edge` by the widths of the unbroken text. */
  private overflowAt(start: number, x: number, edge: number, ends: Ends): number {
    const { shaped, limit } = this;
    const { items, pens, traits } = shaped;
    // Spaces that are kept before an ellipsis show.
    const spacesShow = ends === Ends.Cuts && shaped.settings.lineBreak === "browser";
    let pen = x;
    for (let number = shaped.itemNumberAt(start); number < items.length && items[number].start < limit; number++) {
      const item = items[number];
      if (item.kind !== ItemKind.Text) {
        pen += shaped.widthOfObject(item, pen);
        if (pen > edge && (spacesShow || !hangsAt(traits, item.start))) return this.visit(start, item.start);
        continue;
      }
      const from = Math.max(start, item.start);
      const to = Math.min(limit, item.end);
      const farthest = pens[from] + (edge - pen) / item.scale;
      for (let index = lastWithin(pens, from, to, farthest); index < to; index++) {
        const next = pens[index + 1];
        if (next > farthest && next !== pens[index] && (spacesShow || !hangsAt(traits, index))) {
          return this.visit(start, index);
        }
      }
      pen += (pens[to] - pens[from]) * item.scale;
    }
    return this.visit(start, limit);
  }

  private fitted(end: number, ends: Ends): LineContent | undefined {
    const line = this.measure(end, ends);
    const spaces = ends === Ends.BreaksWithSpaces ? hangingWidth(this.shaped, line, this.indent) : 0;
    return fits(this.indent + line.width + spaces, this.width) ? line : undefined;
  }

  private shortest(ends: Ends): LineContent {
    let end = this.start + 1;
    while (!this.canEnd(end, ends)) end++;
    return this.measure(end, ends);
  }

  private measure(end: number, ends: Ends): LineContent {
    const { shaped, start, indent } = this;
    this.visit(start, end);
    if (ends !== Ends.Cuts)
      return measureLine(shaped, start, end, end < this.limit ? Ending.Wrapped : Ending.Hard, indent);
    // Chromium leaves a space before the ellipsis if there is room for it, and shapes nothing again.
    if (shaped.settings.lineBreak === "browser") return measureLine(shaped, start, end, Ending.Clipped, indent);
    return measureLine(shaped, start, hangingStart(shaped, start, end), Ending.Exact, indent);
  }

  /** Gives `end`. */
  private visit(start: number, end: number): number {
    this.visitsLeft -= end - start;
    if (this.visitsLeft >= 0) return end;
    throw new LimitError(`Wrapping passes the limit of ${VISITS_FOR_A_CHARACTER} visits to each character`);
  }
}
