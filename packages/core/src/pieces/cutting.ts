// Cuts a text into graphemes, which are the pieces that it starts with.
import { Joins, Property } from "@x/buffer/bits";
import { withRoom } from "@x/buffer/internal";
import { characterProperties } from "@x/unicode/internal";
import { isEmojiModifier } from "../text/emoji-sequences.ts";
import { codePointAt } from "../text/text-input.ts";
import type { Workspace } from "../workspace.ts";
import { Link, type PieceTable } from "./piece-table.ts";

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

/** Fills `buffer.chain`, and gives its length; 0 if the text must go through the pipeline. */
export function cutIntoGraphemes(buffer: Workspace, table: PieceTable): number {
  const { text, start, end } = buffer;
  const { characters } = table;
  const chain = withRoom(buffer.chain, (end - start + 1) * Link.Count);
  buffer.chain = chain;
  const following = contextAt(text, end, table);
  // The last character that is not transparent to joining.
  let joining = contextAt(text, start - 1, table);
  if ((joining | following) & Joins.Transparent) return 0;
  let previous = 0;
  let link = -Link.Count;
  for (let offset = start; offset < end; ) {
    const codePoint = codePointAt(text, offset, end);
    let character = characters.get(codePoint);
    if (character < 0) character = addCharacter(codePoint, table);
    let piece = character >> Character.PieceShift;
    if ((character & Character.Extends) !== 0 || (previous & Character.Binds) !== 0) {
      if (link < 0 || offset - chain[link + Link.Start] >= LONGEST_GRAPHEME) return 0;
      piece = extend(chain[link + Link.Piece], piece, table);
    } else {
      if (areJoined(joining, character)) {
        piece += Joins.Previous;
        if (link >= 0) chain[link + Link.Piece] += Joins.Next;
      }
      link += Link.Count;
      chain[link + Link.Start] = offset;
    }
    if (piece === 0) return 0;
    chain[link + Link.Piece] = piece;
    if ((character & Joins.Transparent) === 0) joining = character;
    previous = character;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  if (areJoined(joining, following)) chain[link + Link.Piece] += Joins.Next;
  link += Link.Count;
  chain[link + Link.Start] = end;
  return link;
}

function areJoined(first: number, second: number): boolean {
  return (first & Joins.Next) !== 0 && (second & Joins.Previous) !== 0;
}

/** How the code unit beside the slice joins. For half of a character, as for a transparent one, that takes a search. */
function contextAt(text: string, offset: number, { plan }: PieceTable): number {
  const { joiningTypeOf } = plan.hooks;
  if (joiningTypeOf === undefined || offset < 0 || offset >= text.length) return 0;
  const unit = text.charCodeAt(offset);
  return (unit & 0xf800) === 0xd800 ? Joins.Transparent : joiningTypeOf(unit);
}

/** 0 if nothing may be learnt now. */
function addCharacter(codePoint: number, table: PieceTable): number {
  if (!table.mayLearn(1)) return 0;
  const properties = characterProperties(codePoint);
  let character = (table.addGrapheme() << Character.PieceShift) | (table.plan.hooks.joiningTypeOf?.(codePoint) ?? 0);
  const isMarkLike = properties & (Property.Continuation | Property.Ignorable) || character & Joins.Transparent;
  if (isMarkLike || isEmojiModifier(codePoint)) character |= Character.Extends;
  const isVirama = (properties & Property.MarkOrderMask) === VIRAMA_ORDER << Property.MarkOrderShift;
  if (isVirama || properties & Property.Joiner) character |= Character.Binds;
  return table.characters.set(codePoint, character);
}

/** The piece that is `piece` with a character added; 0 if it is unknown. */
function extend(piece: number, addition: number, table: PieceTable): number {
  const key = (piece << 16) | addition;
  const known = table.extensions.get(key);
  if (known >= 0) return known;
  return addition !== 0 && table.mayLearn(1) ? table.extensions.set(key, table.addGrapheme()) : 0;
}
