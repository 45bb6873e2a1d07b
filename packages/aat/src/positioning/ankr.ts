import { int16, type ShapingFace, uint16, uint32 } from "@x/buffer";
import { check, holds } from "../readers/bounds.ts";
import { readLookupTable } from "../readers/lookup-table.ts";

/** A coordinate of one of a glyph's anchor points, x for axis 0 and y for 1; 0 if there is no such point. */
export type Anchors = (glyph: number, point: number, axis: number) => number;

export function readAnchors(bytes: Uint8Array, { glyphCount }: ShapingFace): Anchors {
  check(uint16(bytes, 0) === 0 && holds(bytes, 0, 12), "its header");
  const offsets = readLookupTable(bytes, uint32(bytes, 4), { glyphCount });
  const glyphData = uint32(bytes, 8);
  for (let glyph = 0; glyph < glyphCount; glyph++) {
    const points = glyphData + (offsets.get(glyph) ?? -1);
    check(points < glyphData || holds(bytes, points, 4 + uint32(bytes, points) * 4), "a list of points");
  }
  return (glyph, point, axis) => {
    const points = glyphData + (offsets.get(glyph) ?? -1);
    return points >= glyphData && point < uint32(bytes, points) ? int16(bytes, points + 4 + point * 4 + axis * 2) : 0;
  };
}
