// Shared between the @x packages. Not API: it may change in any release.
// It leaves out the root's readers, so that a program that only shapes never loads them.
export { resolveAttachments } from "./engine/attachment-offsets.ts";
export { componentUnder } from "./engine/components.ts";
export type { GlyphDefinitions } from "./engine/glyph-definitions.ts";
export {
  applyKern,
  isKernStateTable,
  readKernSubtables,
  searchKernPairs,
} from "./engine/kern.ts";
export type { LanguageSystem, LayoutTable } from "./engine/layout-table.ts";
export { LayoutTables } from "./engine/layout-tables.ts";
export { batchLookups, LookupBatch, type LookupObserver } from "./engine/lookup-batch.ts";
export { LookupContext } from "./engine/lookup-context.ts";
export { Budget, Memo } from "./engine/memo.ts";
export type { PlannedLookup } from "./engine/planned-lookup.ts";
export { ScaledFont } from "./engine/scaled-font.ts";
export { RANDOM_VALUE } from "./engine/substitution.ts";
export { wouldSubstitute } from "./engine/would-substitute.ts";
export { layoutTags } from "./tags/language-tags.ts";
export { canonicalScript, scriptTags } from "./tags/script-tags.ts";
