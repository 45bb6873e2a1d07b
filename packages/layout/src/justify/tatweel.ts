// Lengthens joined words with the font's own stroke.
import { fits } from "../lines/line-content.ts";
import { glyphsOf } from "../lines/pieces.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import { type Join, joinsOf } from "./joins.ts";
import { noteGrowth } from "./letters.ts";
import type { LooseLine } from "./types.ts";

/** In ems. A word grows by no more than this while there are gaps to take the rest. */
const LONGEST_ELONGATION = 1;
const MOST_STROKES = 64;

/** A join, and the strokes that it has been given, from left to right. */
interface Elongation extends Join {
  readonly added: SetGlyph[];
  length: number;
}

function addStroke(line: LooseLine, join: Elongation, stroke: SetGlyph, xAdvance = stroke.xAdvance): void {
  const length = xAdvance * join.piece.item.scale;
  const { cluster, flags } = join.before;
  join.added.unshift({ ...stroke, xAdvance, cluster, flags, slice: undefined });
  join.length += length;
  noteGrowth(line, join.piece, length);
}

/** The longest that is within a word's fair share of the room, or else the shortest, if there is room for that. */
function nextStroke(line: LooseLine, { piece, strokes, length }: Elongation, share: number): SetGlyph | undefined {
  const { scale, style } = piece.item;
  const room = Math.min(line.slack, line.hasGaps ? LONGEST_ELONGATION * style.size - length : Infinity);
  const stroke = strokes.find(({ xAdvance }) => xAdvance * scale <= Math.min(room, share)) ?? strokes.at(-1);
  return stroke && fits(stroke.xAdvance * scale, room) ? stroke : undefined;
}

/** Each word in turn gets one more, for as long as there is room. */
function dealStrokes(line: LooseLine, joins: readonly Elongation[]): void {
  for (let round = 1, before = Infinity; round <= MOST_STROKES && line.slack < before; round++) {
    before = line.slack;
    for (const join of joins) {
      const stroke = nextStroke(line, join, before / joins.length);
      if (stroke) addStroke(line, join, stroke);
    }
  }
}

export function elongateWords(line: LooseLine): void {
  const { shaped } = line;
  if (!shaped.settings.tatweel) return;
  const joins = line.pieces
    .flatMap((piece) => joinsOf(shaped, piece))
    .map(({ piece, left, before, strokes }): Elongation => ({ piece, left, before, strokes, added: [], length: 0 }));
  dealStrokes(line, joins);
  // With no gap to take the rest, one more stroke overlaps its neighbour.
  const last = line.hasGaps ? undefined : joins.find(({ added }) => added.length > 0);
  const rest = last ? Math.floor(line.slack / last.piece.item.scale + 1e-6) : 0;
  const shortest = last?.strokes.at(-1);
  if (last && shortest && rest > 0) addStroke(line, last, shortest, Math.min(rest, shortest.xAdvance));
  const added = new Map(joins.map((join) => [join.left, join.added]));
  for (const piece of new Set(joins.map((join) => join.piece))) {
    piece.glyphs = glyphsOf(shaped, piece).flatMap((glyph) => [glyph, ...(added.get(glyph) ?? [])]);
  }
}
