// The lookup tables and state tables that AAT's tables share.
import { bytes, type Data, encode, uint32 } from "./binary.ts";
import { searchFields } from "./font.ts";
import { byGlyph } from "./layout-common.ts";

export type LookupFormat = 0 | 2 | 4 | 6 | 8 | 10;

export interface AatLookupOptions {
  /** The default is 6. */
  format?: LookupFormat;
  valueSize?: number;
  /** The length of format 0, which must be at least the font's number of glyphs. The default is 256. */
  glyphCount?: number;
  /** The value of a glyph that an array covers and the description does not. The default is 0. */
  fill?(glyph: number): number;
}

export interface Transition {
  /** The default is 0. */
  next?: number;
  dontAdvance?: boolean;
}

export interface MachineDescription<Action = unknown> {
  /** Glyphs and their classes, from 4. */
  classes: Record<number, number>;
  /** For each state, the transitions by class. One that is left out does nothing, and goes to state 0. */
  states: Record<number, Transition & Action>[];
  /** The format of an extended table's lookups. */
  lookupFormat?: LookupFormat;
}

/** What a kind of subtable adds to a state table. */
export interface MachineParts<Action> {
  /** The header's fields after the first four. */
  fields: number[];
  /** For each transition: its flags, then its values. */
  words(action: Action, entry: number): number[];
  /** What follows the entries. */
  data: Data;
}

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The offsets that parts would have, laid end to end from `start`; the last one is their end. */
export function offsetsOf(parts: readonly Data[], start: number): number[] {
  const offsets = [start];
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + encode(part).length);
  return offsets;
}

/** The first glyph of a record, and a value for every glyph from there to its last. */
export function trimmed(values: Record<number, number>, fill = (_glyph: number): number => 0): [number, number[]] {
  const glyphs = byGlyph(values).map(([glyph]) => glyph);
  const first = glyphs[0] ?? 0;
  return [first, range(first, glyphs.at(-1) ?? -1).map((glyph) => values[glyph] ?? fill(glyph))];
}

function segmentsOf(values: Record<number, number>, sharesValue: boolean): [last: number, first: number][] {
  const segments: [number, number][] = [];
  for (const [glyph, value] of byGlyph(values)) {
    const last = segments.at(-1);
    if (last?.[0] === glyph - 1 && (!sharesValue || values[glyph - 1] === value)) last[0] = glyph;
    else segments.push([glyph, glyph]);
  }
  return segments;
}

export function aatLookup(values: Record<number, number>, options: AatLookupOptions = {}): Data {
  const { format = 6, valueSize = 2, glyphCount = 256, fill = () => 0 } = options;
  const sized = (value: number): Data => bytes(...range(1, valueSize).map((byte) => value / 256 ** (valueSize - byte)));
  const searched = (unitSize: number, units: Data[]): Data => {
    const terminator = new Uint8Array(unitSize).fill(0xff, 0, format === 6 ? 2 : 4);
    return [format, unitSize, units.length + 1, searchFields(units.length + 1, unitSize), units, terminator];
  };
  if (format === 0) return [0, range(0, glyphCount - 1).map((glyph) => sized(values[glyph] ?? fill(glyph)))];
  if (format === 8 || format === 10) {
    const [first, array] = trimmed(values, fill);
    return [format, format === 10 ? valueSize : [], first, array.length, array.map(sized)];
  }
  const segments = format === 6 ? byGlyph(values).map(([glyph]) => [glyph]) : segmentsOf(values, format === 2);
  if (format !== 4) {
    const units = segments.map((key) => [key, sized(values[key[0]])]);
    return searched((format === 2 ? 4 : 2) + valueSize, units);
  }
  const arrays = segments.map(([last, first]) => range(first, last).map((glyph) => sized(values[glyph])));
  const offsets = offsetsOf(arrays, 12 + 6 * (segments.length + 1));
  const units = segments.map((segment, index) => [segment, offsets[index]]);
  return [searched(6, units), arrays];
}

/**
 * Lays out a state table. `describe` gets the transitions in the order of their entries, and the offset that its
 * data will have. It is called twice, since that offset depends on how many fields and words it gives.
 */
export function stateTable<Action>(
  { classes, states, lookupFormat }: MachineDescription<Action>,
  isExtended: boolean,
  describe: (actions: Action[], dataOffset: number) => MachineParts<Action>,
): Data {
  const classCount =
    Math.max(3, ...Object.values(classes), ...states.flatMap((row) => Object.keys(row).map(Number))) + 1;
  const idle = {} as Transition & Action;
  const entries = [...new Set([idle, ...states.flatMap((row) => Object.values(row))])];
  const cells = states.flatMap((row) => range(0, classCount - 1).map((column) => entries.indexOf(row[column] ?? idle)));
  const paddedBytes = (values: number[]): Data => [bytes(...values), new Uint8Array(values.length & 1)];
  const [firstGlyph, classArray] = trimmed(classes, () => 1);
  const classTable = isExtended
    ? aatLookup(classes, { format: lookupFormat, fill: () => 1 })
    : [firstGlyph, classArray.length, paddedBytes(classArray)];
  const stateArray = isExtended ? cells : paddedBytes(cells);

  const draft = describe(entries, 0);
  const offsets = offsetsOf([classTable, stateArray], (4 + draft.fields.length) * (isExtended ? 4 : 2));
  const entrySize = 2 + 2 * draft.words(idle, 0).length;
  const { fields, words, data } = describe(entries, offsets[2] + entries.length * entrySize);
  const entryTable = entries.map((transition, entry) => {
    const { next = 0, dontAdvance } = transition;
    const [flags, ...values] = words(transition, entry);
    return [isExtended ? next : offsets[1] + next * classCount, flags | (dontAdvance ? 0x4000 : 0), values];
  });
  const header = [classCount, ...offsets, ...fields].map((field) => (isExtended ? uint32(field) : field));
  return [header, classTable, stateArray, entryTable, data];
}
