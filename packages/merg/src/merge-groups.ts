import { MergeFlag, type MergTable } from "./merg-table.ts";

/** Glyphs that are handled as a unit. `end` is exclusive. */
export interface MergeGroup {
  start: number;
  end: number;
  /** Whether the glyphs must be composed before they are antialiased. */
  mergeRequired: boolean;
}

/** The flags for right-to-left order are those for left-to-right order, this many bits higher. */
const RTL_SHIFT = 4;

/**
 * Divides a run into merge groups. `glyphs` are in logical order, and `direction` is the order that they are shown in.
 * Without a table, the run is one group that must be merged.
 */
export function mergeGroups(
  table: MergTable | undefined,
  glyphs: ArrayLike<number>,
  direction: "ltr" | "rtl",
): MergeGroup[] {
  if (direction !== "ltr" && direction !== "rtl") {
    throw new RangeError(`direction must be "ltr" or "rtl", not ${String(direction)}`);
  }
  if (!table) return glyphs.length ? [{ start: 0, end: glyphs.length, mergeRequired: true }] : [];
  const groups: MergeGroup[] = [];
  for (let start = 0; start < glyphs.length; ) {
    const group = groupFrom(table, glyphs, start, direction === "rtl" ? RTL_SHIFT : 0);
    groups.push(group);
    start = group.end;
  }
  return groups;
}

/** The specification's processing steps, for one group. */
function groupFrom(table: MergTable, glyphs: ArrayLike<number>, start: number, shift: number): MergeGroup {
  // Steps 1 and 2.
  const group = { start, end: start + 1, mergeRequired: false };
  let groupClass = table.mergeClass(glyphs[start]);
  for (; group.end < glyphs.length; group.end++) {
    // Steps 3 and 4.
    const nextClass = table.mergeClass(glyphs[group.end]);
    const entry = table.mergeEntry(groupClass, nextClass) >> shift;
    // Steps 5 to 7. An entry that speaks only of the other direction ends the group, as an entry of 0 does.
    if (entry & MergeFlag.MergeLtr) group.mergeRequired = true;
    else if (!(entry & MergeFlag.GroupLtr)) break;
    // Steps 8 and 9.
    if (!(entry & MergeFlag.SecondIsSubordinateLtr)) groupClass = nextClass;
  }
  // Step 10.
  return group;
}
