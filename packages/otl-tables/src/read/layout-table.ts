import type { ShapingFace } from "@x/buffer";
import { type FeatureVariation, readFeatureVariations } from "./feature-variations.ts";
import { decodeFeatureList, type Feature } from "./features.ts";
import { decodeLookupList, type Lookup, type LookupTypes } from "./lookups.ts";
import { decodeScriptList, type Script } from "./scripts.ts";
import { openTable } from "./table-reader.ts";

/** GSUB or GPOS. Every list is in the font's order, and indices are as the font states them. */
export interface LayoutTable<Subtable = unknown> {
  readonly scripts: readonly Script[];
  readonly features: readonly Feature[];
  readonly lookups: readonly Lookup<Subtable>[];
  readonly featureVariations: readonly FeatureVariation[];
}

export function readLayoutTable<Subtable>(
  face: ShapingFace,
  name: string,
  types: LookupTypes<Subtable>,
): LayoutTable<Subtable> | undefined {
  const reader = openTable(face, name);
  if (!reader) return undefined;
  const features = reader.child(0, 6, decodeFeatureList) ?? [];
  return {
    scripts: reader.child(0, 4, decodeScriptList) ?? [],
    features,
    lookups: reader.child(0, 8, (_, list) => decodeLookupList(reader, list, types)) ?? [],
    featureVariations: readFeatureVariations(reader, features),
  };
}
