// `morx` and `mort`. One description of a subtable serves both.
import { aatLookup, type LookupFormat, type MachineDescription, offsetsOf, stateTable, trimmed } from "./aat-common.ts";
import { bytes, type Data, encode, fixed, uint32 } from "./binary.ts";

export interface MorphSubtableDescription {
  type: number;
  body(isExtended: boolean): Data;
  /** The chain's flags that turn it on. The default is 1. */
  flags?: number;
  vertical?: boolean;
  descending?: boolean;
  anyOrientation?: boolean;
  logical?: boolean;
}

export interface ChainDescription {
  /** The default is 1. */
  defaultFlags?: number;
  /** `clear` lists the flags that are cleared before `set` is applied. */
  features?: { type: number; selector: number; set?: number; clear?: number }[];
  subtables: MorphSubtableDescription[];
}

export interface RearrangementAction {
  markFirst?: boolean;
  markLast?: boolean;
  verb?: number;
}

export interface ContextualAction {
  setMark?: boolean;
  /** Glyphs and their substitutes. */
  marked?: Record<number, number>;
  current?: Record<number, number>;
}

export interface LigatureAction {
  push?: boolean;
  /** From the top of the stack down: what each glyph adds to the ligature's index. The last one stores. */
  pops?: { adds: Record<number, number>; store?: boolean }[];
}

export interface InsertionAction {
  setMark?: boolean;
  marked?: { glyphs: number[]; before?: boolean };
  current?: { glyphs: number[]; before?: boolean };
}

const bit = (isSet: unknown, mask: number): number => (isSet ? mask : 0);

export function rearrangementMorph(machine: MachineDescription<RearrangementAction>): MorphSubtableDescription {
  const words = ({ markFirst, markLast, verb = 0 }: RearrangementAction): number[] => [
    bit(markFirst, 0x8000) | bit(markLast, 0x2000) | verb,
  ];
  return { type: 0, body: (isExtended) => stateTable(machine, isExtended, () => ({ fields: [], words, data: [] })) };
}

/** In `mort`, a per-glyph table runs from its first glyph to its last, and must cover every glyph that it meets. */
export function contextualMorph(machine: MachineDescription<ContextualAction>): MorphSubtableDescription {
  const body = (isExtended: boolean): Data =>
    stateTable(machine, isExtended, (actions, start) => {
      const maps = actions.flatMap(({ marked, current }) => [marked ?? [], current ?? []].flat());
      const options = { format: machine.lookupFormat, fill: (glyph: number) => glyph };
      const tables = maps.map((map) => (isExtended ? aatLookup(map, options) : trimmed(map)[1]));
      const offsets = offsetsOf(tables, isExtended ? 4 * tables.length : start).slice(0, -1);
      const name = (map?: Record<number, number>): number => {
        if (isExtended) return map ? maps.indexOf(map) : 0xffff;
        return map ? offsets[maps.indexOf(map)] / 2 - trimmed(map)[0] : 0;
      };
      return {
        fields: [start],
        words: ({ setMark, marked, current }) => [bit(setMark, 0x8000), name(marked), name(current)],
        data: [isExtended ? offsets.map(uint32) : [], tables],
      };
    });
  return { type: 1, body };
}

