// Glyphs whose shapes are in a form that no package here reads.
import { coverageIndex, follow32 } from "@x/buffer";
import type { FaceTables } from "../file/face-tables.ts";

const SHAPE_TABLES = ["glyf", "CFF ", "CFF2", "sbix", "CBDT", "SVG "];

export function hasReadableShapes(face: FaceTables): boolean {
  return SHAPE_TABLES.some((tag) => face.table(tag)?.length);
}

function hasOnlyMonochromeBitmaps(face: FaceTables): boolean {
  return Boolean(face.table("EBDT") ?? face.table("bdat")) && !hasReadableShapes(face);
}

/** Whether `unreadableForm` may find anything. */
export function hasUnreadableForms(face: FaceTables): boolean {
  return face.table("VARC") !== undefined || hasOnlyMonochromeBitmaps(face);
}

/** The name of the glyph's form, if it is such a one. */
export function unreadableForm(face: FaceTables, glyph: number): string | undefined {
  const varc = face.table("VARC");
  if (varc && coverageIndex(varc, follow32(varc, 0, 4), glyph) >= 0) return "variable composites (VARC)";
  return hasOnlyMonochromeBitmaps(face) ? "monochrome bitmaps (EBDT)" : undefined;
}
