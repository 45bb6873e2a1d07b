// Orders, spaces and aligns the pieces of one line.
import type { Shaper } from "@x/core";
import { type TextItem, visualOrder } from "@x/layout/internal";
import { mirrorOf } from "@x/unicode";
import { isShaped, type Piece, type Stretch } from "./pieces.ts";
import { isWordGap, Typesetter, widen, widthOf } from "./typesetter.ts";

export interface Line {
  readonly pieces: readonly Piece[];
  /** For the pieces' text, as resolved in the whole paragraph. */
  readonly levels: Uint8Array;
  readonly isRightToLeft: boolean;
  readonly startsParagraph: boolean;
}

interface Part extends TextItem {
  readonly piece: Piece;
}

/** The last piece has the line's end, and so knows whether this is the last line of justified text. */
function alignmentOf({ pieces, isRightToLeft }: Line): string {
  const { style, isJustified } = pieces[pieces.length - 1];
  const { width, align = "left" } = style.options;
  if (!width) return "left";
  return isRightToLeft && isJustified && align !== "justify" ? "right" : align;
}

/** Cuts the items where a piece ends. */
function partsOf(items: readonly TextItem[], pieces: readonly Piece[]): Part[] {
  const parts: Part[] = [];
  let [next, pieceEnd] = [0, 0];
  for (const item of items) {
    for (let start = item.start; start < item.end; start = pieceEnd) {
      while (pieceEnd <= start) pieceEnd += pieces[next++].text.length;
      parts.push({ ...item, start, end: Math.min(item.end, pieceEnd), piece: pieces[next - 1] });
    }
  }
  return parts;
}

/** Punctuation in a standard font may stand in text that runs from right to left. */
function reversed(text: string): string {
  return Array.from(text, (sign) => String.fromCodePoint(mirrorOf(sign.codePointAt(0) ?? 0)))
    .reverse()
    .join("");
}

function stretchesOf(typesetter: Typesetter, pieces: readonly Piece[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const part of visualOrder(partsOf(typesetter.items, pieces))) {
    const { piece } = part;
    if (stretches.at(-1)?.piece !== piece) stretches.push({ piece, runs: [], text: "", x: 0, width: 0 });
    const stretch = stretches[stretches.length - 1];
    const text = typesetter.text.slice(part.start, part.end);
    if (isShaped(piece)) for (const run of typesetter.shape(part, piece.style)) stretch.runs.push(run);
    else stretch.text += part.direction === "rtl" ? reversed(text) : text;
  }
  return stretches;
}

function trailingSpacing({ piece }: Stretch): number {
  return (piece.style.options.characterSpacing || 0) * piece.style.stretch;
}

/** Adds to the gaps between words, measures the stretches, and gives the width of the line. */
function space(stretches: readonly Stretch[], pointsOf: (piece: Piece) => number): number {
  for (const stretch of stretches) {
    const { piece, runs, text } = stretch;
    const { style, state } = piece;
    for (const run of runs) widen(run, style, pointsOf(piece), isWordGap);
    const standardWidth = text ? state._font.widthOfString(text, style.size) * style.stretch : 0;
    stretch.width = widthOf(runs, style) + standardWidth + text.length * trailingSpacing(stretch);
  }
  return stretches.reduce((sum, { width }) => sum + width, -trailingSpacing(stretches[stretches.length - 1]));
}

function justify(stretches: readonly Stretch[], lineWidth: number): void {
  const room = Math.max(0, lineWidth - space(stretches, () => 0));
  const gapCount = stretches.flatMap(({ runs }) => runs.flatMap(({ clusters }) => clusters.filter(isWordGap))).length;
  if (gapCount > 0) space(stretches, ({ style }) => room / gapCount / style.stretch);
}

/** PDFKit indents at the left, by narrowing the line. */
function leftEdge({ pieces, isRightToLeft, startsParagraph }: Line): number {
  const { x, style } = pieces[0];
  const { width, indent = 0, indentAllLines } = style.options;
  return width && isRightToLeft && (startsParagraph || indentAllLines) ? x - indent * style.stretch : x;
}

/** Gives each piece its stretches. */
export function placeLine(shaper: Shaper, line: Line): void {
  const { pieces, levels, isRightToLeft } = line;
  const { width, lineWidth = 0 } = pieces[0].style.options;
  const align = alignmentOf(line);
  const text = pieces.map((piece) => piece.text).join("");
  const trimmed = text.trimEnd();
  levels.fill(Number(isRightToLeft), trimmed.length);
  // Trailing spaces count where they do in PDFKit, but must not push text from right to left away from its margin.
  const dropsSpaces = width && (isRightToLeft || align === "right" || align === "justify");
  const stretches = stretchesOf(new Typesetter(shaper, dropsSpaces ? trimmed : text, levels), pieces);
  if (stretches.length === 0) return;
  if (align === "justify") justify(stretches, lineWidth);
  const room = lineWidth - space(stretches, ({ style }) => (align === "justify" ? 0 : style.options.wordSpacing || 0));
  const isAtRight = align === "right" || (align === "justify" && isRightToLeft);
  let x = leftEdge(line) + (isAtRight ? room : align === "center" ? room / 2 : 0);
  for (const stretch of stretches) {
    stretch.x = x;
    stretch.piece.stretches.push(stretch);
    x += stretch.width;
  }
  stretches[stretches.length - 1].width -= trailingSpacing(stretches[stretches.length - 1]);
}
