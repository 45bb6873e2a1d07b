// Puts a line in its box, by PDFKit's rules.
import type { ShapedLine } from "../text/runs.ts";
import type { Page } from "./internals.ts";
import type { Passage } from "./passage.ts";

/** Where PDFKit has room for a line. Lengths are in points. */
export interface LineBox {
  readonly page: Page;
  readonly x: number;
  readonly y: number;
  /** `undefined` if text is not wrapped. */
  readonly width: number | undefined;
  /** How much of the column an indent has taken. PDFKit takes it at the left. */
  readonly indent: number;
  /** Whether the indent belongs at the right even if the text runs from left to right. */
  readonly isMirrored: boolean;
  readonly align: string;
}

/** Some text of a passage, and its place. */
export interface BoxedLine {
  readonly passage: Passage;
  readonly start: number;
  readonly end: number;
  readonly box: LineBox;
  /** Whether it ends its paragraph, and so is not justified. */
  readonly isLast: boolean;
}

export interface AlignedLine {
  readonly passage: Passage;
  readonly line: ShapedLine;
  readonly x: number;
  /** The character spacing at its right end, which links and underlines leave out. */
  readonly spacing: number;
}

/** Where PDFKit widens the gaps between words, it sets no leading spaces, and one gap for any number of spaces. */
function withEvenGaps(boxed: BoxedLine): BoxedLine {
  const { passage, start, end } = boxed;
  const [piece, ...others] = passage.slice(start, end);
  if (others.length > 0 || !/^[ \t]|[ \t]{2}/.test(piece.text)) return boxed;
  const text = piece.text
    .replace(/[ \t]+/g, " ")
    .replace(/^ /, "")
    .replace(/\u00ad$/, "-");
  return { ...boxed, passage: passage.withPieces([{ ...piece, text }]), start: 0, end: text.length };
}

export function alignLine(boxed: BoxedLine): AlignedLine {
  const { box, isLast } = boxed;
  const { wordSpacing = 0 } = boxed.passage.style.options;
  const isJustified = box.width !== undefined && box.align === "justify" && !isLast;
  const { passage, start, end } = isJustified || wordSpacing ? withEvenGaps(boxed) : boxed;
  const { paragraph, em } = passage;
  if (box.width === undefined) {
    return { passage, line: paragraph.line(start, end), x: box.x, spacing: passage.spacingAfter(start, end) };
  }
  const isRightToLeft = paragraph.direction === "rtl";
  const isAtRight = box.align === "right" || (box.align === "justify" && isRightToLeft);
  // Trailing spaces count where they do in PDFKit, but must not push text from right to left away from its margin.
  const shownEnd = isRightToLeft || isAtRight || isJustified ? paragraph.visibleEnd(start, end) : end;
  const spacing = passage.spacingAfter(start, shownEnd);
  const line = paragraph.line(start, shownEnd, isJustified ? (box.width + spacing) / em : undefined);
  const endsInGap = wordSpacing !== 0 && passage.text[shownEnd - 1] === " ";
  const room = box.width - (line.width * em - spacing - (endsInGap ? wordSpacing * passage.style.stretch : 0));
  const left = isRightToLeft || box.isMirrored ? box.x - box.indent : box.x;
  return { passage, line, x: left + (isAtRight ? room : box.align === "center" ? room / 2 : 0), spacing };
}
