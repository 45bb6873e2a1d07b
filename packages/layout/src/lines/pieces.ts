// The kinds of piece that a line is made of.
import { reachOf } from "../fonts/reach.ts";
import type { Item } from "../shaping/items.ts";
import { copyGlyphs, type GlyphRange, type SetGlyph, type ShapedSlice } from "../shaping/shaped-slice.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { addSpacing, isSpaced } from "../shaping/spacing.ts";
import { Character } from "../text/characters.ts";
import type { Piece } from "./types.ts";

export function textPiece(
  shaped: ShapedText,
  itemNumber: number,
  start: number,
  end: number,
  isClipped: boolean,
): Piece {
  const { pens } = shaped;
  const item = shaped.items[itemNumber];
  const slice = shaped.slices[itemNumber];
  const cut = shaped.cut(item, start, end, isClipped);
  const units = cut
    ? (cut.head?.units ?? 0) + pens[cut.bodyEnd] - pens[cut.bodyStart] + (cut.tail?.units ?? 0)
    : pens[end] - pens[start];
  const { level, scale } = item;
  return { item, level, start, end, slice, cut, glyphs: undefined, width: units * scale, inserted: undefined };
}

/** A piece whose glyphs are not those of the caller's text. They all get the cluster `start`. */
export function addedPiece(
  item: Item,
  [start, end]: readonly [number, number],
  glyphs: readonly SetGlyph[],
  width: number,
  inserted?: string,
): Piece {
  const copies = glyphs.map((glyph) => ({ ...glyph, cluster: start, slice: undefined }));
  return { item, level: item.level, start, end, slice: undefined, cut: undefined, glyphs: copies, width, inserted };
}

/** A box has no glyph. A tab is drawn as a space that reaches the next stop. */
export function objectPiece(shaped: ShapedText, item: Item, x: number): Piece {
  const width = shaped.widthOfObject(item, x);
  const glyph = item.box ? 0 : item.font.face.glyphFor(Character.Space);
  const xAdvance = Math.round(width / item.scale);
  const space = {
    glyph,
    cluster: 0,
    xAdvance,
    yAdvance: 0,
    xOffset: 0,
    yOffset: 0,
    flags: 0,
    slice: undefined,
    place: 0,
  };
  return addedPiece(item, [item.start, item.end], glyph === 0 ? [] : [space], width);
}

/**
 * The hyphen at the end of a line: the word's own font's if it has one, and U+2010 rather than U+002D. It stands for
 * the text from `start` to `end`, which is a soft hyphen or nothing.
 */
export function hyphenPiece(shaped: ShapedText, start: number, end: number): Piece {
  const word = shaped.items[shaped.itemNumberAt(end - 1)];
  const { fonts, size } = word.style;
  const font = [word.font, ...fonts].find(({ face }) => face.glyphFor(Character.Hyphen) || face.glyphFor(0x2d));
  const item =
    font && font !== word.font
      ? { ...word, font, scale: size / font.yScale, reach: reachOf(font, size, word.shift, shaped.settings) }
      : word;
  const hyphen = item.font.face.glyphFor(Character.Hyphen) ? "\u2010" : "-";
  const glyphs = font ? shaped.shaper.insertion(item, hyphen) : [];
  const width = glyphs.reduce((sum, { xAdvance }) => sum + xAdvance, 0) * item.scale;
  return addedPiece(item, [start, end], glyphs, width, start === end ? hyphen : undefined);
}

/** From left to right. */
export function glyphRanges({ start, end, cut }: Piece, slice: ShapedSlice): GlyphRange[] {
  if (!cut) return [slice.range(start, end)];
  const ranges: GlyphRange[] = [];
  if (cut.head) ranges.push(cut.head);
  if (cut.bodyEnd > cut.bodyStart) ranges.push(slice.range(cut.bodyStart, cut.bodyEnd));
  if (cut.tail) ranges.push(cut.tail);
  return slice.run.direction === "rtl" ? ranges.reverse() : ranges;
}

/** The piece's own glyphs, from left to right and with their spacing. They may be changed. */
export function glyphsOf(shaped: ShapedText, piece: Piece): SetGlyph[] {
  if (piece.glyphs) return piece.glyphs;
  piece.glyphs = piece.slice ? copyGlyphs(glyphRanges(piece, piece.slice)) : [];
  if (isSpaced(piece.item)) addSpacing(piece.item, shaped.text, piece.glyphs);
  return piece.glyphs;
}
