// Shares room among letters by the limits and priorities of `just`.
import { emOf, fillerOf, longestFill } from "./just-actions.ts";
import type { RuledLetter } from "./just-table.ts";
import { sum } from "./letters.ts";

/** Room on a letter's left or top, and on its right or bottom. */
export interface Growth {
  before: number;
  after: number;
}

/** Where the letters lie in their line, and what they may do. */
export interface Circumstances {
  readonly startsLine: boolean;
  readonly endsLine: boolean;
  readonly mayAddGlyphs: boolean;
}

/** The most that a letter may take. Of an unlimited one, only the proportion of the two sides counts. */
interface Claim extends Growth {
  readonly index: number;
  readonly letter: RuledLetter;
  readonly priority: number;
  readonly isUnlimited: boolean;
}

const total = ({ before, after }: Growth): number => before + after;

/** No room is added outside the line's first and last letters. An added glyph has all of its letter's room. */
function claimOf(letters: readonly RuledLetter[], index: number, circumstances: Circumstances): Claim[] {
  const letter = letters[index];
  const { limit, piece } = letter;
  const addsGlyphs = fillerOf(letter) !== undefined;
  if (!limit || (addsGlyphs && !circumstances.mayAddGlyphs)) return [];
  const { priority, isUnlimited } = limit;
  let [before, after] = [limit.before, limit.after].map((ems) => Math.max(0, ems) * emOf(piece));
  if (isUnlimited && before + after === 0) after = 1;
  if (addsGlyphs) [before, after] = [0, before + after];
  if (index === 0 && circumstances.startsLine) before = 0;
  if (index === letters.length - 1 && circumstances.endsLine) after = 0;
  return before + after > 0 ? [{ index, letter, before, after, priority, isUnlimited }] : [];
}

/** Unlimited letters share all the room equally. Without any, each letter takes the same part of its limit. */
function serve(claims: readonly Claim[], room: number, growths: Growth[]): number {
  const unlimited = claims.filter(({ isUnlimited }) => isUnlimited);
  const part = Math.min(1, room / sum(claims, total));
  return sum(unlimited.length > 0 ? unlimited : claims, (claim) => {
    const filler = fillerOf(claim.letter);
    const wanted = claim.isUnlimited ? room / unlimited.length : total(claim) * part;
    const length = filler === undefined ? wanted : Math.min(wanted, longestFill(claim.letter, filler));
    const before = (length * claim.before) / total(claim);
    growths[claim.index] = { before, after: length - before };
    return length;
  });
}

/** For each letter, from left to right. A priority gets only what those before it could not take. */
export function shareRoom(letters: readonly RuledLetter[], room: number, circumstances: Circumstances): Growth[] {
  const growths = letters.map(() => ({ before: 0, after: 0 }));
  const claims = letters.flatMap((_, index) => claimOf(letters, index, circumstances));
  let left = room;
  for (const turn of [...new Set(claims.map(({ priority }) => priority))].sort((a, b) => a - b)) {
    const served = claims.filter(({ priority }) => priority === turn);
    if (left > room * 1e-9) left -= serve(served, left, growths);
  }
  return growths;
}
