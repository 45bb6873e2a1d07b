// Stretches the text of fonts that have Apple's `just` table, as that table says.
import { fits } from "../lines/line-content.ts";
import type { Piece } from "../lines/types.ts";
import { visualOrder } from "../text/bidi/levels.ts";
import { isWordSeparator } from "../text/characters.ts";
import { gapsOf } from "./gaps.ts";
import { fill, fillerOf, replacementFor } from "./just-actions.ts";
import { type Circumstances, type Growth, shareRoom } from "./just-limits.ts";
import { justTableOf, type RuledLetter, ruledLettersOf } from "./just-table.ts";
import { moveAlong, noteGrowth, sum, unitRounder, widenLetter } from "./letters.ts";
import type { LooseLine } from "./types.ts";

/** After each round of replacing glyphs, the room is shared anew. */
const MOST_ROUNDS = 8;

/** The text that follows the table, and the room that it is to take. */
interface Stretch extends Circumstances {
  letters: RuledLetter[];
  room: number;
}

/** Replaces the letters whose turn it is, of those that have too much room. Says whether there were any. */
function replaceLetters(line: LooseLine, stretch: Stretch): boolean {
  const growths = shareRoom(stretch.letters, stretch.room, stretch);
  const offers = stretch.letters.map((letter, index) => {
    const offer = replacementFor(letter, growths[index].before + growths[index].after);
    return offer && fits(offer.gain, stretch.room) ? offer : undefined;
  });
  if (!offers.some(Boolean)) return false;
  const turn = offers.reduce((lowest, offer) => Math.min(lowest, offer?.order ?? Infinity), Infinity);
  stretch.letters = stretch.letters.flatMap((letter, index) => {
    const offer = offers[index];
    if (offer?.order !== turn || !fits(offer.gain, stretch.room)) return letter;
    stretch.room -= offer.gain;
    noteGrowth(line, letter.piece, offer.gain);
    return offer.letters;
  });
  return true;
}

function growLetter(line: LooseLine, letter: RuledLetter, { before }: Growth, units: number): void {
  const { piece, base } = letter;
  const filler = fillerOf(letter);
  noteGrowth(line, piece, units * piece.item.scale);
  if (filler !== undefined) {
    fill(letter, filler, units);
    return;
  }
  widenLetter(letter, units);
  // A space has no ink to move.
  if (isWordSeparator(line.shaped.text.charCodeAt(base.cluster))) return;
  moveAlong(letter, Math.min(units, Math.round(before / piece.item.scale)));
}

function stretchPieces(line: LooseLine, pieces: readonly Piece[], room: number): void {
  const { shaped } = line;
  const ordered = visualOrder(line.pieces);
  const stretch: Stretch = {
    letters: ordered.flatMap((piece) => (justTableOf(piece) ? ruledLettersOf(shaped, piece) : [])),
    room,
    startsLine: justTableOf(ordered[0]) !== undefined,
    endsLine: justTableOf(ordered[ordered.length - 1]) !== undefined,
    mayAddGlyphs: shaped.settings.tatweel,
  };
  for (let round = 0; round < MOST_ROUNDS; round++) if (!replaceLetters(line, stretch)) break;
  const toUnits = unitRounder();
  for (const piece of pieces) piece.glyphs = [];
  for (const [index, growth] of shareRoom(stretch.letters, stretch.room, stretch).entries()) {
    const letter = stretch.letters[index];
    const units = toUnits(growth.before + growth.after, letter.piece);
    if (units > 0) growLetter(line, letter, growth, units);
    for (const glyph of letter.glyphs) letter.piece.glyphs?.push(glyph);
  }
}

/** Whether a table lets anything on the line grow but its spaces. */
export function justRulesLetters({ shaped, pieces }: LooseLine): boolean {
  const isRuled = ({ limit, base }: RuledLetter): boolean =>
    limit !== undefined && !isWordSeparator(shaped.text.charCodeAt(base.cluster));
  return pieces.some((piece) => justTableOf(piece) && ruledLettersOf(shaped, piece).some(isRuled));
}

/** Beside other fonts that have spaces to stretch, the table's text takes the share of the room that its width has. */
export function followJust(line: LooseLine): void {
  const own = line.pieces.filter(justTableOf);
  if (own.length === 0) return;
  const others = line.pieces.filter((piece) => !justTableOf(piece));
  const isShared = gapsOf(line.shaped, others).length > 0;
  const [ownWidth, otherWidth] = [own, others].map((pieces) => sum(pieces, ({ width }) => Math.max(0, width)));
  const share = isShared && otherWidth > 0 ? ownWidth / (ownWidth + otherWidth) : 1;
  stretchPieces(line, own, line.slack * share);
  if (share < 1) line.pieces = others;
}
