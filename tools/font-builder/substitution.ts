// GSUB lookups, each with one subtable. Types 5 and 6 are in layout-contexts.ts, and type 7 is in layout.ts.
import { counted } from "./binary.ts";
import { type LookupDescription, lookupOf } from "./layout.ts";
import { coverageOffset, keysOffset, offsetList } from "./layout-common.ts";

/** Type 1, format 1: adds `delta` to each of the glyphs. */
export function deltaSubstitution(glyphs: number[], delta: number): LookupDescription {
  return lookupOf(1, [1, coverageOffset(glyphs), delta]);
}

/** Type 1, format 2. */
export function singleSubstitution(substitutes: Record<number, number>): LookupDescription {
  return lookupOf(1, [2, keysOffset(substitutes), counted(Object.values(substitutes))]);
}

/** Type 2. */
export function multipleSubstitution(sequences: Record<number, number[]>): LookupDescription {
  return lookupOf(2, [1, keysOffset(sequences), offsetList(Object.values(sequences).map(counted))]);
}

/** Type 3. */
export function alternateSubstitution(alternates: Record<number, number[]>): LookupDescription {
  return { ...multipleSubstitution(alternates), type: 3 };
}

/** Type 4. Ligatures with the same first component keep their order. */
export function ligatureSubstitution(ligatures: [components: number[], ligature: number][]): LookupDescription {
  const sets: Record<number, number[][]> = {};
  for (const [[first, ...rest], ligature] of ligatures) {
    sets[first] ??= [];
    sets[first].push([ligature, rest.length + 1, ...rest]);
  }
  return lookupOf(4, [1, keysOffset(sets), offsetList(Object.values(sets).map(offsetList))]);
}

/** Type 8. The sets of glyphs before and after are in the order of the text. */
export function reverseSubstitution(
  substitutes: Record<number, number>,
  { backtrack = [], lookahead = [] }: { backtrack?: number[][]; lookahead?: number[][] } = {},
): LookupDescription {
  const context = [backtrack.toReversed(), lookahead].map((sets) => counted(sets.map(coverageOffset)));
  return lookupOf(8, [1, keysOffset(substitutes), context, counted(Object.values(substitutes))]);
}
