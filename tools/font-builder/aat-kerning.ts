// `kerx`, and the state tables of `kern`.
import { aatLookup, type LookupFormat, type MachineDescription, offsetsOf, stateTable } from "./aat-common.ts";
import { bytes, type Data, encode, fixed, uint32 } from "./binary.ts";
import { searchFields } from "./font.ts";
import type { KernClassesDescription, KernSubtableDescription } from "./kern.ts";

export interface KerxSubtableDescription {
  format: number;
  body: Data;
  tupleCount?: number;
  vertical?: boolean;
  crossStream?: boolean;
  backwards?: boolean;
}

export interface KerxMatrixDescription extends KernClassesDescription {
  lookupFormat?: LookupFormat;
  /** Only in format 6. */
  longValues?: boolean;
  tupleCount?: number;
}

export interface KerningAction {
  push?: boolean;
  /** Only in `kerx`. */
  reset?: boolean;
  /** Even numbers, from the top of the stack down. */
  values?: number[];
}

export interface AttachmentAction {
  mark?: boolean;
  /** The marked glyph's point and then the current glyph's: two indices, or four coordinates. */
  points?: number[];
}

const HEADER_SIZE = 12;

/** Each value becomes the first of a tuple, whose other members would show if they were used. */
const tuples = (values: number[], tupleCount: number): number[][] =>
  values.map((value) => Array.from({ length: tupleCount || 1 }, (_, index) => (index ? 776 : value)));

/** Format 0. */
export function kerxPairs(
  pairs: [left: number, right: number, value: number][],
  tupleCount = 0,
): KerxSubtableDescription {
  const sorted = pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const vectors = tupleCount
    ? tuples(
        sorted.map((pair) => pair[2]),
        tupleCount,
      )
    : [];
  const offsets = offsetsOf(vectors, HEADER_SIZE + 16 + 6 * sorted.length);
  const records = sorted.map(([left, right, value], index) => [left, right, tupleCount ? offsets[index] : value]);
  const header = [sorted.length, ...searchFields(sorted.length, 6)].map(uint32);
  return { format: 0, tupleCount, body: [header, records, vectors] };
}

function matrix(format: 2 | 6, description: KerxMatrixDescription): KerxSubtableDescription {
  const { left, right, values, lookupFormat, longValues, tupleCount = 0 } = description;
  const width = values[0].length;
  const options = { format: lookupFormat, valueSize: longValues ? 4 : 2 };
  const rows = Object.fromEntries(Object.entries(left).map(([glyph, row]) => [glyph, row * width]));
  const lookups = [aatLookup(rows, options), aatLookup(right, options)];
  const hasVectorField = format === 6 && tupleCount > 0;
  const leading = format === 2 ? uint32(2 * width) : [uint32(longValues ? 1 : 0), values.length, width];
  const offsets = offsetsOf(lookups, HEADER_SIZE + encode(leading).length + (hasVectorField ? 16 : 12));
  const cells = values.flat();
  const vectorsOffset = offsets[2] + cells.length * options.valueSize;
  const vectors = tupleCount ? tuples(cells, tupleCount) : [];
  const stored = tupleCount ? offsetsOf(vectors, hasVectorField ? 0 : vectorsOffset).slice(0, -1) : cells;
  const header = [leading, offsets.map(uint32), hasVectorField ? uint32(vectorsOffset) : []];
  return { format, tupleCount, body: [header, lookups, longValues ? stored.map(uint32) : stored, vectors] };
}

/** Format 2. */
export const kerxClasses = (description: KerxMatrixDescription): KerxSubtableDescription => matrix(2, description);

/** Format 6. */
export const kerxIndices = (description: KerxMatrixDescription): KerxSubtableDescription => matrix(6, description);

function kerningMachine(machine: MachineDescription<KerningAction>, isExtended: boolean, tupleCount: number): Data {
  return stateTable(machine, isExtended, (actions, start) => {
    const ended = (values: number[]): number[] => values.map((value, index) => value | +(index === values.length - 1));
    const lists = actions.map(({ values = [] }) => tuples(ended(values), tupleCount));
    const offsets = offsetsOf(lists, isExtended ? 0 : start);
    const words = ({ push, reset, values }: KerningAction, entry: number): number[] => {
      const flags = push ? 0x8000 : 0;
      if (isExtended) return [flags | (reset ? 0x2000 : 0), values ? offsets[entry] : 0xffff];
      return [flags | (values ? offsets[entry] : 0)];
    };
    return { fields: [start], words, data: lists };
  });
}

/** Format 1 of `kerx`. */
export function kerxContextual(machine: MachineDescription<KerningAction>, tupleCount = 0): KerxSubtableDescription {
  return { format: 1, tupleCount, body: kerningMachine(machine, true, tupleCount) };
}

/** Format 1 of `kern`. */
export function contextualKerning(machine: MachineDescription<KerningAction>): KernSubtableDescription {
  return { format: 1, body: () => kerningMachine(machine, false, 0) };
}

/** Format 4. */
export function kerxAttachments(
  machine: MachineDescription<AttachmentAction>,
  by: "control points" | "anchors" | "coordinates",
): KerxSubtableDescription {
  const type = ["control points", "anchors", "coordinates"].indexOf(by);
  const body = stateTable(machine, true, (actions, start) => {
    const lists = actions.flatMap(({ points }) => (points ? [points] : []));
    return {
      fields: [(type << 30) | start],
      words: ({ mark, points }) => [mark ? 0x8000 : 0, points ? lists.indexOf(points) : 0xffff],
      data: lists,
    };
  });
  return { format: 4, body };
}

export function kerxTable(...subtables: KerxSubtableDescription[]): Data {
  const records = subtables.map(({ format, body, tupleCount = 0, vertical, crossStream, backwards }) => {
    const data = encode(body);
    const coverage =
      (vertical ? 0x80 : 0) | (crossStream ? 0x40 : 0) | (tupleCount ? 0x20 : 0) | (backwards ? 0x10 : 0);
    return [uint32(HEADER_SIZE + data.length), bytes(coverage, 0, 0, format), uint32(tupleCount), data];
  });
  return [fixed(subtables.some(({ tupleCount }) => tupleCount) ? 4 : 2), uint32(records.length), records];
}
