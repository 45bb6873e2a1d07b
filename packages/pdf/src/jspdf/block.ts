// The text of one call of `text()`, placed as jsPDF places it. Lengths are in ems, and y is upwards.
import type { TextDirection } from "@x/layout";
import type { Family } from "../fonts/family.ts";
import { needsAddedBreaks } from "../text/breaks.ts";
import type { Paragraph, TextStyle } from "../text/paragraph.ts";
import type { Range, ShapedLine } from "../text/runs.ts";
import { wordsOf, wrap } from "./wrap.ts";

/** It holds nothing shaped, and so is cheap to keep. */
export interface Block {
  readonly family: Family;
  readonly texts: readonly string[];
  /** Those that the texts have from paragraphs that they were split from. */
  readonly directions: readonly (TextDirection | undefined)[];
  readonly style: TextStyle;
  /** jsPDF wraps with the document's `charSpace` and aligns with the call's, both as points. `style` has that drawn. */
  readonly wrappingSpacing: number;
  readonly aligningSpacing: number;
  readonly align: string;
  readonly wrappingWidth: number | undefined;
  readonly justifiedWidth: number;
  readonly leading: number;
  /** What an em that was measured counts for in a move. It is 1, except in jsPDF's advanced mode. */
  readonly moveScale: number;
  /** The horizontal scaling, as a factor. Alignment takes no account of it. */
  readonly stretch: number;
}

/** A line, or a word of a justified one. Its place is from the start of the first line. */
export interface Piece {
  readonly text: string;
  readonly shaped: ShapedLine;
  readonly x: number;
  readonly y: number;
}

interface Line extends Range {
  readonly drawn: Paragraph;
  readonly measured: Paragraph;
}

const SHARE_AT_THE_LEFT: Record<string, number | undefined> = { center: 0.5, right: 1 };

function linesOf(block: Block, text: string, index: number): Line[] {
  const { family, style, wrappingWidth: width } = block;
  const direction = style.direction ?? block.directions[index];
  const drawn = family.paragraph(text, { ...style, direction });
  const spaced = (letterSpacing: number): Paragraph =>
    letterSpacing === style.letterSpacing ? drawn : family.paragraph(text, { ...style, direction, letterSpacing });
  const measured = spaced(block.aligningSpacing);
  if (width === undefined) return [{ drawn, measured, start: 0, end: text.length }];
  const ranges = wrap(spaced(block.wrappingSpacing), { width }, style.segmenter);
  return ranges.map(({ start, end }) => ({ drawn, measured, start, end }));
}

function pieceOf({ drawn, start, end }: Line, x: number, y: number, justifiedWidth?: number): Piece {
  return { text: drawn.text.slice(start, end), shaped: drawn.line(start, end, justifiedWidth), x, y };
}

/** jsPDF shares the room out among all spaces, even those at the ends, and squeezes a line that is too long. */
function spreadWords(block: Block, line: Line, y: number): Piece[] {
  const { measured, start, end } = line;
  const words = wordsOf(measured.text.slice(start, end));
  const gap = (block.justifiedWidth - measured.width(start, end)) / (words.length - 1);
  return words.map((word, place) => {
    const x = place && measured.width(start, start + word.start) + place * gap * block.moveScale;
    return pieceOf({ ...line, start: start + word.start, end: Math.min(start + word.end + 1, end) }, x, y);
  });
}

function justify(block: Block, line: Line, y: number, isLast: boolean): Piece[] {
  const natural = pieceOf(line, 0, y);
  const { runs, direction } = natural.shaped;
  const isInOrder = direction === "ltr" && runs.every(({ level }) => level === 0);
  if (isInOrder && !needsAddedBreaks(natural.text)) return isLast ? [natural] : spreadWords(block, line, y);
  const width = block.justifiedWidth * block.moveScale;
  const piece = isLast ? natural : pieceOf(line, 0, y, width / (block.stretch || 1));
  return [direction === "rtl" ? { ...piece, x: width - piece.shaped.width * block.stretch } : piece];
}

/** `firstWidth` is what jsPDF needs to move the first line to its place, unless it is at the left. */
export function placeBlock(block: Block): { pieces: Piece[]; firstWidth: number } {
  const lines = block.texts.flatMap((text, index) => linesOf(block, text, index));
  const share = SHARE_AT_THE_LEFT[block.align];
  const widthOf = ({ measured, start, end }: Line): number => (share ? measured.width(start, end) : 0);
  const firstWidth = widthOf(lines[0]);
  const pieces = lines.flatMap((line, index) => {
    const y = -index * block.leading;
    if (block.align === "justify") return justify(block, line, y, index === lines.length - 1);
    return pieceOf(line, (share ?? 0) * (firstWidth - widthOf(line)) * block.moveScale, y);
  });
  return { pieces, firstWidth };
}

/** The piece with other text. As in jsPDF it keeps its start, which for right-to-left text at the right is its right edge. */
export function rewritePiece(block: Block, piece: Piece, text: string): Piece {
  if (text === piece.text) return piece;
  const { direction, width } = piece.shaped;
  const shaped = block.family.line(text, { ...block.style, direction });
  const isAtTheRight = direction === "rtl" && block.align === "right";
  return { ...piece, text, shaped, x: piece.x + (isAtTheRight ? (width - shaped.width) * block.stretch : 0) };
}
