// Shared between the @x packages. Not API: it may change in any release.
export * from "./index.ts";
export { PagedTable, withRoom } from "./paged-table.ts";
export { allowSteps, metered, spendOutlineSteps, spendSteps, withinSteps } from "./work.ts";
