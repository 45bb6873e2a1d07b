// Shared between the @x packages. Not API: it may change in any release.
export { toBytes } from "./data.ts";
export { cutShort, unusableFont } from "./diagnosis.ts";
export { glyfPoints, glyphEntry } from "./glyf.ts";
export { readOffset } from "./gvar.ts";
export * from "./index.ts";
export { outlineBudget } from "./outline.ts";
export { traceGlyph } from "./path.ts";
export { perFace } from "./per-face.ts";
export { checkNumber, checkObject } from "./settings.ts";
export { checksum } from "./sfnt.ts";
export { itemDelta, itemStoreEnd, mapDeltaSetIndex } from "./variation-store.ts";
