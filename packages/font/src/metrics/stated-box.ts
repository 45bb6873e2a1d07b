import { int16 } from "@x/buffer";
import type { Instance } from "../instance.ts";
import { glyphEntry } from "../outlines/glyf.ts";
import type { Box } from "./box.ts";

/** The box in the glyph's header in `glyf`, moved to its left side bearing. It holds only for the default variation. */
export function statedBox({ face, coordinates }: Instance, glyph: number): Box | undefined {
  const entry = glyphEntry(face, glyph);
  if (!entry || coordinates.length) return undefined;
  if (!int16(entry, 0)) return [0, 0, 0, 0];
  const [xMin, yMin, xMax, yMax] = [2, 4, 6, 8].map((field) => int16(entry, field));
  const left = glyph < face.horizontal.count ? face.horizontal.bearing(glyph) : Math.min(xMin, xMax);
  return [left, Math.min(yMin, yMax), left + Math.abs(xMax - xMin), Math.max(yMin, yMax)];
}
