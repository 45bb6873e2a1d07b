import { fittingCount, type ShapingFace, uint8, uint16, uint24, uint32 } from "@x/buffer";
import { NO_BYTES } from "../file/data.ts";
import type { FaceTables } from "../file/face-tables.ts";
import { lastAtMost, type Read } from "../file/search.ts";
import { macRomanCode } from "./mac-roman.ts";

/** The platform in the high half, the encoding in the low half. */
enum Encoding {
  VariationSequences = 5,
  MacRoman = 0x10000,
  Symbol = 0x30000,
}

/** The best first. Other Macintosh encodings come after these, for ASCII alone. */
const PREFERRED_ENCODINGS = [Encoding.Symbol, 0x3000a, 6, 4, 0x30001, 3, 2, 1, 0, Encoding.MacRoman];

/** Searches records that follow their 32-bit count. */
function searchCounted(table: Uint8Array, count: number, size: number, read: Read, key: number): number {
  return count && lastAtMost(table, count + 4, uint32(table, count), size, read, key);
}

function trimmedEntry(table: Uint8Array, array: number, index: number, count: number): number {
  return index >= 0 && index < count ? uint16(table, array + 2 * index) : 0;
}

/** Format 2: each high byte picks a range of low bytes. */
function highByteGlyph(table: Uint8Array, code: number): number {
  const isSingle = code < 0x100;
  const key = uint16(table, 6 + 2 * (isSingle ? code : code >> 8));
  if (code > 0xffff || isSingle !== (key === 0)) return 0;
  const header = 518 + key;
  const index = (code & 0xff) - uint16(table, header);
  const glyph = trimmedEntry(table, header + 6 + uint16(table, header + 6), index, uint16(table, header + 2));
  return glyph && (glyph + uint16(table, header + 4)) & 0xffff;
}

/** Format 4: parallel arrays of segments' ends, starts, deltas and offsets to glyphs. */
function segmentGlyph(table: Uint8Array, code: number): number {
  const stride = uint16(table, 6) & ~1;
  // Searching by the ends copes with fonts that repeat their last segment.
  const end = (lastAtMost(table, 14, stride / 2, 2, uint16, code - 1) || 12) + 2;
  const index = code - uint16(table, end + 2 + stride);
  if (end >= 14 + stride || index < 0) return 0;
  const delta = uint16(table, end + 2 + 2 * stride);
  const field = end + 2 + 3 * stride;
  const offset = uint16(table, field);
  if (!offset) return (code + delta) & 0xffff;
  const glyph = uint16(table, field + offset + 2 * index);
  return glyph && (glyph + delta) & 0xffff;
}

/** Formats 12 and 13: ranges that map to ranges of glyphs, or each to one glyph. */
function groupGlyph(table: Uint8Array, code: number, step: number): number {
  const group = searchCounted(table, 12, 12, uint32, code);
  const glyph = uint32(table, group + 8) + step * (code - uint32(table, group));
  return group && code <= uint32(table, group + 4) && glyph <= 0xffff ? glyph : 0;
}

function subtableGlyph(table: Uint8Array, code: number): number {
  switch (uint16(table, 0)) {
    case 0:
      return code < 0x100 ? uint8(table, 6 + code) : 0;
    case 2:
      return highByteGlyph(table, code);
    case 4:
      return segmentGlyph(table, code);
    case 6:
      return trimmedEntry(table, 10, code - uint16(table, 6), uint16(table, 8));
    case 10:
      return trimmedEntry(table, 20, code - uint32(table, 12), uint32(table, 16));
    case 12:
      return groupGlyph(table, code, 1);
    default:
      return groupGlyph(table, code, 0);
  }
}

/** How long a subtable must be by its counts; its length field is too often wrong. Undefined for other formats. */
function neededLength(table: Uint8Array): number | undefined {
  const groupsEnd = 16 + 12 * uint32(table, 12);
  const lengths: Record<number, number> = {
    0: 262,
    2: 526,
    4: 16 + 4 * uint16(table, 6),
    6: 10 + 2 * uint16(table, 8),
    10: 20 + 2 * uint32(table, 16),
    12: groupsEnd,
    13: groupsEnd,
    14: 10 + 11 * uint32(table, 6),
  };
  return lengths[uint16(table, 0)];
}

/** The first sound subtable of the encodings that `isWanted` accepts. */
function findSubtable(face: FaceTables, isWanted: (encoding: number) => boolean): Uint8Array | undefined {
  const cmap = face.table("cmap") ?? NO_BYTES;
  const end = 4 + 8 * fittingCount(cmap, 4, uint16(cmap, 2), 8);
  for (let record = 4; record < end; record += 8) {
    if (!isWanted(uint32(cmap, record))) continue;
    const table = cmap.subarray(uint32(cmap, record + 4));
    if (table.length >= (neededLength(table) ?? Infinity)) return table;
    face.reportProblem("cmap", "a subtable is damaged");
  }
}

function encodedGlyph(face: FaceTables, encoding: number, table: Uint8Array): (codePoint: number) => number {
  if (encoding === Encoding.MacRoman) {
    return (codePoint) => {
      const code = macRomanCode(codePoint);
      return code < 0 ? 0 : subtableGlyph(table, code);
    };
  }
  // Symbol fonts keep their characters at U+F000, unless OS/2 names a font page, as legacy Arabic fonts do.
  const os2 = face.soundTable("OS/2");
  const isSymbol = encoding === Encoding.Symbol && !(uint16(os2, 0) === 0 && uint8(os2, 62));
  return (codePoint) =>
    subtableGlyph(table, codePoint) || (isSymbol && codePoint < 0x100 ? subtableGlyph(table, 0xf000 + codePoint) : 0);
}

/** The function from characters to glyphs that the font's best subtable defines. */
export function characterMap(face: FaceTables): (codePoint: number) => number {
  for (const preferred of PREFERRED_ENCODINGS) {
    const table = findSubtable(face, (encoding) => encoding === preferred);
    if (table) return encodedGlyph(face, preferred, table);
  }
  const macintosh = findSubtable(face, (encoding) => encoding >>> 16 === 1);
  if (!macintosh) face.reportProblem("cmap", "there is no subtable for Unicode");
  return (codePoint) => (macintosh && codePoint < 0x80 ? subtableGlyph(macintosh, codePoint) : 0);
}

export function sequenceSubtable(face: FaceTables): Uint8Array {
  const table = findSubtable(face, (encoding) => encoding === Encoding.VariationSequences) ?? NO_BYTES;
  return uint16(table, 0) === 14 ? table : NO_BYTES;
}

/** Format 14. */
export function variantGlyph(
  face: Pick<ShapingFace, "glyphFor">,
  table: Uint8Array,
  codePoint: number,
  selector: number,
): number {
  const record = searchCounted(table, 6, 11, uint24, selector);
  if (!record || uint24(table, record) !== selector) return 0;
  const range = searchCounted(table, uint32(table, record + 3), 4, uint24, codePoint);
  if (range && codePoint <= uint24(table, range) + uint8(table, range + 3)) return face.glyphFor(codePoint);
  const mapping = searchCounted(table, uint32(table, record + 7), 5, uint24, codePoint);
  return mapping && uint24(table, mapping) === codePoint ? uint16(table, mapping + 3) : 0;
}
