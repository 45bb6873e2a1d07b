// Breaks a text into lines and puts them under each other. No glyph is touched.
import { checkNumber, checkObject } from "@x/font/internal";
import { checkOffset } from "../checks.ts";
import { type Reach, reachOf } from "../fonts/reach.ts";
import type { WrapSettings } from "../settings.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { balancedLines } from "./balance.ts";
import { withEllipsis } from "./ellipsis.ts";
import { fits } from "./line-content.ts";
import type { LineContent, Slot, StackedLine } from "./types.ts";
import { LineFitter } from "./wrap.ts";

const NO_REACHES: readonly Reach[] = [];

/** Where the line after this one starts. */
function nextStart({ text, graphemes }: ShapedText, { end, isWrapped }: LineContent): number {
  return isWrapped || end === text.length ? end : graphemes.next(end);
}

/** As in CSS, the first font of each span on the line counts, whether or not it draws anything. */
function spanReaches({ styles, settings }: ShapedText, start: number, end: number): Reach[] {
  const { stretches } = styles;
  const reaches: Reach[] = [];
  let number = styles.stretchNumberAt(start);
  do {
    const { fonts, size, baselineShift } = stretches[number++].style;
    reaches.push(reachOf(fonts[0], size, baselineShift, settings));
  } while (number < stretches.length && stretches[number].start < end);
  return reaches;
}

/** In a browser, so does the font of a trailing space. */
function hangingReaches(shaped: ShapedText, { textEnd, end }: LineContent): Reach[] {
  const { items } = shaped;
  return items.slice(shaped.itemNumberAt(textEnd), shaped.itemNumberAt(end - 1) + 1).map(({ reach }) => reach);
}

function otherReaches(shaped: ShapedText, content: LineContent, end: number): readonly Reach[] {
  const { lineBreak, lineHeight } = shaped.settings;
  const ofSpans = shaped.styles.segments.length > 0 ? spanReaches(shaped, content.start, end) : NO_REACHES;
  const countsSpaces = lineBreak === "browser" && lineHeight === undefined && content.textEnd < content.end;
  return countsSpaces ? [...ofSpans, ...hangingReaches(shaped, content)] : ofSpans;
}

function stackLine(
  shaped: ShapedText,
  content: LineContent,
  slot: Slot,
  end: number,
  isTruncated: boolean,
): StackedLine {
  const { strut } = shaped;
  const { lineHeight } = shaped.settings;
  let { above, below } = strut;
  for (const { item } of content.pieces) {
    // Where the height is given, a fallback font does not add to it.
    if (lineHeight !== undefined && !item.box) continue;
    above = Math.max(above, item.reach.above);
    below = Math.max(below, item.reach.below);
  }
  for (const reach of otherReaches(shaped, content, end)) {
    above = Math.max(above, reach.above);
    below = Math.max(below, reach.below);
  }
  const isAsGiven = lineHeight !== undefined && above === strut.above && below === strut.below;
  return { content, slot, end, above, height: isAsGiven ? lineHeight : above + below, isTruncated };
}

/** The last line that may be shown. With an ellipsis, a word that sticks out of it is cut too. */
function stackLastLine(shaped: ShapedText, content: LineContent, slot: Slot, ellipsis: string): StackedLine {
  const end = nextStart(shaped, content);
  const hasMore = end < shaped.text.length;
  const sticksOut = !fits(slot.indent + content.width, slot.width);
  if (ellipsis === "" || !(hasMore || sticksOut)) return stackLine(shaped, content, slot, end, hasMore);
  const cut = withEllipsis(shaped, content, slot, ellipsis);
  return stackLine(shaped, cut, slot, cut.end, true);
}

class Stacker {
  readonly lines: StackedLine[] = [];
  private readonly fitter: LineFitter;

  constructor(
    private readonly shaped: ShapedText,
    private readonly wrap: WrapSettings,
  ) {
    this.fitter = new LineFitter(shaped);
  }

  /** After a final hard break comes an empty line, for the caret. */
  addText(): void {
    const { shaped, lines, wrap } = this;
    for (let start = 0, limit = -1; limit < shaped.text.length && lines.length < wrap.maxLines; ) {
      const first = lines.length;
      limit = shaped.paragraphEnd(start);
      this.addParagraph(start, limit);
      if (wrap.textWrap === "balance") this.balance(first);
      start = lines[lines.length - 1].end;
    }
  }

  private addParagraph(start: number, limit: number): void {
    const { fitter, lines, wrap } = this;
    let end = start;
    do {
      const slot = this.nextSlot();
      const content = fitter.line(end, limit, slot.width, slot.indent);
      this.add(content, slot);
      end = content.end;
    } while (end < limit && lines.length < wrap.maxLines);
  }

  private add(content: LineContent, slot: Slot): void {
    const { shaped, lines, wrap } = this;
    if (lines.length + 1 === wrap.maxLines) lines.push(stackLastLine(shaped, content, slot, wrap.ellipsis));
    else lines.push(stackLine(shaped, content, slot, nextStart(shaped, content), false));
  }

  /** Sets a paragraph's lines again, unless they would then no longer fit beside a picture. */
  private balance(first: number): void {
    const { lines } = this;
    const contents = balancedLines(this.shaped, lines.slice(first));
    if (!contents) return;
    const unbalanced = lines.splice(first);
    for (const [number, content] of contents.entries()) {
      const slot = this.nextSlot();
      if (slot.width < unbalanced[number].slot.width) break;
      this.add(content, slot);
    }
    if (lines.length === first + contents.length) return;
    lines.length = first;
    for (const line of unbalanced) lines.push(line);
  }

  private nextSlot(): Slot {
    const { lines, wrap } = this;
    const top = depthOf(lines);
    const indent = lines.length === 0 ? wrap.textIndent : 0;
    const bounds = wrap.lineBounds?.(lines.length, top);
    if (bounds === undefined) return { x: 0, top, width: wrap.width, indent };
    checkObject("What lineBounds gives", bounds);
    return {
      x: checkOffset("The x of lineBounds", bounds.x),
      top: Math.max(top, checkOffset("The top of lineBounds", bounds.top)),
      width: checkNumber("The width of lineBounds", bounds.width, 0, Infinity),
      indent,
    };
  }
}

/** How far the lines reach together. */
export function depthOf(lines: readonly StackedLine[]): number {
  if (lines.length === 0) return 0;
  const { slot, height } = lines[lines.length - 1];
  return slot.top + height;
}

export function stackLines(shaped: ShapedText, wrap: WrapSettings): StackedLine[] {
  const stacker = new Stacker(shaped, wrap);
  stacker.addText();
  return stacker.lines;
}
