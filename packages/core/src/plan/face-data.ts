import type { Face, Font } from "@x/font/internal";
import { LayoutTables, ScaledFont } from "@x/otl-tables/internal";
import { PieceStore } from "../pieces/piece-store.ts";
import type { Plan } from "./plan.ts";

/** What the engine keeps for a face. It lives on the face, and so exactly as long. */
export interface FaceData {
  readonly tables: LayoutTables;
  readonly plans: Plan[];
  readonly pieces: PieceStore;
}

export function faceData(face: Face): FaceData {
  face.layoutData ??= makeFaceData(new LayoutTables(face));
  return face.layoutData as FaceData;
}

function makeFaceData(tables: LayoutTables): FaceData {
  return { tables, plans: [], pieces: new PieceStore(tables) };
}

export function scaledFont(font: Font): ScaledFont {
  font.layoutData ??= new ScaledFont(font, faceData(font.face).tables);
  return font.layoutData as ScaledFont;
}
