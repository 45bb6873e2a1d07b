// Shared between the @x packages. Not API: it may change in any release.
export * from "./index.ts";
export { checkAppleTables } from "./module.ts";
