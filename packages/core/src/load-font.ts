import { type Font, loadFont as openFont } from "@x/font/internal";
import { faceData } from "./plan/face-data.ts";

/** Opens a TrueType or OpenType font, or face `index` of a collection. The bytes are read in place, never changed. */
export function loadFont(data: ArrayBufferLike | ArrayBufferView, options?: { index?: number | undefined }): Font {
  const font = openFont(data, options);
  font.face.checks.push((face) => faceData(face).tables.check());
  return font;
}
