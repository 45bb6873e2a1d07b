// A trial shapes one piece, or two, by the whole pipeline, and watches what the outcome depended on.
import { Dependency, Property, Steps } from "@x/buffer/bits";
import { allowSteps, isBackward, LimitError } from "@x/buffer/internal";
import { Value } from "../glyph-run.ts";
import { shapeSlice } from "../pipeline.ts";
import { mayHaveSequences } from "../text/emoji-sequences.ts";
import { LEAST_LIMIT } from "../text/text-input.ts";
import type { Workspace } from "../workspace.ts";
import { Piece, type PieceTable } from "./piece-table.ts";

/** Ties reach this far in a ligature such as "ffi". Text with longer ones is left to the pipeline. */
const MOST_MERGES = 3;
/** Keeps pieces well inside the limits that a text of nothing but these would meet. */
const MOST_GLYPHS = 48;
const MOST_OPERATIONS = 2048;

/** Shapes the text from `start` up to `end` into `buffer.trialRun`, and gives its `Dependency` bits. */
function runTrial(buffer: Workspace, { plan, font }: PieceTable, start: number, seam: number, end: number): number {
  const { start: outerStart, end: outerEnd, trialRun } = buffer;
  buffer.start = start;
  buffer.end = end;
  buffer.seam = seam;
  buffer.dependencies = Dependency.Tried;
  try {
    shapeSlice(buffer, plan, font, trialRun);
  } catch (error) {
    // In the whole text, the lookups that ran away may never start.
    if (!(error instanceof LimitError)) throw error;
    buffer.settleClusters();
    buffer.dependsOnWholeText();
  }
  buffer.start = outerStart;
  buffer.end = outerEnd;
  // A sequence may go on at either end. A mark at the start may be placed on a glyph before it.
  if (mayHaveSequences(buffer)) buffer.dependencies |= Dependency.Behind | Dependency.Ahead;
  if (buffer.has(0, Property.UnicodeMark | Property.Ignorable)) buffer.dependsOn(-1, 0);
  const isLarge = buffer.length > MOST_GLYPHS || buffer.operationsLeft < LEAST_LIMIT - MOST_OPERATIONS;
  // Each trial is allowed the steps of a call. One that draws on them must be the last for this text.
  const isCostly = (allowSteps(Steps.Call) as number) < Steps.Call;
  if (isLarge || isCostly || buffer.length === 0 || buffer.flagsEverywhere) buffer.dependsOnWholeText();
  buffer.seam = -1;
  return buffer.dependencies;
}

/** Keeps the outcome of the last trial as that of a piece. */
function keepPiece({ trialRun, dependencies }: Workspace, table: PieceTable, piece: number, start: number): void {
  const count = dependencies & Dependency.WholeText ? 0 : trialRun.length * Value.Count;
  table.setField(piece, Piece.Dependencies, dependencies);
  table.setField(piece, Piece.Values, table.dataLength);
  table.setField(piece, Piece.ValueCount, count);
  for (let index = 0; index < count; index++) table.append(trialRun.values[index] - clusterShift(index, start));
}

/** A piece's clusters count from its own start. */
function clusterShift(index: number, start: number): number {
  return index % Value.Count === Value.Cluster ? start : 0;
}

export function tryPiece(buffer: Workspace, table: PieceTable, piece: number, start: number, end: number): void {
  runTrial(buffer, table, start, end, end);
  keepPiece(buffer, table, piece, start);
}

/** Tries two pieces that meet at `seam`, and gives their entry for `table.pairs`. */
export function tryPair(
  buffer: Workspace,
  table: PieceTable,
  first: number,
  second: number,
  start: number,
  seam: number,
  end: number,
): number {
  const isTied = runTrial(buffer, table, start, seam, end) & (Dependency.Across | Dependency.WholeText);
  const address = isTied ? -1 : keepSeam(buffer, table, first, second, start, seam);
  if (address >= 0) return ~address;
  const merged = table.addPiece();
  const merges = table.field(first, Piece.Merges) + table.field(second, Piece.Merges) + 1;
  if (merges > MOST_MERGES) buffer.dependsOnWholeText();
  table.setField(merged, Piece.Merges, merges);
  keepPiece(buffer, table, merged, start);
  return merged;
}

/**
 * Keeps how the last trial differs from its two pieces set side by side, and gives the address; -1 if they differ in
 * more than positions and added flags. A seam is a list of an amount and the place of the value that it is added to,
 * counted from where the pieces meet in visual order. An amount of 0 ends it.
 */
function keepSeam(
  { trialRun }: Workspace,
  table: PieceTable,
  first: number,
  second: number,
  start: number,
  seam: number,
): number {
  const isForward = !isBackward(table.plan.direction);
  const left = isForward ? first : second;
  const leftCount = table.field(left, Piece.ValueCount);
  const count = table.field(first, Piece.ValueCount) + table.field(second, Piece.ValueCount);
  if (trialRun.length * Value.Count !== count) return -1;
  const address = table.dataLength;
  for (let index = 0; index < count; index++) {
    const place = index - leftCount;
    const isInFirst = place < 0 ? isForward : !isForward;
    const alone = table.data[table.field(isInFirst ? first : second, Piece.Values) + (place < 0 ? index : place)];
    const amount = (trialRun.values[index] - clusterShift(index, isInFirst ? start : seam) - alone) | 0;
    const value = index % Value.Count;
    if (amount === 0) continue;
    if (value <= Value.Cluster || (value === Value.Flags && amount < 0)) return -1;
    table.append(amount);
    table.append(place);
  }
  if (table.dataLength === address) return 0;
  table.append(0);
  return address;
}
