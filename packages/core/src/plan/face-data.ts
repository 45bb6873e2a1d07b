import type { Face, Font } from "@x/font/internal";
import { LayoutTables, ScaledFont } from "@x/otl-tables/internal";
import type { Plan } from "./plan.ts";

/** What the engine keeps for a face. It lives on the face, and so exactly as long. */
export interface FaceData {
  readonly tables: LayoutTables;
  readonly plans: Plan[];
}

export function faceData(face: Face): FaceData {
  face.layoutData ??= { tables: new LayoutTables(face), plans: [] } satisfies FaceData;
  return face.layoutData as FaceData;
}

export function scaledFont(font: Font): ScaledFont {
  font.layoutData ??= new ScaledFont(font, faceData(font.face).tables);
  return font.layoutData as ScaledFont;
}
