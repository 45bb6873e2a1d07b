// Lengthens joined words with the font's tatweel, at the joins that the shaper found safe.
import { GlyphFlag } from "@x/buffer/bits";
import type { ShapedGlyph } from "@x/core";
import { canHang, isWordSeparator } from "../text/characters.ts";
import type { Piece } from "./line-content.ts";
import { Insertion, type ShapedText } from "./shaped-text.ts";

/** The other joining scripts lengthen their words with other characters. */
const SCRIPTS = ["Arab", "Syrc"];
/** In ems. A word grows by no more than this while there are spaces to take the rest. */
const LONGEST_ELONGATION = 1;
const MOST_TATWEELS = 64;

/** A place for tatweels, and those that it has been given. */
interface Join {
  readonly piece: Piece;
  /** The glyph on its left. */
  readonly left: ShapedGlyph;
  readonly tatweel: ShapedGlyph;
  readonly added: ShapedGlyph[];
}

/** The last safe join of each word, which is its leftmost. */
function joinsOf(shaped: ShapedText, piece: Piece): Join[] {
  const { item, glyphs } = piece;
  if (item.direction !== "rtl" || !SCRIPTS.includes(item.script)) return [];
  const [tatweel, extra] = shaped.insertion(item, Insertion.Tatweel);
  if (!tatweel || extra || tatweel.glyph === 0 || tatweel.xAdvance <= 0) return [];
  const joins: Join[] = [];
  let wordHasJoin = false;
  for (let index = 1; index < glyphs.length; index++) {
    const left = glyphs[index - 1];
    const { cluster } = glyphs[index];
    const unit = shaped.text.charCodeAt(left.cluster);
    if (canHang(unit) || isWordSeparator(unit)) wordHasJoin = false;
    if (wordHasJoin || cluster === left.cluster || !(left.flags & GlyphFlag.SafeToInsertTatweel)) continue;
    // A tatweel belongs to the letter before it.
    joins.push({ piece, left, tatweel: { ...tatweel, cluster, flags: glyphs[index].flags }, added: [] });
    wordHasJoin = true;
  }
  return joins;
}

/** Takes up as much of `slack` as it can, and gives what is left. */
export function elongateWords(shaped: ShapedText, pieces: Piece[], slack: number, hasSpaces: boolean): number {
  const joins = pieces.flatMap((piece) => joinsOf(shaped, piece));
  const longest = hasSpaces ? LONGEST_ELONGATION * shaped.settings.size : Infinity;
  const widthOf = ({ piece }: Join, units: number): number => units * shaped.scaleOf(piece.item.font);
  let left = slack;
  const add = (join: Join, xAdvance: number): void => {
    join.added.unshift({ ...join.tatweel, xAdvance });
    join.piece.width += widthOf(join, xAdvance);
    left -= widthOf(join, xAdvance);
  };
  for (let round = 1, before = Infinity; round <= MOST_TATWEELS && left < before; round++) {
    before = left;
    for (const join of joins) {
      const width = widthOf(join, join.tatweel.xAdvance);
      if (width <= left && width * round <= longest) add(join, join.tatweel.xAdvance);
    }
  }
  // With no space to take the rest, one more tatweel overlaps its neighbour.
  const last = hasSpaces ? undefined : joins.find(({ added }) => added.length > 0);
  const rest = last ? Math.floor(left / widthOf(last, 1)) : 0;
  if (last && rest > 0) add(last, Math.min(rest, last.tatweel.xAdvance));
  const added = new Map(joins.map((join) => [join.left, join.added]));
  for (const piece of new Set(joins.map((join) => join.piece))) {
    piece.glyphs = piece.glyphs.flatMap((glyph) => [glyph, ...(added.get(glyph) ?? [])]);
  }
  return left;
}
