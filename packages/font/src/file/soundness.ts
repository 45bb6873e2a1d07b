import { uint16, uint32 } from "@x/buffer";
import { deltaSetMapEnd, itemStoreEnd } from "../variations/variation-store.ts";
import type { FaceTables } from "./face-tables.ts";

/** The optional tables that this package reads and can check from their headers. */
export const CHECKED_TABLES = [
  "hhea",
  "vhea",
  "VORG",
  "OS/2",
  "name",
  "post",
  "fvar",
  "avar",
  "gvar",
  "HVAR",
  "VVAR",
  "MVAR",
];

export const DOES_NOT_FIT = "its contents do not fit in it";

/** Where the axes' segment maps start in `avar`, and last where they end. */
export function segmentMaps(avar: Uint8Array): number[] {
  const starts = [8];
  for (let axis = 0; axis < uint16(avar, 6); axis++) starts.push(starts[axis] + 2 + 4 * uint16(avar, starts[axis]));
  return starts;
}

/** How long the table must be to hold what its header states. */
function statedLength(tag: string, table: Uint8Array): number {
  const word = (offset: number): number => uint16(table, offset);
  const mapEnd = (field: number): number => deltaSetMapEnd(table, uint32(table, field));
  const storeEnd = (field: number): number => itemStoreEnd(table, uint32(table, field));
  switch (tag) {
    case "OS/2":
      return 68;
    case "post":
      return word(0) === 2 ? 34 + 2 * word(32) : 32;
    case "name":
      return 6 + 12 * word(2);
    case "VORG":
      return 8 + 4 * word(6);
    case "fvar":
      return Math.max(16, word(4)) + word(8) * Math.max(20, word(10));
    case "gvar":
      return Math.max(20 + (word(12) + 1) * (word(14) & 1 ? 4 : 2), uint32(table, 8) + 2 * word(4) * word(6));
    case "avar": {
      const end = segmentMaps(table)[word(6)];
      return word(0) === 2 ? Math.max(end + 8, mapEnd(end), storeEnd(end + 4)) : end;
    }
    case "MVAR":
      return Math.max(12 + word(6) * word(8), itemStoreEnd(table, word(10)));
    case "HVAR":
    case "VVAR":
      return Math.max(20, storeEnd(4), mapEnd(8));
    default:
      return 36;
  }
}

/** Why one of the checked tables cannot be used; `undefined` if it can. */
export function findDamage(face: FaceTables, tag: string, table: Uint8Array): string | undefined {
  const version = uint16(table, 0);
  const isKnown = version === 1 || (tag === "avar" ? version === 2 : "OS/2 name post".includes(tag) && version < 6);
  if (!isKnown) return `its version, ${version}, is unknown`;
  if (tag === "gvar" && uint16(table, 4) !== uint16(face.soundTable("fvar"), 8))
    return "its axes are not those of fvar";
  return statedLength(tag, table) > table.length ? DOES_NOT_FIT : undefined;
}
