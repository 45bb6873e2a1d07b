// What a line holds, and how wide that is, if the line ends at a given place.
import type { ShapedGlyph } from "@x/core";
import type { FontItem } from "../fonts/font-items.ts";
import { countWhile } from "../search.ts";
import { Character, canHang, isInvisible } from "../text/characters.ts";
import { Insertion, type ShapedText } from "./shaped-text.ts";

/** The part of an item that is on one line. Justification changes its glyphs and width. */
export interface Piece {
  readonly item: FontItem;
  readonly start: number;
  readonly end: number;
  glyphs: ShapedGlyph[];
  width: number;
}

export interface LineContent {
  readonly start: number;
  /** After the trailing spaces, and before a hard break. */
  readonly end: number;
  /** Whether it was the width that ended the line. */
  readonly isWrapped: boolean;
  /** In logical order. */
  readonly pieces: Piece[];
  width: number;
}

/** Where the spaces that end a line begin. Invisible characters among and after them go with them. */
function hangingStart({ text, graphemes }: ShapedText, start: number, end: number): number {
  let hanging = end;
  for (let index = end - 1; index >= start; index--) {
    const unit = text.charCodeAt(index);
    if (canHang(unit) && graphemes.isBoundary(index) && graphemes.isBoundary(index + 1)) hanging = index;
    else if (!isInvisible(unit)) break;
  }
  return hanging;
}

function pieceOf(shaped: ShapedText, item: FontItem, start: number, end: number, glyphs: ShapedGlyph[]): Piece {
  const advance = glyphs.reduce((sum, glyph) => sum + glyph.xAdvance, 0);
  return { item, start, end, glyphs, width: advance * shaped.scaleOf(item.font) };
}

/** A tab is drawn as a space that reaches the next stop. */
function tabPiece(shaped: ShapedText, item: FontItem, x: number): Piece {
  const { start, end, font } = item;
  const width = shaped.advanceAt(start, x);
  const glyph = font.face.glyphFor(Character.Space);
  const xAdvance = Math.round(width / shaped.scaleOf(font));
  const space = { glyph, cluster: start, xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0, flags: 0 };
  return { item, start, end, glyphs: glyph === 0 ? [] : [space], width };
}

/** The hyphen that a soft one turns into: the word's own font's if it has one, and U+2010 rather than U+002D. */
function hyphenPiece(shaped: ShapedText, word: FontItem, index: number): Piece {
  const font = [word.font, ...shaped.fonts].find(({ face }) => face.glyphFor(Character.Hyphen) || face.glyphFor(0x2d));
  const item = { ...word, font: font ?? word.font };
  const hyphen = item.font.face.glyphFor(Character.Hyphen) ? Insertion.Hyphen : Insertion.HyphenMinus;
  const glyphs = font ? shaped.insertion(item, hyphen).map((glyph) => ({ ...glyph, cluster: index })) : [];
  return pieceOf(shaped, item, index, index + 1, glyphs);
}

function itemNumberAt({ items }: ShapedText, index: number): number {
  return countWhile(items.length, (number) => items[number].end <= index);
}

export function measureLine(shaped: ShapedText, start: number, end: number, isWrapped: boolean): LineContent {
  const { text, items } = shaped;
  const line: LineContent = { start, end, isWrapped, pieces: [], width: 0 };
  const add = (piece: Piece): void => {
    line.pieces.push(piece);
    line.width += piece.width;
  };
  const hanging = hangingStart(shaped, start, end);
  const isHyphenated = isWrapped && hanging === end && text.charCodeAt(end - 1) === Character.SoftHyphen;
  const textEnd = isHyphenated ? end - 1 : hanging;
  for (let from = start, number = itemNumberAt(shaped, start); from < textEnd; from = items[number++].end) {
    const item = items[number];
    const to = Math.min(item.end, textEnd);
    if (text.charCodeAt(from) === Character.Tab) add(tabPiece(shaped, item, line.width));
    else add(pieceOf(shaped, item, from, to, shaped.glyphsOf(number, from, to)));
  }
  if (isHyphenated) add(hyphenPiece(shaped, items[itemNumberAt(shaped, textEnd)], textEnd));
  return line;
}
