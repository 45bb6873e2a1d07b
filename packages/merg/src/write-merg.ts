import { type ClassRange, HEADER_SIZE } from "./merg-table.ts";

/** How two classes behave when a glyph of `second` follows one of `first` in logical order. */
export interface MergePair {
  first: number;
  second: number;
  /** `MergeFlag`s. Those of a pair that is listed twice are combined. */
  flags: number;
}

export interface MergDescription {
  /** The glyphs of each class, from class 0. A glyph that is not listed is in class 0. */
  classes: readonly Iterable<number>[];
  pairs: Iterable<MergePair>;
}

const LAST_GLYPH = 0xfffe;
const LAST_OFFSET = 0xffff;
const DEFINED_FLAGS = 0x77;

/** Makes a MERG table. Classes past the last one that a pair names take no room in the merge entries. */
export function writeMerg({ classes, pairs }: MergDescription): Uint8Array {
  checkInteger("The number of classes", classes.length, 0xffff);
  const checkedPairs = Array.from(pairs, (pair) => checkPair(pair, classes.length));
  const count = checkedPairs.reduce((most, { first, second }) => Math.max(most, first + 1, second + 1), 0);
  const definition = classDefinition(classesByGlyph(classes));
  const [definitionSize, entriesSize] = [definition.length * 2, count * count];

  // Only the start of each part must be within reach of a 16-bit offset, so the larger one goes last.
  const partsStart = HEADER_SIZE + 2;
  const paddedEntriesSize = entriesSize + (entriesSize & 1);
  const entriesAreLast = definitionSize <= paddedEntriesSize;
  const definitionStart = partsStart + (entriesAreLast ? 0 : paddedEntriesSize);
  const entriesStart = partsStart + (entriesAreLast ? definitionSize : 0);
  if (Math.max(definitionStart, entriesStart) > LAST_OFFSET) {
    throw new RangeError("The classes and the pairs each need more than 64 kB, which MERG's offsets cannot span");
  }

  const table = new Uint8Array(Math.max(definitionStart + definitionSize, entriesStart + entriesSize));
  writeWords(table, 0, [0, count, entriesStart, 1, HEADER_SIZE, definitionStart]);
  writeWords(table, definitionStart, definition);
  for (const { first, second, flags } of checkedPairs) table[entriesStart + first * count + second] |= flags;
  return table;
}

function checkInteger(name: string, value: number, maximum: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= maximum) return;
  throw new RangeError(`${name} must be an integer from 0 to ${maximum}, not ${value}`);
}

function checkPair(pair: MergePair, classCount: number): MergePair {
  // Class 0 exists even if it is not listed.
  const lastClass = Math.max(classCount - 1, 0);
  checkInteger("A pair's first class", pair.first, lastClass);
  checkInteger("A pair's second class", pair.second, lastClass);
  if ((pair.flags & DEFINED_FLAGS) !== pair.flags) {
    throw new RangeError(`A pair's flags must be a combination of MergeFlag values, not ${pair.flags}`);
  }
  return pair;
}

/** A sparse array. */
function classesByGlyph(classes: readonly Iterable<number>[]): number[] {
  const byGlyph: number[] = [];
  classes.forEach((glyphs, mergeClass) => {
    for (const glyph of glyphs) {
      checkInteger("A glyph", glyph, LAST_GLYPH);
      byGlyph[glyph] ??= mergeClass;
      if (byGlyph[glyph] !== mergeClass) {
        throw new RangeError(`Glyph ${glyph} is in both class ${byGlyph[glyph]} and class ${mergeClass}`);
      }
    }
  });
  return byGlyph;
}

/** The words of a class definition table, in whichever format is smaller. */
function classDefinition(byGlyph: number[]): number[] {
  const ranges: ClassRange[] = [];
  byGlyph.forEach((mergeClass, glyph) => {
    const last = ranges.at(-1);
    if (last?.[1] === glyph - 1 && last[2] === mergeClass) last[1] = glyph;
    else if (mergeClass) ranges.push([glyph, glyph, mergeClass]);
  });
  const firstGlyph = ranges[0]?.[0] ?? 0;
  const values = Array.from(byGlyph.slice(firstGlyph, (ranges.at(-1)?.[1] ?? -1) + 1), (value) => value ?? 0);
  const asArray = [1, firstGlyph, values.length].concat(values);
  const asRanges = [2, ranges.length].concat(ranges.flat());
  return asArray.length < asRanges.length ? asArray : asRanges;
}

function writeWords(table: Uint8Array, start: number, words: readonly number[]): void {
  const view = new DataView(table.buffer, start);
  for (const [index, word] of words.entries()) view.setUint16(index * 2, word);
}
