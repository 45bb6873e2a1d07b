export { MergeFlag, type MergTable, parseMerg } from "./merg-table.ts";
export { type MergeGroup, mergeGroups } from "./merge-groups.ts";
export { type MergDescription, type MergePair, writeMerg } from "./write-merg.ts";
