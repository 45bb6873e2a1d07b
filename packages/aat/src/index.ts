export { aat } from "./module.ts";
export { type BinarySearchTable, readBinarySearchTable } from "./readers/binary-search.ts";
export { type FeatureName, readFeatureNames } from "./readers/feat.ts";
export { type JustDirection, type JustLimit, type JustLimits, type JustTable, readJust } from "./readers/just.ts";
export type { JustAction } from "./readers/just-actions.ts";
export { type LookupOptions, type LookupTable, lookupEntries, readLookupTable } from "./readers/lookup-table.ts";
export { readLanguageTags } from "./readers/ltag.ts";
export { type GlyphSequence, runStateTable, type StateActions } from "./readers/run-state-table.ts";
export {
  PredefinedClass,
  PredefinedState,
  perGlyphValue,
  readExtendedStateTable,
  readStateTable,
  type StateTable,
  type StateTableOptions,
} from "./readers/state-table.ts";
