import { CharacterKind, type GlyphBuffer, Property, type ShapingFont } from "@x/buffer";
import { runTable } from "@x/unicode/internal";
import { WORD_ENDER_RUNS } from "./tables.generated.ts";

/** Cased letters, punctuation, separators and controls. `generalCategory` would cost every Arabic bundle its table. */
const wordEnders = /* @__PURE__ */ runTable(WORD_ENDER_RUNS);

/** A glyph's `category`. */
export enum Tile {
  None,
  Fixed,
  Repeating,
}

/** HarfBuzz stops a sign at this many glyphs: U+070F before a thousand Waws covers only some of them. */
const MAXIMUM_TILES = 256;

/** A run of tiles, and how it is to cover its word. */
export interface Sign {
  start: number;
  end: number;
  repeatingCount: number;
  /** How many more times each repeating tile is drawn. */
  copies: number;
  /** How much each copy is shortened, so that the sign ends with the word. */
  overlap: number;
  /** Moves the whole sign to the right: half of the room that no copy was added for. */
  shift: number;
}

/** Measures the sign that begins at `start`, and flags its word. The buffer is positioned, in logical order. */
export function fitSign(buffer: GlyphBuffer, font: ShapingFont, start: number): Sign {
  const sign = { start, end: start, repeatingCount: 0, copies: 0, overlap: 0, shift: 0 };
  let room = 0;
  let repeatingWidth = 0;
  for (; sign.end < buffer.length && buffer.category(sign.end) !== Tile.None; sign.end++) {
    const width = font.horizontalAdvance(buffer.glyph(sign.end));
    if (buffer.category(sign.end) === Tile.Fixed) {
      room -= width;
    } else {
      repeatingWidth += width;
      sign.repeatingCount++;
    }
  }
  let wordEnd = sign.end;
  while (wordEnd < buffer.length && continuesWord(buffer, wordEnd)) room += buffer.xAdvance(wordEnd++);
  buffer.unsafeToBreak(start, wordEnd);
  sign.shift = Math.trunc(room / 2);
  const orientation = font.xScale < 0 ? -1 : 1;
  if (sign.repeatingCount > 0) fill(sign, orientation * room, orientation * repeatingWidth);
  return sign;
}

function continuesWord(buffer: GlyphBuffer, index: number): boolean {
  if (buffer.category(index) !== Tile.None) return false;
  const isIgnorable = buffer.has(index, Property.Ignorable) && !buffer.has(index, Property.Substituted);
  return isIgnorable || isInWords(buffer.kind(index), buffer.codePoint(index));
}

/** Letters, marks, numbers, symbols and unknown characters. Cased letters belong to other scripts. */
function isInWords(kind: CharacterKind, codePoint: number): boolean {
  if (kind === CharacterKind.Letter || kind === CharacterKind.Other) return wordEnders.get(codePoint) === 0;
  return kind !== CharacterKind.Format;
}

/** Takes the fewest copies that fill the room, and shares out the excess among them. */
function fill(sign: Sign, room: number, repeatingWidth: number): void {
  if (room <= repeatingWidth) return;
  const copies = repeatingWidth > 0 ? Math.ceil(room / repeatingWidth) - 1 : 1;
  const excess = (copies + 1) * repeatingWidth - room;
  if (excess > 0) {
    sign.overlap = Math.floor(excess / (copies * sign.repeatingCount));
    sign.shift = 0;
  }
  const spareTiles = Math.max(0, MAXIMUM_TILES - (sign.end - sign.start));
  sign.copies = Math.min(copies, Math.floor(spareTiles / sign.repeatingCount));
}