export function ligatureMorph(
  machine: MachineDescription<LigatureAction>,
  ligatures: number[],
): MorphSubtableDescription {
  const body = (isExtended: boolean): Data =>
    stateTable(machine, isExtended, (entries, start) => {
      const pops = entries.flatMap(({ pops = [] }) =>
        pops.map(({ adds, store }, index) => ({
          adds,
          store,
          isFirst: index === 0,
          isLast: index === pops.length - 1,
        })),
      );
      const arrays = pops.map(({ adds }) => trimmed(adds));
      const componentTable = start + 4 * pops.length;
      const offsets = offsetsOf(
        arrays.map(([, array]) => array),
        componentTable,
      );
      const ligatureTable = offsets[pops.length];
      const actions = pops.map(({ store, isLast }, index) => {
        const offset = (offsets[index] - bit(isExtended, componentTable)) / 2 - arrays[index][0];
        return uint32(bit(isLast, 1 << 31) | bit(store, 1 << 30) | (offset & 0x3fffffff));
      });
      // In `mort` the sum is a byte offset from the start of the state table.
      const components = arrays.map(([, array], index) =>
        isExtended ? array : array.map((value) => value * 2 + bit(pops[index].isFirst, ligatureTable)),
      );
      const words = ({ push, pops }: LigatureAction, entry: number): number[] => {
        const first = entries.slice(0, entry).flatMap((earlier) => earlier.pops ?? []).length;
        const flags = bit(push, 0x8000) | bit(pops, isExtended ? 0x2000 : start + 4 * first);
        return isExtended ? [flags, first] : [flags];
      };
      return { fields: [start, componentTable, ligatureTable], words, data: [actions, components, ligatures] };
    });
  return { type: 2, body };
}

export function noncontextualMorph(map: Record<number, number>, format?: LookupFormat): MorphSubtableDescription {
  return { type: 4, body: () => aatLookup(map, { format, fill: (glyph) => glyph }) };
}

/** For `mort`, `byOffsets` gives Apple's layout. Without it, the layout is that of `morx`, which HarfBuzz expects. */
export function insertionMorph(
  machine: MachineDescription<InsertionAction>,
  byOffsets = false,
): MorphSubtableDescription {
  const body = (isExtended: boolean): Data =>
    stateTable(machine, isExtended, (actions, start) => {
      const lists = actions.flatMap(({ marked, current }) => [marked ?? [], current ?? []].flat());
      const data = lists.map(({ glyphs }) => glyphs);
      const offsets = offsetsOf(data, 0);
      const name = (list: InsertionAction["marked"]): number => {
        if (byOffsets) return list ? start + offsets[lists.indexOf(list)] : 0;
        return list ? offsets[lists.indexOf(list)] / 2 : 0xffff;
      };
      const words = ({ setMark, marked, current }: InsertionAction): number[] => {
        const counts = ((current?.glyphs.length ?? 0) << 5) | (marked?.glyphs.length ?? 0);
        const flags = bit(setMark, 0x8000) | bit(current?.before, 0x800) | bit(marked?.before, 0x400) | counts;
        return [flags, name(current), name(marked)];
      };
      return { fields: byOffsets ? [] : [start], words, data };
    });
  return { type: 5, body };
}

function subtable(description: MorphSubtableDescription, isExtended: boolean): Data {
  const { type, flags = 1, vertical, descending, anyOrientation, logical } = description;
  const body = encode(description.body(isExtended));
  const padded = encode([body, new Uint8Array(-body.length & 3)]);
  const coverage = bit(vertical, 0x80) | bit(descending, 0x40) | bit(anyOrientation, 0x20) | bit(logical, 0x10);
  const header = isExtended
    ? [uint32(12 + padded.length), bytes(coverage, 0, 0, type)]
    : [8 + padded.length, bytes(coverage, type)];
  return [header, uint32(flags), padded];
}

function chain({ defaultFlags = 1, features = [], subtables }: ChainDescription, isExtended: boolean): Data {
  const counts = [features.length, subtables.length];
  const body = encode([
    isExtended ? counts.map(uint32) : counts,
    features.map(({ type, selector, set = 0, clear = 0 }) => [type, selector, uint32(set), uint32(~clear)]),
    subtables.map((description) => subtable(description, isExtended)),
  ]);
  return [uint32(defaultFlags), uint32(8 + body.length), body];
}

export function morxTable(...chains: ChainDescription[]): Data {
  return [fixed(2), uint32(chains.length), chains.map((description) => chain(description, true))];
}

export function mortTable(...chains: ChainDescription[]): Data {
  return [fixed(1), uint32(chains.length), chains.map((description) => chain(description, false))];
}
