// Lists what `cmap` maps.
import { fittingCount, uint8, uint16, uint24, uint32 } from "@x/buffer";
import { NO_BYTES } from "../file/data.ts";
import type { Font } from "../font.ts";
import { checkLimit, Limit } from "../limits.ts";
import { characterMap, sequenceSubtable } from "./cmap.ts";

/** A character and the variation selector after it, and the glyph that the font has for the two. */
export interface VariationSequence {
  codePoint: number;
  selector: number;
  glyph: number;
}

const LAST_CODE_POINT = 0x10ffff;

/** No subtable maps a code point above this. Only formats 10, 12 and 13 go past 16 bits. */
function highestCodePoint(cmap: Uint8Array): number {
  let highest = 0xffff;
  for (let index = fittingCount(cmap, 4, uint16(cmap, 2), 8); index--; ) {
    const table = uint32(cmap, 8 + 8 * index);
    const format = uint16(cmap, table);
    if (format === 10) return LAST_CODE_POINT;
    if (format === 12 || format === 13)
      highest = Math.max(highest, uint32(cmap, table + 8 + 12 * uint32(cmap, table + 12)));
  }
  return Math.min(highest, LAST_CODE_POINT);
}

/** Every code point that the font has a glyph for, in order. A call takes some milliseconds, so keep its result. */
export function fontCharacters({ face }: Font): number[] {
  // Unlike `face.glyphFor`, this remembers nothing.
  const glyphFor = characterMap(face);
  const characters: number[] = [];
  const highest = highestCodePoint(face.table("cmap") ?? NO_BYTES);
  for (let codePoint = 0; codePoint <= highest; codePoint++) {
    const glyph = glyphFor(codePoint);
    if (glyph !== 0 && glyph < face.glyphCount) characters.push(codePoint);
  }
  return characters;
}

/** The addresses of the records that follow the 32-bit count at `count`; none if that is 0. */
function countedRecords(table: Uint8Array, count: number, size: number): number[] {
  const length = count && fittingCount(table, count + 4, uint32(table, count), size);
  return Array.from({ length }, (_, index) => count + 4 + size * index);
}

/** Every variation sequence that the font has a glyph for, in the order of selector and then character. */
export function variationSequences({ face }: Font): VariationSequence[] {
  const table = sequenceSubtable(face);
  let total = 0;
  return countedRecords(table, 6, 11).flatMap((record) => {
    const selector = uint24(table, record);
    const codePoints = new Set<number>();
    const add = (first: number, more: number): void => {
      total += 1 + more;
      checkLimit(total, Limit.VariationSequences, "variation sequences");
      for (let codePoint = first; codePoint <= first + more; codePoint++) codePoints.add(codePoint);
    };
    for (const range of countedRecords(table, uint32(table, record + 3), 4))
      add(uint24(table, range), uint8(table, range + 3));
    for (const mapping of countedRecords(table, uint32(table, record + 7), 5)) add(uint24(table, mapping), 0);
    return [...codePoints]
      .sort((a, b) => a - b)
      .map((codePoint) => ({ codePoint, selector, glyph: face.variantGlyphFor(codePoint, selector) }))
      .filter(({ glyph }) => glyph !== 0);
  });
}
