import { type ShapingFont, uint16, uint32 } from "@x/buffer";
import { check, fixed, holds } from "./bounds.ts";
import { CATEGORY_COUNT, findAction, type JustAction } from "./just-actions.ts";
import { readLookupTable } from "./lookup-table.ts";
import { runStateTable } from "./run-state-table.ts";
import { readStateTable, type StateTable } from "./state-table.ts";

/** How far a glyph may grow, or shrink. */
export interface JustLimit {
  /** In ems: on the left or top, and on the right or bottom. Limits of shrinking are negative. */
  readonly before: number;
  readonly after: number;
  /** The lowest goes first: 0 is for kashidas, 1 for white space, 2 for other glyphs, and 3 is the last resort. */
  readonly priority: number;
  /** Whether, when its turn comes, the glyph takes all the gap that is left. */
  readonly isUnlimited: boolean;
}

export interface JustLimits {
  readonly grow: JustLimit;
  readonly shrink: JustLimit;
}

/** What `just` says of horizontal lines, or of vertical ones. */
export interface JustDirection {
  /** The machine that gives each glyph a category by its neighbours. Without one, every category is 0. */
  readonly stateTable: StateTable | undefined;
  /** Runs that machine over a line's glyphs, which are given from left to right or from the top down. */
  categories(glyphs: ArrayLike<number>): Uint8Array;
  /** `undefined` if the glyph takes no part in justification. The default category is 0. */
  limits(glyph: number, category?: number): JustLimits | undefined;
  /** `undefined` if the glyph grows by white space. */
  action(glyph: number, category?: number): JustAction | undefined;
}

export interface JustTable {
  readonly horizontal: JustDirection | undefined;
  readonly vertical: JustDirection | undefined;
}

enum EntryFlag {
  SetMark = 0x8000,
  MarkCategoryShift = 7,
  CategoryMask = 0x7f,
}

enum LimitFlag {
  Unlimited = 0x1000,
  PriorityMask = 0xf,
}

const DESCENDING = 0x4000;
const SUBTABLE_HEADER_SIZE = 8;
const PAIR_SIZE = 24;

function categorize(table: StateTable, glyphs: readonly number[]): Uint8Array {
  // At the end of the line there is no glyph, and a typed array ignores what is written there.
  const categories = new Uint8Array(glyphs.length);
  let mark = glyphs.length;
  const act = (entry: number, index: number): void => {
    const flags = table.flags(entry);
    const forMark = (flags >> EntryFlag.MarkCategoryShift) & EntryFlag.CategoryMask;
    if (forMark) categories[mark] = forMark;
    if (flags & EntryFlag.CategoryMask) categories[index] = flags & EntryFlag.CategoryMask;
    if (flags & EntryFlag.SetMark) mark = index;
  };
  runStateTable(table, glyphs, { act });
  return categories;
}

function limitAt(bytes: Uint8Array, before: number, flags: number): JustLimit {
  return {
    before: fixed(bytes, before),
    after: fixed(bytes, before + 8),
    priority: flags & LimitFlag.PriorityMask,
    isUnlimited: (flags & LimitFlag.Unlimited) !== 0,
  };
}

/** The limits for a category in the width delta cluster at `offset`. */
function findLimits(bytes: Uint8Array, offset: number, category: number): JustLimits | undefined {
  const count = uint32(bytes, offset);
  check(count <= CATEGORY_COUNT && holds(bytes, offset, 4 + count * PAIR_SIZE), "a width delta cluster");
  for (let index = 0; index < count; index++) {
    const pair = offset + 4 + index * PAIR_SIZE;
    if (uint32(bytes, pair) % CATEGORY_COUNT !== category) continue;
    return {
      grow: limitAt(bytes, pair + 4, uint16(bytes, pair + 20)),
      shrink: limitAt(bytes, pair + 8, uint16(bytes, pair + 22)),
    };
  }
  return undefined;
}

function readDirection(bytes: Uint8Array, header: number, glyphCount: number): JustDirection {
  check(holds(bytes, header, 6), "the header of a direction");
  const [machine, clusters, actions] = [0, 2, 4].map((field) => uint16(bytes, header + field));
  const stateTable = machine ? readStateTable(bytes, machine + SUBTABLE_HEADER_SIZE) : undefined;
  const isDescending = (uint16(bytes, machine + 2) & DESCENDING) !== 0;
  const clusterOffsets = clusters ? readLookupTable(bytes, header + 6, { glyphCount }) : undefined;
  const actionOffsets = actions ? readLookupTable(bytes, actions, { glyphCount }) : undefined;
  return {
    stateTable,
    categories(glyphs) {
      if (!stateTable) return new Uint8Array(glyphs.length);
      const line = Array.from(glyphs);
      return isDescending ? categorize(stateTable, line.reverse()).reverse() : categorize(stateTable, line);
    },
    limits(glyph, category = 0) {
      const offset = clusterOffsets?.get(glyph);
      return offset === undefined ? undefined : findLimits(bytes, clusters + offset, category);
    },
    action(glyph, category = 0) {
      const offset = actionOffsets?.get(glyph);
      return offset ? findAction(bytes, actions + offset, category) : undefined;
    },
  };
}

/**
 * The font's `just` table; `undefined` if it has none. It is read in place, so the methods too throw `FontError` where
 * they meet damage.
 */
export function readJust({ face }: ShapingFont): JustTable | undefined {
  const bytes = face.table("just");
  if (!bytes?.length) return undefined;
  check(holds(bytes, 0, 10) && uint16(bytes, 0) === 1 && uint16(bytes, 4) === 0, "the header of just");
  const [horizontal, vertical] = [6, 8].map((field) =>
    uint16(bytes, field) ? readDirection(bytes, uint16(bytes, field), face.glyphCount) : undefined,
  );
  return { horizontal, vertical };
}
