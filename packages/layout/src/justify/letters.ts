// The glyphs of a piece, grouped so that room can be added between them without parting a mark from its base.
import type { Piece } from "../lines/types.ts";
import type { Item } from "../shaping/items.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import type { LooseLine } from "./types.ts";

/** A glyph that advances, with the marks that follow it in the text. */
export interface Letter {
  readonly piece: Piece;
  readonly base: SetGlyph;
  /** From left to right, the base among them. */
  readonly glyphs: SetGlyph[];
}

/** Letter spacing may have given a mark an advance since it was shaped. */
function isMark({ slice, place, xAdvance }: SetGlyph): boolean {
  return (slice ? slice.advance(place) : xAdvance) === 0;
}

export function runsBackward({ item }: Piece): boolean {
  return item.direction === "rtl" && item.orientation !== "upright";
}

/** Reverses a list in place if its piece is read from right to left. */
export function turned<Element>(piece: Piece, list: Element[]): Element[] {
  return runsBackward(piece) ? list.reverse() : list;
}

/** `glyphs` are from left to right, and the letters are in the order of the text. */
export function lettersOf(piece: Piece, glyphs: readonly SetGlyph[]): Letter[] {
  const letters: Letter[] = [];
  for (const glyph of turned(piece, [...glyphs])) {
    if (letters.length > 0 && isMark(glyph)) letters[letters.length - 1].glyphs.push(glyph);
    else letters.push({ piece, base: glyph, glyphs: [glyph] });
  }
  for (const letter of letters) turned(piece, letter.glyphs);
  return letters;
}

/** Adds room on the letter's right, or below it. */
export function widenLetter({ glyphs }: Letter, units: number): void {
  glyphs[glyphs.length - 1].xAdvance += units;
}

export function moveLetter({ glyphs }: Letter, x: number, y: number): void {
  for (const glyph of glyphs) {
    glyph.xOffset += x;
    glyph.yOffset += y;
  }
}

/** To the right, or downwards. */
export function moveAlong(letter: Letter, units: number): void {
  if (letter.piece.item.orientation === "upright") moveLetter(letter, 0, -units);
  else moveLetter(letter, units, 0);
}

/** Advances are whole units. This gives each length its units, and passes on to the next what is left of it. */
export function unitRounder(): (length: number, piece: Piece) => number {
  let owed = 0;
  return (length, { item: { scale } }) => {
    if (length === 0) return 0;
    const units = Math.floor((owed + length) / scale + 1e-6);
    owed += length - units * scale;
    return units;
  };
}

export function noteGrowth(line: LooseLine, piece: Piece, length: number): void {
  piece.width += length;
  line.slack -= length;
}

export function sum<Element>(list: readonly Element[], amountOf: (element: Element) => number): number {
  return list.reduce((total, element) => total + amountOf(element), 0);
}

/** A glyph's advance along the line, before any positioning. */
export function advanceOf({ font, orientation }: Item, glyph: number): number {
  return orientation === "upright" ? Math.abs(font.verticalAdvance(glyph)) : font.horizontalAdvance(glyph);
}

/** A glyph as the font has it, in the cluster of another. */
export function plainGlyph(
  item: Item,
  glyph: number,
  { cluster, flags }: Pick<SetGlyph, "cluster" | "flags">,
): SetGlyph {
  const { font, orientation } = item;
  const xOffset = orientation === "upright" ? -font.verticalOriginX(glyph) : 0;
  const yOffset = orientation === "upright" ? -font.verticalOriginY(glyph) : 0;
  const xAdvance = advanceOf(item, glyph);
  return { glyph, cluster, xAdvance, yAdvance: 0, xOffset, yOffset, flags, slice: undefined, place: 0 };
}
