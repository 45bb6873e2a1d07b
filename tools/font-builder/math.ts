import { counted, type Data, offset16 } from "./binary.ts";
import { coverageOffset, keysOffset } from "./layout-common.ts";

/** A value, with a device table or without. */
export type MathValueDescription = number | { value: number; device: Data };

/** There is one more value than there are heights. */
export interface MathKernDescription {
  heights: MathValueDescription[];
  values: MathValueDescription[];
}

export interface MathConstructionDescription {
  variants?: [glyph: number, advance: number][];
  parts?: [glyph: number, startConnector: number, endConnector: number, fullAdvance: number, flags?: number][];
  italicsCorrection?: MathValueDescription;
}

export interface MathDescription {
  /** All 56, in the table's order. The first four and the last cannot have a device table. */
  constants?: MathValueDescription[];
  italicsCorrections?: Record<number, MathValueDescription>;
  topAccentAttachments?: Record<number, MathValueDescription>;
  extendedShapes?: number[];
  /** For each glyph: top right, top left, bottom right and bottom left. */
  kerns?: Record<number, (MathKernDescription | undefined)[]>;
  minConnectorOverlap?: number;
  vertical?: Record<number, MathConstructionDescription>;
  horizontal?: Record<number, MathConstructionDescription>;
}

const valueRecord = (value: MathValueDescription): Data =>
  typeof value === "number" ? [value, 0] : [value.value, offset16(value.device)];

function constantsTable(constants: MathValueDescription[]): Data {
  return constants.map((value, index) => (index < 4 || index === 55 ? (value as number) : valueRecord(value)));
}

function byCoverage<Value>(records: Record<number, Value> | undefined, write: (value: Value) => Data): Data {
  return offset16(records && [keysOffset(records), counted(Object.values(records).map(write))]);
}

function kernRecord(corners: (MathKernDescription | undefined)[]): Data {
  return [0, 1, 2, 3].map((corner) => {
    const kern = corners[corner];
    return offset16(kern && [counted(kern.heights.map(valueRecord)), kern.values.map(valueRecord)]);
  });
}

function construction({ variants = [], parts, italicsCorrection = 0 }: MathConstructionDescription): Data {
  const records = parts?.map(([glyph, start, end, advance, flags = 0]) => [glyph, start, end, advance, flags]);
  return offset16([offset16(records && [valueRecord(italicsCorrection), counted(records)]), counted(variants)]);
}

function variantsTable({ minConnectorOverlap = 0, vertical, horizontal }: MathDescription): Data | undefined {
  if (!vertical && !horizontal) return undefined;
  const coverages = [vertical, horizontal].map((records) => (records ? keysOffset(records) : offset16()));
  const lists = [vertical, horizontal].map((records) => Object.values(records ?? {}).map(construction));
  return [minConnectorOverlap, coverages, lists.map(({ length }) => length), lists];
}

/** A MATH table. */
export function mathTable(description: MathDescription): Data {
  const { constants, italicsCorrections, topAccentAttachments, extendedShapes, kerns } = description;
  const glyphInfo = [
    byCoverage(italicsCorrections, valueRecord),
    byCoverage(topAccentAttachments, valueRecord),
    extendedShapes ? coverageOffset(extendedShapes) : offset16(),
    byCoverage(kerns, kernRecord),
  ];
  const hasGlyphInfo = italicsCorrections ?? topAccentAttachments ?? extendedShapes ?? kerns;
  const tables = [constants && constantsTable(constants), hasGlyphInfo && glyphInfo, variantsTable(description)];
  return [1, 0, tables.map(offset16)];
}
