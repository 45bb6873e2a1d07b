// Cuts a text into pieces that act on their neighbours only through seams.
import { Dependency, Joins, Property } from "@x/buffer/bits";
import { withRoom } from "@x/buffer/internal";
import { characterProperties } from "@x/unicode/internal";
import { isEmojiModifier } from "../text/emoji-sequences.ts";
import { codePointAt } from "../text/text-input.ts";
import type { Workspace } from "../workspace.ts";
import { Piece, type PieceTable } from "./piece-table.ts";
import { tryPair, tryPiece } from "./trials.ts";

/** The integers of each piece of a text in `Workspace.chain`. */
export enum Link {
  Piece,
  /** Where it starts in the text. */
  Start,
  /** The address of the seam between it and the piece before. */
  Seam,
  Count,
}

/** An entry of `PieceTable.characters`. Its low bits are those of `Joins`. */
enum Character {
  /** No cut is made before it. */
  Extends = 32,
  /** None is made after it: it is a virama or a joiner, and a trial would only find a tie. */
  Binds = 64,
  PieceShift = 7,
}

const VIRAMA_ORDER = 9;
/** In UTF-16 code units. */
const LONGEST_GRAPHEME = 24;
/** What a trial costs beside its characters, counted as characters. */
const TRIAL_COST = 6;

/** Fills `buffer.chain`, as far as it can. False if the text must go through the pipeline. */
export function cutIntoPieces(buffer: Workspace, table: PieceTable): boolean {
  const { text, start, end } = buffer;
  buffer.chain = withRoom(buffer.chain, (end - start) * Link.Count);
  buffer.chainLength = 0;
  const following = contextAt(text, end, table);
  let previous = contextAt(text, start - 1, table);
  let codePoint = codePointAt(text, start, end);
  let next = characterOf(codePoint, table);
  if ((previous | following) & Joins.Transparent || next & Character.Extends) return false;
  for (let offset = start; offset < end; ) {
    const pieceStart = offset;
    let joins = previous & Joins.Next && next & Joins.Previous;
    let piece = next >> Character.PieceShift;
    for (;;) {
      const character = next;
      if (!(character & Joins.Transparent)) previous = character;
      offset += codePoint > 0xffff ? 2 : 1;
      if (offset < end) codePoint = codePointAt(text, offset, end);
      next = offset < end ? characterOf(codePoint, table) : following;
      if (offset === end || !(next & Character.Extends || character & Character.Binds)) break;
      if (offset - pieceStart >= LONGEST_GRAPHEME) return false;
      piece = extend(piece, next >> Character.PieceShift, table);
    }
    if (next === 0 && offset < end) return false;
    if (previous & Joins.Next && next & Joins.Previous) joins |= Joins.Next;
    if (joins !== 0) piece = extend(piece, joins, table);
    if (!addToChain(buffer, table, piece, pieceStart, offset)) return false;
  }
  return true;
}

/** How the code unit beside the slice joins. For half of a character, as for a transparent one, that takes a search. */
function contextAt(text: string, offset: number, { plan }: PieceTable): number {
  const { joiningTypeOf } = plan.hooks;
  if (!joiningTypeOf || offset < 0 || offset >= text.length) return 0;
  const unit = text.charCodeAt(offset);
  return (unit & 0xf800) === 0xd800 ? Joins.Transparent : joiningTypeOf(unit);
}

/** 0 if it is new, and nothing may be learnt now. */
function characterOf(codePoint: number, table: PieceTable): number {
  const found = table.characters.find(codePoint);
  return found === 0 ? addCharacter(codePoint, table) : table.characters.entries[found];
}

function addCharacter(codePoint: number, table: PieceTable): number {
  if (!table.mayLearn(1)) return 0;
  const properties = characterProperties(codePoint);
  let character = (table.addPiece() << Character.PieceShift) | (table.plan.hooks.joiningTypeOf?.(codePoint) ?? 0);
  const isMarkLike = properties & (Property.Continuation | Property.Ignorable) || character & Joins.Transparent;
  if (isMarkLike || isEmojiModifier(codePoint)) character |= Character.Extends;
  const isVirama = (properties & Property.MarkOrderMask) === VIRAMA_ORDER << Property.MarkOrderShift;
  if (isVirama || properties & Property.Joiner) character |= Character.Binds;
  table.characters.add(codePoint, character);
  return character;
}

/** The piece that is `piece` with a character or a way of joining added; 0 if it is unknown. */
function extend(piece: number, addition: number, table: PieceTable): number {
  const { pairs } = table;
  const key = (piece << 16) | addition;
  const found = pairs.find(key);
  if (found === 0 && (piece === 0 || addition === 0 || !table.mayLearn(1))) return 0;
  const address = found || pairs.add(key, table.addPiece());
  return pairs.entries[address];
}

/** Adds a piece to the chain, and merges it with those before for as long as they are tied. */
function addToChain(buffer: Workspace, table: PieceTable, added: number, addedStart: number, end: number): boolean {
  const { chain } = buffer;
  const { pairs } = table;
  if (added === 0) return false;
  if (table.field(added, Piece.Dependencies) === 0) {
    if (!table.mayLearn(TRIAL_COST + end - addedStart)) return false;
    tryPiece(buffer, table, added, addedStart, end);
  }
  let piece = added;
  let start = addedStart;
  let seam = 0;
  let length = buffer.chainLength;
  for (;;) {
    const dependencies = table.field(piece, Piece.Dependencies);
    if (dependencies & Dependency.WholeText) return false;
    if (length === 0) break;
    const before = chain[length - Link.Count + Link.Piece];
    if (!(dependencies & Dependency.Behind || table.field(before, Piece.Dependencies) & Dependency.Ahead)) break;
    const beforeStart = chain[length - Link.Count + Link.Start];
    const key = (before << 16) | piece;
    let found = pairs.find(key);
    if (found === 0) {
      if (!table.mayLearn(TRIAL_COST + end - beforeStart)) return false;
      found = pairs.add(key, tryPair(buffer, table, before, piece, beforeStart, start, end));
    }
    const outcome = pairs.entries[found];
    if (outcome < 0) {
      seam = ~outcome;
      break;
    }
    piece = outcome;
    start = beforeStart;
    length -= Link.Count;
  }
  chain[length + Link.Piece] = piece;
  chain[length + Link.Start] = start;
  chain[length + Link.Seam] = seam;
  buffer.chainLength = length + Link.Count;
  return true;
}
