import { uint16 } from "@x/buffer";
import { check, holds, unsigned } from "./bounds.ts";
import { readLookupTable, trimmedArray } from "./lookup-table.ts";

export enum PredefinedClass {
  EndOfText,
  OutOfBounds,
  DeletedGlyph,
  EndOfLine,
}

export enum PredefinedState {
  StartOfText,
  StartOfLine,
}

/** Values that mean the same in every table that has a state table. */
export enum Shared {
  DeletedGlyph = 0xffff,
  /** In an entry of an extended table, an index that points to nothing. */
  NoIndex = 0xffff,
  DontAdvance = 0x4000,
}

/** An original or an extended state table. States and entries are numbered from 0 in both. */
export interface StateTable {
  readonly isExtended: boolean;
  readonly classCount: number;
  /** How many states and entries can be reached from the start of the text: the table does not state its counts. */
  readonly stateCount: number;
  readonly entryCount: number;
  /** A glyph that the table does not list, or lists in a class that does not exist, is out of bounds. */
  glyphClass(glyph: number): number;
  /** The state array's cell. */
  entry(state: number, glyphClass: number): number;
  /** Negative in the few original tables whose state array offset points past their first states. */
  newState(entry: number): number;
  flags(entry: number): number;
  /** One of the table-specific words that follow the entry's flags. */
  value(entry: number, index: number): number;
}

export interface StateTableOptions {
  /** How many words follow the flags of each entry, which the enclosing table decides. The default is 0. */
  entryValues?: number;
  /** The font's number of glyphs, for a class lookup table of format 0. */
  glyphCount?: number;
}

const PART = "a state table";

/** Reads an original state table, as in `mort` and `kern`. Throws `FontError` if it is damaged. */
export function readStateTable(bytes: Uint8Array, offset = 0, options: StateTableOptions = {}): StateTable {
  return readEitherStateTable(bytes.subarray(offset), false, options);
}

/** Reads an extended state table, as in `morx` and `kerx`. Throws `FontError` if it is damaged. */
export function readExtendedStateTable(bytes: Uint8Array, offset = 0, options: StateTableOptions = {}): StateTable {
  return readEitherStateTable(bytes.subarray(offset), true, options);
}

/** A field of the state table header, or from index 4 on, of the table-specific header that follows it. */
export function headerField(bytes: Uint8Array, isExtended: boolean, index: number): number {
  const size = isExtended ? 4 : 2;
  check(holds(bytes, index * size, size), PART);
  return unsigned(bytes, index * size, size);
}

export function readEitherStateTable(bytes: Uint8Array, isExtended: boolean, options: StateTableOptions): StateTable {
  const [classCount, classTable, stateArray, entryTable] = [0, 1, 2, 3].map((index) =>
    headerField(bytes, isExtended, index),
  );
  check(classCount > PredefinedClass.EndOfLine, PART);
  const cellSize = isExtended ? 2 : 1;
  const rowSize = classCount * cellSize;
  const entrySize = 4 + 2 * (options.entryValues ?? 0);
  const listedClass = readClasses(bytes, classTable, isExtended, options.glyphCount);
  const table = {
    isExtended,
    classCount,
    glyphClass(glyph: number): number {
      const found = glyph === Shared.DeletedGlyph ? PredefinedClass.DeletedGlyph : listedClass(glyph);
      return found !== undefined && found < classCount ? found : PredefinedClass.OutOfBounds;
    },
    entry(state: number, glyphClass: number): number {
      const row = stateArray + state * rowSize;
      return isExtended ? uint16(bytes, row + glyphClass * 2) : bytes[row + glyphClass] | 0;
    },
    newState(entry: number): number {
      const stored = uint16(bytes, entryTable + entry * entrySize);
      return isExtended ? stored : ((stored - stateArray) / rowSize) | 0;
    },
    flags: (entry: number): number => uint16(bytes, entryTable + entry * entrySize + 2),
    value: (entry: number, index: number): number => uint16(bytes, entryTable + entry * entrySize + 4 + index * 2),
  };
  const checkRow = (state: number): void => check(holds(bytes, stateArray + state * rowSize, rowSize), PART);
  const checkEntry = (entry: number): void => check(holds(bytes, entryTable + entry * entrySize, entrySize), PART);
  return Object.assign(table, countReachable(table, checkRow, checkEntry));
}

/** Rows name entries, and entries name rows: this follows both until nothing new turns up. */
function countReachable(
  table: Pick<StateTable, "classCount" | "entry" | "newState">,
  checkRow: (state: number) => void,
  checkEntry: (entry: number) => void,
): Pick<StateTable, "stateCount" | "entryCount"> {
  let [lowestState, stateCount, entryCount] = [0, 1, 0];
  const pendingStates = [0];
  checkRow(0);
  for (const state of pendingStates) {
    for (let glyphClass = 0; glyphClass < table.classCount; glyphClass++) {
      for (const entry = table.entry(state, glyphClass); entryCount <= entry; entryCount++) {
        checkEntry(entryCount);
        const next = table.newState(entryCount);
        checkRow(next);
        while (stateCount <= next) pendingStates.push(stateCount++);
        while (lowestState > next) pendingStates.push(--lowestState);
      }
    }
  }
  return { stateCount, entryCount };
}

function readClasses(
  bytes: Uint8Array,
  offset: number,
  isExtended: boolean,
  glyphCount: number | undefined,
): (glyph: number) => number | undefined {
  if (isExtended) return readLookupTable(bytes, offset, { glyphCount }).get;
  const find = trimmedArray(bytes, offset + 4, uint16(bytes, offset), uint16(bytes, offset + 2), 1);
  return (glyph) => {
    const found = find(glyph);
    return found < 0 ? undefined : bytes[found];
  };
}

/**
 * The glyph's word in a per-glyph table of the original state table at `offset`; `undefined` if that is outside the
 * bytes. `wordOffset` is an entry's value, and is taken as signed.
 */
export function perGlyphValue(
  bytes: Uint8Array,
  offset: number,
  wordOffset: number,
  glyph: number,
): number | undefined {
  const address = offset + (glyph + ((wordOffset << 16) >> 16)) * 2;
  return address >= offset && holds(bytes, address, 2) ? uint16(bytes, address) : undefined;
}
