// Shared between the @x packages. Not API: it may change in any release.

export { checkNumber, checkObject, checkString } from "./arguments.ts";
export { toBytes } from "./file/data.ts";
export { cutShort, unusableFont } from "./file/diagnosis.ts";
export { perFace } from "./file/per-face.ts";
export { checksum } from "./file/sfnt.ts";
export * from "./index.ts";
export { ComponentFlag, glyfPoints, glyphEntry } from "./outlines/glyf.ts";
export { outlineBudget } from "./outlines/outline.ts";
export { traceGlyph } from "./outlines/path.ts";
export { glyphPoints } from "./outlines/synthetic.ts";
export { hasReadableShapes, hasUnreadableForms, unreadableForm } from "./outlines/unreadable.ts";
export { round } from "./rounding.ts";
export { readOffset } from "./variations/gvar.ts";
export { itemDelta, itemStoreEnd, mapDeltaSetIndex } from "./variations/variation-store.ts";
