import { type Font, loadFont } from "@x/core";
import { faceCount } from "@x/font";
import { fetchPackage } from "./modules.ts";

/** One face of a file that the user chose. */
export interface OpenFont {
  fileName: string;
  isWebFont: boolean;
  sfnt: Uint8Array;
  faceCount: number;
  index: number;
  font: Font;
}

export async function openFontFile(fileName: string, data: ArrayBuffer): Promise<OpenFont> {
  let sfnt: Uint8Array = new Uint8Array(data);
  // The decoder is larger than the engine, so it is not fetched merely to read a signature.
  const isWebFont = /^wOF[F2]$/.test(String.fromCharCode(...sfnt.subarray(0, 4)));
  if (isWebFont) sfnt = (await fetchPackage("@x/woff", () => import("./lazy/woff.ts"))).decodeWebFont(sfnt);
  return { fileName, isWebFont, sfnt, faceCount: faceCount(sfnt), index: 0, font: loadFont(sfnt) };
}

export function withFace(file: OpenFont, index: number): OpenFont {
  return { ...file, index, font: loadFont(file.sfnt, { index }) };
}
