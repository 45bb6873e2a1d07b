import { uint16 } from "@x/buffer";
import { readOffset } from "@x/font/internal";
import { damaged } from "./errors.ts";
import { Reader } from "./reader.ts";
import { Writer } from "./writer.ts";

/** Which glyphs' side bearings were left out, as they equal `xMin`. */
enum Omitted {
  Proportional = 1,
  Monospaced = 2,
}

export function rebuildHmtx(transformed: Uint8Array, table: (tag: string) => Uint8Array): Uint8Array {
  const [head, hhea, maxp, glyf, loca] = ["head", "hhea", "maxp", "glyf", "loca"].map(table);
  const reader = new Reader(transformed, () => damaged('its transformed "hmtx" table is too short'));
  const omitted = reader.uint8();
  const longCount = uint16(hhea, 34);
  const advances = reader.take(2 * longCount);
  const start = (glyph: number): number => readOffset(loca, 0, glyph, uint16(head, 50));
  const output = new Writer();
  for (let glyph = 0; glyph < uint16(maxp, 4); glyph++) {
    const isProportional = glyph < longCount;
    if (isProportional) output.uint16(uint16(advances, 2 * glyph));
    if (!(omitted & (isProportional ? Omitted.Proportional : Omitted.Monospaced))) output.uint16(reader.uint16());
    else output.uint16(start(glyph) < start(glyph + 1) ? uint16(glyf, start(glyph) + 2) : 0);
  }
  return output.bytes;
}
