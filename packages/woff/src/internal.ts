// Shared between the @x packages. Not API: it may change in any release.
export * from "./index.ts";
export { type Table, writeSfnt } from "./sfnt-writer.ts";
export { type StoredTable, undoTransforms } from "./woff2.ts";
export { Writer } from "./writer.ts";
