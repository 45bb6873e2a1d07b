// Tries the priorities of JSTF in turn. Each stands alone, so a line takes one: the first that can fill it, or else the
// one that comes nearest.
import type { JstfSuggestion } from "@x/otl-tables";
import { fits } from "../lines/line-content.ts";
import { glyphsOf } from "../lines/pieces.ts";
import type { Piece } from "../lines/types.ts";
import { copyGlyphs, type SetGlyph } from "../shaping/shaped-slice.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { addSpacing, isSpaced } from "../shaping/spacing.ts";
import { visualOrder } from "../text/bidi/levels.ts";
import { lookupChangesOf } from "./jstf-lookups.ts";
import { type Maximum, maximumsOf } from "./jstf-maximums.ts";
import { prioritiesOf } from "./jstf-table.ts";
import { lettersOf, moveLetter, noteGrowth, sum, unitRounder, widenLetter } from "./letters.ts";
import type { LooseLine } from "./types.ts";

/** Each may shape the line again, by a plan of its own. */
const MOST_PRIORITIES = 16;

/** A piece as one priority sets it. */
interface Setting {
  readonly piece: Piece;
  readonly glyphs: SetGlyph[];
  /** How much wider the lookups that were turned on and off have made it. */
  readonly gain: number;
  readonly maximums: readonly Maximum[];
}

/** A line as one priority sets it, and the least and the most by which that widens it. */
interface Trial {
  readonly settings: readonly Setting[];
  readonly least: number;
  readonly most: number;
}

const roomOf = ({ advance, letter }: Maximum): number => advance * letter.piece.item.scale;

function reshaped(shaped: ShapedText, piece: Piece, suggestion: JstfSuggestion, level: number): SetGlyph[] {
  const changes = lookupChangesOf(suggestion, level);
  if (!changes) return glyphsOf(shaped, piece);
  const { item, start, end } = piece;
  const glyphs = copyGlyphs([shaped.shaper.shape(item, start, end, changes).range(start, end)]);
  if (isSpaced(item)) addSpacing(item, shaped.text, glyphs);
  return glyphs;
}

function setPiece(shaped: ShapedText, piece: Piece, level: number, isRightmost: boolean): Setting {
  const { extension } = prioritiesOf(piece.item)[level];
  const glyphs = reshaped(shaped, piece, extension, level);
  const unitsOf = (list: readonly SetGlyph[]): number => sum(list, ({ xAdvance }) => xAdvance);
  const gain = (unitsOf(glyphs) - unitsOf(glyphsOf(shaped, piece))) * piece.item.scale;
  // Room after the line's last glyph would leave its edge ragged.
  const edge = isRightmost ? glyphs.at(-1) : undefined;
  const maximums = maximumsOf(extension, lettersOf(piece, glyphs)).map((maximum) =>
    maximum.letter.glyphs.at(-1) === edge ? { ...maximum, advance: Math.min(maximum.advance, maximum.x) } : maximum,
  );
  return { piece, glyphs, gain, maximums };
}

function tryPriority({ shaped }: LooseLine, pieces: readonly Piece[], level: number, rightmost: Piece): Trial {
  const settings = pieces.map((piece) => setPiece(shaped, piece, level, piece === rightmost));
  const least = sum(settings, ({ gain }) => gain);
  const room = sum(settings, ({ maximums }) => sum(maximums, roomOf));
  return { settings, least, most: least + Math.max(0, room) };
}

function choosePriority(line: LooseLine): Trial | undefined {
  let pieces = line.pieces;
  let best: Trial | undefined;
  for (let level = 0; level < MOST_PRIORITIES && !fits(line.slack, best?.most ?? 0); level++) {
    pieces = pieces.filter(({ item, slice }) => slice && level < prioritiesOf(item).length);
    if (pieces.length === 0) break;
    const trial = tryPriority(line, pieces, level, visualOrder(line.pieces)[line.pieces.length - 1]);
    if (fits(trial.least, line.slack) && trial.most > (best?.most ?? 0)) best = trial;
  }
  return best;
}

export function followPriorities(line: LooseLine): void {
  const trial = choosePriority(line);
  if (!trial) return;
  const { settings, least, most } = trial;
  const share = most > least ? Math.min(1, Math.max(0, line.slack - least) / (most - least)) : 0;
  const toUnits = unitRounder();
  for (const { piece, glyphs, gain, maximums } of settings) {
    piece.glyphs = glyphs;
    noteGrowth(line, piece, gain);
    for (const maximum of maximums) {
      const units = toUnits(roomOf(maximum) * share, piece);
      moveLetter(maximum.letter, Math.round(maximum.x * share), Math.round(maximum.y * share));
      widenLetter(maximum.letter, units);
      noteGrowth(line, piece, units * piece.item.scale);
    }
  }
}
