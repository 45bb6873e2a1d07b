// Lengthens joined words with the font's own stroke.
import { glyphsOf } from "../lines/pieces.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import { type Join, joinsOf } from "./joins.ts";
import type { LooseLine } from "./types.ts";

/** In ems. A word grows by no more than this while there are gaps to take the rest. */
const LONGEST_ELONGATION = 1;
const MOST_STROKES = 64;

/** A join, and the strokes that it has been given, from left to right. */
interface Elongation extends Join {
  readonly added: SetGlyph[];
}

function addStroke(line: LooseLine, { piece, stroke, added }: Elongation, xAdvance: number): void {
  added.unshift({ ...stroke, xAdvance });
  piece.width += xAdvance * piece.item.scale;
  line.slack -= xAdvance * piece.item.scale;
}

/** Each word in turn gets one more, for as long as there is room. */
function dealStrokes(line: LooseLine, joins: readonly Elongation[]): void {
  for (let round = 1, before = Infinity; round <= MOST_STROKES && line.slack < before; round++) {
    before = line.slack;
    for (const join of joins) {
      const { scale, style } = join.piece.item;
      const width = join.stroke.xAdvance * scale;
      const isTooLong = line.hasGaps && width * round > LONGEST_ELONGATION * style.size;
      if (width <= line.slack && !isTooLong) addStroke(line, join, join.stroke.xAdvance);
    }
  }
}

export function elongateWords(line: LooseLine): void {
  const { shaped } = line;
  if (!shaped.settings.tatweel) return;
  const joins = line.pieces
    .flatMap((piece) => joinsOf(shaped, piece))
    .map((join): Elongation => ({ ...join, added: [] }));
  dealStrokes(line, joins);
  // With no gap to take the rest, one more stroke overlaps its neighbour.
  const last = line.hasGaps ? undefined : joins.find(({ added }) => added.length > 0);
  const rest = last ? Math.floor(line.slack / last.piece.item.scale) : 0;
  if (last && rest > 0) addStroke(line, last, Math.min(rest, last.stroke.xAdvance));
  const added = new Map(joins.map((join) => [join.left, join.added]));
  for (const piece of new Set(joins.map((join) => join.piece))) {
    piece.glyphs = glyphsOf(shaped, piece).flatMap((glyph) => [glyph, ...(added.get(glyph) ?? [])]);
  }
}
