// GPOS lookups, each with one subtable. Types 7 and 8 are in layout-contexts.ts, and type 9 is in layout.ts.
import { counted, type Data, offset16 } from "./binary.ts";
import { type LookupDescription, lookupOf } from "./layout.ts";
import { byGlyph, classOffset, coverageOffset, type GlyphClasses, keysOffset, offsetList } from "./layout-common.ts";

const LENGTHS = ["xPlacement", "yPlacement", "xAdvance", "yAdvance"] as const;
const DEVICES = ["xPlacementDevice", "yPlacementDevice", "xAdvanceDevice", "yAdvanceDevice"] as const;
const FIELDS = [...LENGTHS, ...DEVICES];

type ValueFields = { [Name in (typeof LENGTHS)[number]]?: number } & { [Name in (typeof DEVICES)[number]]?: Data };

/** A ValueRecord; a plain number is an `xAdvance`. Devices come from `deviceTable` or `variationIndex`. */
export type ValueDescription = number | ValueFields;

/** `[x, y]` is format 1, an anchor with a `point` format 2, one with a device format 3, and `null` a null offset. */
export type AnchorDescription =
  [x: number, y: number] | { x: number; y: number; point?: number; xDevice?: Data; yDevice?: Data } | null;

/** Two glyphs or classes, then the adjustment of each. */
export type PairDescription = [first: number, second: number, value: ValueDescription, secondValue?: ValueDescription];

/** For each mark, its class and its anchor. */
export type MarksDescription = Record<number, [markClass: number, anchor: AnchorDescription]>;

const fieldsOf = (value: ValueDescription = {}): ValueFields =>
  typeof value === "number" ? { xAdvance: value } : value;

/** The format that has every field which one of the values states. */
function valueFormat(values: (ValueDescription | undefined)[]): number {
  const isStated = FIELDS.map((name) => values.some((value) => fieldsOf(value)[name] !== undefined));
  return isStated.reduce((format, isSet, bit) => format | (isSet ? 1 << bit : 0), 0);
}

function valueRecord(format: number, value?: ValueDescription): Data {
  const fields = fieldsOf(value);
  const words = [...LENGTHS.map((name) => fields[name] ?? 0), ...DEVICES.map((name) => offset16(fields[name]))];
  return words.filter((_, bit) => format & (1 << bit));
}

function anchorOffset(anchor: AnchorDescription = null): Data {
  if (!anchor) return offset16();
  if (Array.isArray(anchor)) return offset16([1, anchor]);
  const { x, y, point, xDevice, yDevice } = anchor;
  return offset16(point === undefined ? [3, x, y, offset16(xDevice), offset16(yDevice)] : [2, x, y, point]);
}

/** Type 1, format 1: one adjustment for all the glyphs. */
export function uniformPositioning(glyphs: number[], value: ValueDescription): LookupDescription {
  const format = valueFormat([value]);
  return lookupOf(1, [1, coverageOffset(glyphs), format, valueRecord(format, value)]);
}

/** Type 1, format 2. */
export function singlePositioning(values: Record<number, ValueDescription>): LookupDescription {
  const format = valueFormat(Object.values(values));
  const records = Object.values(values).map((value) => valueRecord(format, value));
  return lookupOf(1, [2, keysOffset(values), format, counted(records)]);
}

function pairFormats(pairs: PairDescription[]): number[] {
  return [valueFormat(pairs.map((pair) => pair[2])), valueFormat(pairs.map((pair) => pair[3]))];
}

function pairValues(formats: number[], pair?: PairDescription): Data {
  return [valueRecord(formats[0], pair?.[2]), valueRecord(formats[1], pair?.[3])];
}

/** Type 2, format 1. */
export function pairPositioning(pairs: PairDescription[]): LookupDescription {
  const formats = pairFormats(pairs);
  const sets: Record<number, Record<number, Data>> = {};
  for (const pair of pairs) sets[pair[0]] = { ...sets[pair[0]], [pair[1]]: pairValues(formats, pair) };
  const tables = Object.values(sets).map((set) => counted(byGlyph(set)));
  return lookupOf(2, [1, keysOffset(sets), formats, offsetList(tables)]);
}

/** Type 2, format 2. `coverage` is the glyphs in `firstClasses` by default. */
export function classPairPositioning(description: {
  firstClasses: GlyphClasses;
  secondClasses: GlyphClasses;
  pairs: PairDescription[];
  coverage?: number[];
}): LookupDescription {
  const { firstClasses, secondClasses, pairs, coverage = Object.keys(firstClasses).map(Number) } = description;
  const formats = pairFormats(pairs);
  const definitions = [firstClasses, secondClasses];
  const counts = definitions.map((classes) => Math.max(0, ...Object.values(classes)) + 1);
  const pairOf = (first: number, second: number): PairDescription | undefined =>
    pairs.find((pair) => pair[0] === first && pair[1] === second);
  const matrix = Array.from({ length: counts[0] }, (_, first) =>
    Array.from({ length: counts[1] }, (_, second) => pairValues(formats, pairOf(first, second))),
  );
  return lookupOf(2, [2, coverageOffset(coverage), formats, definitions.map(classOffset), counts, matrix]);
}

/** Type 3. */
export function cursivePositioning(
  anchors: Record<number, { entry?: AnchorDescription; exit?: AnchorDescription }>,
): LookupDescription {
  const records = Object.values(anchors).map(({ entry, exit }) => [anchorOffset(entry), anchorOffset(exit)]);
  return lookupOf(3, [1, keysOffset(anchors), counted(records)]);
}

const markClassCount = (marks: MarksDescription): number =>
  Math.max(0, ...Object.values(marks).map(([markClass]) => markClass)) + 1;

function anchorMatrix(rows: AnchorDescription[][], marks: MarksDescription): Data {
  const length = markClassCount(marks);
  return counted(rows.map((row) => Array.from({ length }, (_, markClass) => anchorOffset(row[markClass]))));
}

function markAttachment(marks: MarksDescription, targets: Record<number, unknown>, anchors: Data): Data {
  const records = Object.values(marks).map(([markClass, anchor]) => [markClass, anchorOffset(anchor)]);
  const coverages = [keysOffset(marks), keysOffset(targets)];
  return [1, coverages, markClassCount(marks), offset16(counted(records)), offset16(anchors)];
}

/** Type 4. Each base has an anchor for each mark class. */
export function markToBase(marks: MarksDescription, bases: Record<number, AnchorDescription[]>): LookupDescription {
  return lookupOf(4, markAttachment(marks, bases, anchorMatrix(Object.values(bases), marks)));
}

/** Type 5. Each component of a ligature has an anchor for each mark class. */
export function markToLigature(
  marks: MarksDescription,
  ligatures: Record<number, AnchorDescription[][]>,
): LookupDescription {
  const attachments = Object.values(ligatures).map((components) => anchorMatrix(components, marks));
  return lookupOf(5, markAttachment(marks, ligatures, offsetList(attachments)));
}

/** Type 6. Each mark in `bases` has an anchor for each mark class. */
export function markToMark(marks: MarksDescription, bases: Record<number, AnchorDescription[]>): LookupDescription {
  return { ...markToBase(marks, bases), type: 6 };
}
