// JSTF and `just`.
import { aatLookup, type LookupFormat, type MachineDescription, offsetsOf, stateTable } from "./aat-common.ts";
import { counted, type Data, encode, fixed, offset16, uint32 } from "./binary.ts";
import { type LookupDescription, lookupTable } from "./layout.ts";
import { byGlyph, byTag, offsetList } from "./layout-common.ts";

export interface JstfSuggestionDescription {
  enabledSubstitutions?: number[];
  disabledSubstitutions?: number[];
  enabledPositionings?: number[];
  disabledPositionings?: number[];
  maximums?: LookupDescription[];
}

export interface JstfPriorityDescription {
  shrinkage?: JstfSuggestionDescription;
  extension?: JstfSuggestionDescription;
}

export interface JstfScriptDescription {
  extenders?: number[];
  priorities?: JstfPriorityDescription[];
  languages?: Record<string, JstfPriorityDescription[]>;
}

function suggestion(description: JstfSuggestionDescription = {}): Data {
  const { enabledSubstitutions, disabledSubstitutions, enabledPositionings, disabledPositionings } = description;
  const lists = [enabledSubstitutions, disabledSubstitutions, enabledPositionings, disabledPositionings];
  const maximums = description.maximums && offsetList(description.maximums.map(lookupTable));
  return [...lists.map((list) => list && counted(list)), maximums].map(offset16);
}

function prioritiesOffset(priorities?: JstfPriorityDescription[]): Data {
  const tables = priorities?.map(({ shrinkage, extension }) => [suggestion(shrinkage), suggestion(extension)]);
  return offset16(tables && offsetList(tables));
}

/** A JSTF table, by script tag. */
export function jstfTable(scripts: Record<string, JstfScriptDescription>): Data {
  const records = byTag(scripts).map(([script, { extenders, priorities, languages = {} }]) => {
    const systems = byTag(languages).map(([tag, list]) => [tag, prioritiesOffset(list)]);
    const table = [offset16(extenders && counted(extenders)), prioritiesOffset(priorities), counted(systems)];
    return [script, offset16(table)];
  });
  return [1, 0, counted(records)];
}

/** In ems. The default priority is 0. */
export interface JustLimitDescription {
  before?: number;
  after?: number;
  priority?: number;
  unlimited?: boolean;
}

export type JustActionDescription = [type: number, data: Data];

export interface CategoryAction {
  setMark?: boolean;
  marked?: number;
  current?: number;
}

export interface JustDescription {
  /** By glyph, then by category. */
  limits: Record<number, Record<number, { grow?: JustLimitDescription; shrink?: JustLimitDescription }>>;
  /** By glyph, then by category. */
  actions?: Record<number, Record<number, JustActionDescription>>;
  machine?: MachineDescription<CategoryAction>;
  descending?: boolean;
  lookupFormat?: LookupFormat;
}

export const justActions = {
  decompose: (lower: number, upper: number, order: number, glyphs: number[]): JustActionDescription => [
    0,
    [fixed(lower), fixed(upper), order, counted(glyphs)],
  ],
  add: (glyph: number): JustActionDescription => [1, glyph],
  addConditionally: (threshold: number, glyph: number | undefined, substitute: number): JustActionDescription => [
    2,
    [fixed(threshold), glyph ?? 0xffff, substitute],
  ],
  stretch: (): JustActionDescription => [3, []],
  ductile: (axis: string, ...values: number[]): JustActionDescription => [4, [axis, values.map(fixed)]],
  addRepeatedly: (glyph: number): JustActionDescription => [5, [0, glyph]],
};

const padded = (data: Data): Data => [data, new Uint8Array(-encode(data).length & 3)];

function widthDeltaCluster(pairs: JustDescription["limits"][number]): Data {
  const flags = ({ priority = 0, unlimited }: JustLimitDescription): number => priority | (unlimited ? 0x1000 : 0);
  const records = byGlyph(pairs).map(([category, { grow = {}, shrink = {} }]) => {
    const limits = [grow.before, shrink.before, grow.after, shrink.after].map((limit = 0) => fixed(limit));
    return [uint32(category), limits, flags(grow), flags(shrink)];
  });
  return [uint32(records.length), records];
}

function actionRecord(actions: Record<number, JustActionDescription>): Data {
  const records = byGlyph(actions).map(([category, [type, data]]) => {
    const body = encode(padded(data));
    return [category, type, uint32(8 + body.length), body];
  });
  return [uint32(records.length), records];
}

/** A lookup table of the records' offsets from `start`. */
function offsetLookup(glyphs: Record<number, unknown>, records: Data[], start: number, format?: LookupFormat): Data {
  const offsets = offsetsOf(records, start);
  return aatLookup(Object.fromEntries(byGlyph(glyphs).map(([glyph], index) => [glyph, offsets[index]])), { format });
}

function postcompensation({ actions, lookupFormat }: JustDescription): Data {
  if (!actions) return [];
  const records = Object.values(actions).map(actionRecord);
  const lookupFrom = (start: number): Data => padded(offsetLookup(actions, records, start, lookupFormat));
  return [lookupFrom(encode(lookupFrom(0)).length), records];
}

function categoryTable({ machine, descending }: JustDescription): Data {
  if (!machine) return [];
  const words = ({ setMark, marked = 0, current = 0 }: CategoryAction): number[] => [
    (setMark ? 0x8000 : 0) | (marked << 7) | current,
  ];
  const table = encode(padded(stateTable(machine, false, () => ({ fields: [], words, data: [] }))));
  return [8 + table.length, descending ? 0x4000 : 0, uint32(0), table];
}

function justDirection(description: JustDescription, start: number): Data {
  const { limits, actions, machine, lookupFormat } = description;
  // An empty cluster comes first, for the glyphs that an array covers and the description does not.
  const clusters = Object.values(limits).map(widthDeltaCluster);
  const lookup = offsetLookup(limits, clusters, 4, lookupFormat);
  const padding = new Uint8Array(-(start + 6 + encode(lookup).length) & 3);
  const parts = [[lookup, padding], [uint32(0), clusters], postcompensation(description), categoryTable(description)];
  const offsets = offsetsOf(parts, start + 6);
  return [machine ? offsets[3] : 0, offsets[1], actions ? offsets[2] : 0, parts];
}

/** A `just` table. */
export function justTable(horizontal?: JustDescription, vertical?: JustDescription): Data {
  const first = encode(horizontal ? justDirection(horizontal, 10) : []);
  const second = 10 + first.length;
  const last = vertical ? justDirection(vertical, second) : [];
  return [fixed(1), 0, horizontal ? 10 : 0, vertical ? second : 0, first, last];
}
