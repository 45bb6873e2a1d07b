// Shared between the @x packages. Not API: it may change in any release.

export * from "./index.ts";
export { languageSystems } from "./language-systems.ts";
export { composeByTable, decomposeInto } from "./normalization.ts";
export { PackedReader, runLookup, runTable } from "./packed.ts";
export { FIRST_REAL_SCRIPT, scriptCode, scriptNumber, shapingModelOf } from "./scripts.ts";
