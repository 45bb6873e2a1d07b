// Aligns a line, and sets its runs side by side.
import { GlyphFlag } from "@x/buffer/bits";
import { justify } from "../justify/justify.ts";
import { hangingWidth } from "../lines/line-content.ts";
import { glyphRanges, glyphsOf } from "../lines/pieces.ts";
import type { Frame, Piece, PlacedLine, StackedLine } from "../lines/types.ts";
import type { Alignment } from "../options.ts";
import { GlyphChain, GlyphList, LineGlyphs } from "../shaping/line-glyphs.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { isSpaced } from "../shaping/spacing.ts";
import type { Span } from "../style/types.ts";
import { type TextDirection, visualOrder } from "../text/bidi/levels.ts";
import type { LayoutLine, LayoutRun, PlacedBox } from "../types.ts";
import { finishLine, placeBoxes } from "./finish.ts";

const NO_SPANS: readonly Span[] = /* @__PURE__ */ Object.freeze([]);
const NO_BOXES: readonly PlacedBox[] = [];

/** A line that is too wide sticks out at its end, however it is aligned. */
function leftEdge(align: Alignment, direction: TextDirection, slack: number): number {
  const start = direction === "rtl" ? slack : 0;
  if (slack < 0 || align === "start" || align === "justify") return start;
  if (align === "end") return slack - start;
  if (align === "center") return slack / 2;
  return align === "right" ? slack : 0;
}

/** Unless they have to be changed, the glyphs stay where the shaper put them. */
export function lineGlyphs(shaped: ShapedText, piece: Piece, flagMask: number): LineGlyphs {
  const { item, slice } = piece;
  const { direction, script } = item;
  if (!slice || piece.glyphs || isSpaced(item) || item.orientation === "upright") {
    const glyphs = glyphsOf(shaped, piece);
    return new LineGlyphs(direction, script, glyphs.length, new GlyphList(glyphs), 0, flagMask);
  }
  const ranges = glyphRanges(piece, slice);
  const [{ first, count, slice: only }] = ranges;
  if (ranges.length === 1) return new LineGlyphs(direction, script, count, only.run, first, flagMask);
  const length = ranges.reduce((sum, range) => sum + range.count, 0);
  return new LineGlyphs(direction, script, length, new GlyphChain(ranges), 0, flagMask);
}

function plainRun(piece: Piece, x: number, baseline: number, glyphs: LineGlyphs): LayoutRun {
  const { item, start, end, width, inserted } = piece;
  const { font, level, direction, script, orientation, style, shift } = item;
  const penY = baseline - shift;
  const { size } = style;
  const run = {
    font,
    start,
    end,
    x,
    width,
    level,
    direction,
    script,
    glyphs,
    penY,
    shift,
    orientation,
    size,
    style,
    spans: NO_SPANS,
  };
  return inserted === undefined ? run : { ...run, inserted };
}

/** Justification changes the line's content, so a line is placed only once. */
export function placeLine(shaped: ShapedText, stacked: StackedLine, frame: Frame, number: number): PlacedLine {
  const { content, slot, end, height, isTruncated } = stacked;
  const { start, isWrapped } = content;
  const { top, indent } = slot;
  const { settings } = shaped;
  const { align } = frame;
  const room = (slot.width < Infinity ? slot.width : frame.width - slot.x) - indent;
  if (align === "justify" && isWrapped) justify(shaped, content, room);
  const { width } = content;
  const hanging = hangingWidth(shaped, content, indent);
  const direction = shaped.itemization.directionAt(start);
  // In a browser, the spaces before a hard break take as much room as there is.
  const spaces = !isWrapped && settings.lineBreak === "browser" ? Math.max(0, Math.min(hanging, room - width)) : 0;
  const x = slot.x + leftEdge(align, direction, room - width - spaces) + (direction === "rtl" ? spaces : indent);
  const baseline = top + stacked.above;
  const pieces = content.pieces.length > 1 ? visualOrder(content.pieces) : content.pieces;
  const flagMask = align === "justify" ? ~0 : ~GlyphFlag.SafeToInsertTatweel;
  const runs: LayoutRun[] = [];
  let pen = x;
  for (const piece of pieces) {
    runs.push(plainRun(piece, pen, baseline, lineGlyphs(shaped, piece, flagMask)));
    pen += piece.width;
  }
  const plain: LayoutLine = { start, end, x, width, top, baseline, height, direction, runs };
  const line = finishLine(shaped, plain, pieces, frame, flagMask);
  const boxes = settings.boxes ? placeBoxes(shaped, plain, line, pieces, number) : NO_BOXES;
  const isLast = isTruncated || content.end === shaped.text.length;
  return { line, plain, slot, boxes, isWrapped, isTruncated, isLast, hangingWidth: hanging };
}
