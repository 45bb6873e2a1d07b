// Reads the layout tables as plain data. Shaping uses none of this: it goes through internal.ts.
export type { AdjustmentSubtable, PairValues, ValueRecord } from "./read/adjustments.ts";
export type { Anchor, AttachmentSubtable, ClassAnchors, MarkRecord } from "./read/attachments.ts";
export type { BaseCoordinate, BaseExtent, BaselineTable, BaseScript, MinMax } from "./read/baselines.ts";
export { readBase } from "./read/baselines.ts";
export type { ContextRule, ContextSubtable, SequenceLookup } from "./read/contexts.ts";
export type { Device, DeviceTable, VariationIndex } from "./read/devices.ts";
export { baselineOrEstimate } from "./read/fallback-baselines.ts";
export type { Condition, FeatureVariation } from "./read/feature-variations.ts";
export type { Feature, FeatureParameters } from "./read/features.ts";
export { type CaretValue, type GlyphClass, type GlyphDefinitions, readGdef } from "./read/glyph-definitions.ts";
export type { ClassDefinition, Coverage } from "./read/glyph-sets.ts";
export {
  type JstfPriority,
  type JstfScript,
  type JstfSuggestion,
  type JstfTable,
  readJstf,
} from "./read/justification.ts";
export { type KerningSubtable, kerningValue, readKern } from "./read/kerning.ts";
export type { LayoutTable } from "./read/layout-table.ts";
export type { Lookup, LookupFlags } from "./read/lookups.ts";
export type { MathConstant, MathConstants } from "./read/math/constants.ts";
export type { MathCorner, MathKerningStep } from "./read/math/glyph-info.ts";
export { type MathTable, readMath } from "./read/math/math-table.ts";
export type { StretchedGlyph } from "./read/math/stretch.ts";
export type { MathAssembly, MathDirection, MathPart, MathVariant } from "./read/math/variants.ts";
export type { BaselineOptions, LineExtentOptions } from "./read/measures.ts";
export { baseline, deviceDelta, ligatureCarets, lineExtent } from "./read/measures.ts";
export { type PositioningSubtable, readGpos } from "./read/positionings.ts";
export { findLanguageSystem, glyphAlternates, variedFeatures } from "./read/queries.ts";
export type { LanguageSystem, Script } from "./read/scripts.ts";
export { type Ligature, readGsub, type SubstitutionSubtable } from "./read/substitutions.ts";
export { languageForTag, scriptForTag, tagsForLanguage, tagsForScript } from "./tags/conversions.ts";
