import { int32, LimitError, uint8, uint24, uint32 } from "@x/buffer";
import { type Feature, featureAt } from "./features.ts";
import type { TableReader } from "./table-reader.ts";

export type Condition =
  /** Holds from `min` to `max`, in normalized coordinates from -1 to 1. */
  | { readonly kind: "axisRange"; readonly axisIndex: number; readonly min: number; readonly max: number }
  /** Holds where `value` plus its delta, from GDEF's item variation store, is above 0. */
  | { readonly kind: "value"; readonly value: number; readonly outer: number; readonly inner: number }
  | { readonly kind: "and" | "or"; readonly conditions: readonly Condition[] }
  | { readonly kind: "not"; readonly condition: Condition }
  /** A null offset, or a format that is not known. It never holds. */
  | { readonly kind: "unknown" };

/** The first variation whose conditions all hold replaces some features. */
export interface FeatureVariation {
  readonly conditions: readonly Condition[];
  /** By the index of the feature that is replaced. */
  readonly substitutions: ReadonlyMap<number, Feature>;
}

const MAXIMUM_NESTING = 64;
const F2DOT14_ONE = 0x4000;

/** Not shared by address, so that the budget also bounds a caller's walk over the tree. */
function conditionAt(reader: TableReader, table: number, depth: number): Condition {
  if (depth > MAXIMUM_NESTING) throw new LimitError(`Conditions are nested more than ${MAXIMUM_NESTING} deep`);
  const operand = (field: number): Condition => {
    const offset = uint24(reader.bytes, field);
    return conditionAt(reader, offset && table + offset, depth + 1);
  };
  const format = table && reader.uint16(table);
  switch (format) {
    case 1: {
      const [min, max] = [4, 6].map((field) => reader.int16(table + field) / F2DOT14_ONE);
      return { kind: "axisRange", axisIndex: reader.uint16(table + 2), min, max };
    }
    case 2: {
      const [outer, inner] = [4, 6].map((field) => reader.uint16(table + field));
      return { kind: "value", value: reader.int16(table + 2), outer, inner };
    }
    case 3:
    case 4: {
      const conditions = reader.array(table + 3, uint8(reader.bytes, table + 2), 3, operand);
      return { kind: format === 3 ? "and" : "or", conditions };
    }
    case 5:
      return { kind: "not", condition: reader.array(table + 2, 1, 3, operand)[0] ?? { kind: "unknown" } };
    default:
      return { kind: "unknown" };
  }
}

/** `undefined` for a version that is not known, which makes its record void. */
function substitutionsAt(
  reader: TableReader,
  table: number,
  features: readonly Feature[],
): Map<number, Feature> | undefined {
  const substitutions = new Map<number, Feature>();
  if (!table) return substitutions;
  if (reader.uint16(table) !== 1) return undefined;
  for (const record of reader.counted(table + 4, 6, (address) => address)) {
    const index = reader.uint16(record);
    if (index >= features.length || substitutions.has(index)) continue;
    substitutions.set(index, featureAt(reader, features[index].tag, reader.follow32(table, record + 2)));
  }
  return substitutions;
}

/** Of a GSUB or GPOS table, whose header has them from version 1.1 on. */
export function readFeatureVariations(reader: TableReader, features: readonly Feature[]): FeatureVariation[] {
  const table = int32(reader.bytes, 0) > 0x10000 ? reader.follow32(0, 10) : 0;
  if (!table || reader.uint16(table) !== 1) return [];
  const variations = reader.array(table + 8, uint32(reader.bytes, table + 4), 8, (record) => {
    const set = reader.follow32(table, record);
    const conditions = set
      ? reader.counted(set, 4, (field) => conditionAt(reader, reader.follow32(set, field), 1))
      : [];
    const substitutions = substitutionsAt(reader, reader.follow32(table, record + 4), features);
    return substitutions ? [{ conditions, substitutions }] : [];
  });
  return variations.flat();
}
