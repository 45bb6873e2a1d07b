// The frame of a GSUB or GPOS table. Lookups come from substitution.ts, positioning.ts and layout-contexts.ts.
import { counted, type Data, f2dot14, offset16, offset32, uint32 } from "./binary.ts";
import { byGlyph, byTag, offsetList } from "./layout-common.ts";

export interface LookupDescription {
  type: number;
  /** `undefined` gives a null offset. */
  subtables: (Data | undefined)[];
  flags?: number;
  markFilteringSet?: number;
}

export interface LookupFlagsDescription {
  rightToLeft?: boolean;
  ignoreBaseGlyphs?: boolean;
  ignoreLigatures?: boolean;
  ignoreMarks?: boolean;
  markAttachmentClass?: number;
  markFilteringSet?: number;
}

export interface FeatureDescription {
  tag: string;
  lookups: number[];
  parameters?: Data;
}

/** Features are named by their index, or by their tag for the first with that tag. */
export interface LanguageSystemDescription {
  features: (number | string)[];
  required?: number | string;
}

export interface FeatureVariationDescription {
  /** Made by `axisRange`, or stated as data. None gives a null offset. */
  conditions?: Data[];
  /** For a feature's index, the lookups that it has instead. None gives a null offset. */
  substitutions?: Record<number, number[]>;
}

export interface LayoutDescription {
  /**
   * By script tag, then by language tag or `default`. A list of script tags gives each a default language system
   * with every feature. The default is `["DFLT"]`.
   */
  scripts?: string[] | Record<string, Record<string, LanguageSystemDescription>>;
  /** In the order of their indices. */
  features: Record<string, number[]> | FeatureDescription[];
  lookups: (LookupDescription | undefined)[];
  variations?: FeatureVariationDescription[];
}

export const lookupOf = (type: number, subtable: Data): LookupDescription => ({ type, subtables: [subtable] });

export function withFlags(options: LookupFlagsDescription, lookup: LookupDescription): LookupDescription {
  const { rightToLeft, ignoreBaseGlyphs, ignoreLigatures, ignoreMarks, markFilteringSet } = options;
  const bits = [rightToLeft, ignoreBaseGlyphs, ignoreLigatures, ignoreMarks, markFilteringSet !== undefined];
  const flags = bits.reduce((sum, isSet, bit) => sum | (isSet ? 1 << bit : 0), (options.markAttachmentClass ?? 0) << 8);
  return { ...lookup, flags, markFilteringSet };
}

/** One lookup with the subtables of all these, and the type and flags of the first. */
export function joinSubtables(...lookups: LookupDescription[]): LookupDescription {
  return { ...lookups[0], subtables: lookups.flatMap(({ subtables }) => subtables) };
}

function extended(type: number, lookup: LookupDescription): LookupDescription {
  return { ...lookup, type, subtables: lookup.subtables.map((subtable) => [1, lookup.type, offset32(subtable)]) };
}

export const extensionSubstitution = (lookup: LookupDescription): LookupDescription => extended(7, lookup);
export const extensionPositioning = (lookup: LookupDescription): LookupDescription => extended(9, lookup);

/** A condition on an axis, in normalized coordinates. */
export const axisRange = (axis: number, min: number, max: number): Data => [1, axis, f2dot14(min), f2dot14(max)];

function scriptList(scripts: NonNullable<LayoutDescription["scripts"]>, tags: string[]): Data {
  const indexOf = (feature: number | string): number => (typeof feature === "number" ? feature : tags.indexOf(feature));
  const languageSystem = (system?: LanguageSystemDescription): Data =>
    offset16(system && [0, indexOf(system.required ?? 0xffff), counted(system.features.map(indexOf))]);
  const systems: Record<string, Record<string, LanguageSystemDescription>> = Array.isArray(scripts)
    ? Object.fromEntries(scripts.map((tag) => [tag, { default: { features: [...tags.keys()] } }]))
    : scripts;
  return counted(
    byTag(systems).map(([script, { default: fallback, ...languages }]) => {
      const records = byTag(languages).map(([tag, system]) => [tag, languageSystem(system)]);
      return [script, offset16([languageSystem(fallback), counted(records)])];
    }),
  );
}

function featureVariations(variations: FeatureVariationDescription[]): Data {
  const alternates = (substitutions: Record<number, number[]>): Data =>
    counted(byGlyph(substitutions).map(([feature, lookups]) => [feature, offset32([0, counted(lookups)])]));
  const records = variations.map(({ conditions, substitutions }) => [
    offset32(conditions && counted(conditions.map(offset32))),
    offset32(substitutions && [1, 0, alternates(substitutions)]),
  ]);
  return [1, 0, uint32(records.length), records];
}

export function lookupTable({ type, flags = 0, subtables, markFilteringSet }: LookupDescription): Data {
  return [type, flags, offsetList(subtables), markFilteringSet ?? []];
}

/** A GSUB or GPOS table. */
export function layoutTable({ scripts = ["DFLT"], features, lookups, variations }: LayoutDescription): Data {
  const list: FeatureDescription[] = Array.isArray(features)
    ? features
    : Object.entries(features).map(([tag, indices]) => ({ tag, lookups: indices }));
  const tags = list.map(({ tag }) => tag);
  const records = list.map((feature) => [
    feature.tag,
    offset16([offset16(feature.parameters), counted(feature.lookups)]),
  ]);
  return [
    [1, variations ? 1 : 0],
    offset16(scriptList(scripts, tags)),
    offset16(counted(records)),
    offset16(offsetList(lookups.map((lookup) => lookup && lookupTable(lookup)))),
    variations ? offset32(featureVariations(variations)) : [],
  ];
}
