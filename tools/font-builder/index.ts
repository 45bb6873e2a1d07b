// Builds small fonts for tests. Imported as `@x/font-builder`.
export * from "./binary.ts";
export * from "./font.ts";
