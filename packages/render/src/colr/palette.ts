import { uint16, uint32 } from "@x/buffer";
import type { Face } from "@x/font";
import type { Color } from "../color.ts";

/** An entry's colour in a CPAL palette; `undefined` if there is no such entry. A missing palette stands for the first. */
export function paletteColor(face: Face, palette: number, entry: number): Color | undefined {
  const cpal = face.table("CPAL");
  if (!cpal || entry >= uint16(cpal, 2)) return undefined;
  const index = uint16(cpal, 12 + 2 * (palette < uint16(cpal, 4) ? palette : 0)) + entry;
  const record = uint32(cpal, 8) + 4 * index;
  if (index >= uint16(cpal, 6) || record + 4 > cpal.length) return undefined;
  return [cpal[record + 2], cpal[record + 1], cpal[record], cpal[record + 3]];
}
