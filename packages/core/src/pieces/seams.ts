// Finds the seam between each two pieces of a chain, and merges those that are tied.
import { Dependency } from "@x/buffer/bits";
import type { Workspace } from "../workspace.ts";
import { Link, Outcome, Piece, type PieceTable } from "./piece-table.ts";
import { tryPair, tryPiece } from "./trials.ts";

/** What a trial costs beside its characters, counted as characters. */
const TRIAL_COST = 6;

/** Gives the length of the chain that is left; 0 if the text must go through the pipeline. */
export function findSeams(buffer: Workspace, table: PieceTable, length: number): number {
  const { chain } = buffer;
  let kept = 0;
  for (let link = 0, before = 0; link < length; link += Link.Count, kept += Link.Count) {
    const piece = chain[link + Link.Piece];
    if (kept < link) {
      chain[kept + Link.Piece] = piece;
      chain[kept + Link.Start] = chain[link + Link.Start];
    }
    const outcome = outcomeOf(table, before, piece);
    if (outcome >= Outcome.Seam) {
      chain[kept + Link.Seam] = outcome - Outcome.Seam;
      before = piece;
    } else {
      kept = settle(buffer, table, kept, chain[link + Link.Count + Link.Start]);
      if (kept < 0) return 0;
      before = chain[kept + Link.Piece];
    }
  }
  return kept;
}

/** What comes of a piece and the one before it, if any; less than 0 if that is not known, or depends on the whole text. */
function outcomeOf(table: PieceTable, before: number, piece: number): number {
  const known = table.pairs.get((before << 16) | piece);
  if (known >= 0) return known;
  const dependencies = table.field(piece, Piece.Dependencies);
  if ((dependencies & (Dependency.Tried | Dependency.WholeText)) !== Dependency.Tried) return -1;
  const looks = (table.field(before, Piece.Dependencies) & Dependency.Ahead) | (dependencies & Dependency.Behind);
  return before === 0 || looks === 0 ? Outcome.Seam : -1;
}

/**
 * Learns what is missing of the last link, whose piece reaches to `end`, and merges it with those before for as long as
 * they are tied. Gives the link that is then the last, or -1.
 */
function settle(buffer: Workspace, table: PieceTable, last: number, end: number): number {
  const { chain } = buffer;
  for (let link = last; ; ) {
    const outcome = outcomeOf(table, link && chain[link - Link.Count + Link.Piece], chain[link + Link.Piece]);
    if (outcome >= Outcome.Seam) {
      chain[link + Link.Seam] = outcome - Outcome.Seam;
      return link;
    }
    if (outcome >= 0) {
      link -= Link.Count;
      chain[link + Link.Piece] = outcome;
    } else if (!learn(buffer, table, link, end)) {
      return -1;
    }
  }
}

/** Tries a link's piece, or if that is known, the piece with the one before. Tells whether it could. */
function learn(buffer: Workspace, table: PieceTable, link: number, end: number): boolean {
  const { chain } = buffer;
  const piece = chain[link + Link.Piece];
  const dependencies = table.field(piece, Piece.Dependencies);
  if (dependencies & Dependency.WholeText) return false;
  const first = dependencies === 0 ? link : link - Link.Count;
  const start = chain[first + Link.Start];
  if (!table.mayLearn(TRIAL_COST + end - start)) {
    // The seams that were known on the way show that learning gets somewhere.
    table.credit += link / Link.Count / 2;
    return false;
  }
  if (dependencies === 0) tryPiece(buffer, table, piece, start, end);
  else tryPair(buffer, table, chain[first + Link.Piece], piece, start, chain[link + Link.Start], end);
  return true;
}
