// Shared between the @x packages. Not API: it may change in any release.

export { CompressedReader } from "./encoding/compressed-reader.ts";
export { PackedReader, runLookup, runTable } from "./encoding/packed.ts";
export * from "./index.ts";
export { composeByTable, decomposeInto } from "./normalization.ts";
export { FIRST_REAL_SCRIPT, scriptCode, scriptCodes, scriptNumber } from "./scripts.ts";
