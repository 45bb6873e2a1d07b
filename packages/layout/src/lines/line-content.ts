// What a line holds, and how wide that is, if the line ends at a given place.
import { ItemKind } from "../shaping/items.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { Character } from "../text/characters.ts";
import { hangsAt, Trait } from "../text/traits.ts";
import { hyphenPiece, objectPiece, textPiece } from "./pieces.ts";
import type { LineContent, Piece } from "./types.ts";

/** Keeps a line that was measured before from wrapping at its own width. */
const ROUNDING_ALLOWANCE = 1 + 1e-9;

export enum Ending {
  /** At a hard break or the end of the text. */
  Hard,
  Wrapped,
  /** Anywhere, with no hyphen, and with the trailing spaces in the line. */
  Exact,
  /** As `Exact`, and the last glyphs stay as they are in the unbroken text, unless that splits a cluster. */
  Clipped,
}

export function fits(length: number, width: number): boolean {
  return length <= width * ROUNDING_ALLOWANCE;
}

/** Where the spaces that end a line begin. Invisible characters among and after them go with them. */
export function hangingStart({ traits }: ShapedText, start: number, end: number): number {
  let hanging = end;
  for (let index = end - 1; index >= start; index--) {
    if (hangsAt(traits, index)) hanging = index;
    else if (!(traits[index] & Trait.Invisible)) break;
  }
  return hanging;
}

export function addPiece(line: LineContent, piece: Piece): void {
  line.pieces.push(piece);
  line.width += piece.width;
}

function addText(shaped: ShapedText, line: LineContent, end: number, indent: number, isClipped: boolean): void {
  const { items } = shaped;
  for (let number = shaped.itemNumberAt(line.start); line.start < end && number < items.length; number++) {
    const item = items[number];
    if (item.start >= end) break;
    if (item.kind !== ItemKind.Text) addPiece(line, objectPiece(shaped, item, indent + line.width));
    else
      addPiece(line, textPiece(shaped, number, Math.max(item.start, line.start), Math.min(item.end, end), isClipped));
  }
}

/** Tab stops count from before the indent. */
export function measureLine(
  shaped: ShapedText,
  start: number,
  end: number,
  ending: Ending,
  indent: number,
): LineContent {
  const isWrapped = ending === Ending.Wrapped;
  const textEnd = ending >= Ending.Exact ? end : hangingStart(shaped, start, end);
  const line: LineContent = { start, textEnd, end, isWrapped, pieces: [], width: 0 };
  const endsInWord = isWrapped && textEnd === end && end > start;
  const hasSoftHyphen = endsInWord && shaped.text.charCodeAt(end - 1) === Character.SoftHyphen;
  const wordsEnd = hasSoftHyphen ? end - 1 : textEnd;
  addText(shaped, line, wordsEnd, indent, ending === Ending.Clipped);
  if (hasSoftHyphen || (endsInWord && shaped.breaks.needsHyphen(end)))
    addPiece(line, hyphenPiece(shaped, wordsEnd, end));
  return line;
}

export function hangingWidth(shaped: ShapedText, { textEnd, end, width }: LineContent, indent: number): number {
  return shaped.advanceOf(textEnd, end, indent + width);
}

/** The room that a line takes. In a browser, the spaces before a hard break take some. */
export function neededWidth(shaped: ShapedText, line: LineContent, indent: number): number {
  const countsSpaces = !line.isWrapped && shaped.settings.lineBreak === "browser";
  return indent + line.width + (countsSpaces ? hangingWidth(shaped, line, indent) : 0);
}
