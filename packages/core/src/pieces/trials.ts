// A trial shapes one piece, or two, by the whole pipeline, and watches what the outcome depended on.
import { Dependency, Property, Steps } from "@x/buffer/bits";
import { allowSteps, isBackward, LimitError } from "@x/buffer/internal";
import { type Run, Value } from "../glyph-run.ts";
import { shapeSlice } from "../pipeline.ts";
import { mayHaveSequences } from "../text/emoji-sequences.ts";
import { LEAST_LIMIT } from "../text/text-input.ts";
import type { Workspace } from "../workspace.ts";
import { Outcome, Piece, type PieceTable, Seam } from "./piece-table.ts";

/** Ties reach this far in a ligature such as "ffi". Text with longer ones is left to the pipeline. */
const MOST_MERGES = 3;
/** Keeps pieces well inside the limits that a text of nothing but these would meet. */
const MOST_GLYPHS = 48;
const MOST_OPERATIONS = 2048;
const LARGEST_POSITION = 1 << 14;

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
  if (isLarge || isCostly || !fitsTable(trialRun) || buffer.length === 0 || buffer.flagsEverywhere)
    buffer.dependsOnWholeText();
  buffer.seam = -1;
  return buffer.dependencies;
}

/** Whether its positions, and the differences between such, fit in the 16 bits of `PieceTable.data`. */
function fitsTable({ values, length }: Run): boolean {
  for (let index = 0; index < length * Value.Count; index++) {
    if (index % Value.Count > Value.Cluster && Math.abs(values[index]) >= LARGEST_POSITION) return false;
  }
  return true;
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

/** Tries two pieces that meet at `seam`, and keeps their `Outcome`. */
export function tryPair(
  buffer: Workspace,
  table: PieceTable,
  first: number,
  second: number,
  start: number,
  seam: number,
  end: number,
): void {
  const isTied = runTrial(buffer, table, start, seam, end) & (Dependency.Across | Dependency.WholeText);
  const address = isTied ? -1 : keepSeam(buffer, table, first, second, start, seam);
  const outcome = table.pairs.set((first << 16) | second, address < 0 ? table.addPiece() : Outcome.Seam + address);
  if (address >= 0) return;
  const merges = table.field(first, Piece.Merges) + table.field(second, Piece.Merges) + 1;
  if (merges > MOST_MERGES) buffer.dependsOnWholeText();
  table.setField(outcome, Piece.Merges, merges);
  keepPiece(buffer, table, outcome, start);
}

/**
 * Keeps how the last trial differs from its two pieces set side by side, and gives the address; -1 if they differ in
 * more than positions and added flags. Places count from where the pieces meet in visual order.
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
  table.append(0);
  table.append(0);
  let changes = 0;
  for (let index = 0; index < count; index++) {
    const place = index - leftCount;
    const isInFirst = place < 0 ? isForward : !isForward;
    const alone = table.data[table.field(isInFirst ? first : second, Piece.Values) + (place < 0 ? index : place)];
    const amount = ((trialRun.values[index] - clusterShift(index, isInFirst ? start : seam) - alone) << 16) >> 16;
    if (amount === 0) continue;
    const value = index % Value.Count;
    if (value <= Value.Cluster || (value === Value.Flags && amount < 0)) return -1;
    changes++;
    if (place === Value.XAdvance - Value.Count) table.data[address + Seam.Kerning] = amount;
    else if (place === Value.Flags) table.data[address + Seam.Flags] = amount;
    else {
      table.append(amount);
      table.append(place);
    }
  }
  table.append(0);
  if (changes > 0) return address;
  table.dataLength = address;
  return 0;
}
