import { fittingCount, uint8, uint16, uint24, uint32 } from "@x/buffer";
import type { Face } from "../face.ts";
import { NO_BYTES } from "../file/data.ts";
import { lastAtMost, type Read } from "../file/search.ts";

/** The characters 128 to 255 of Mac OS Roman. */
export const MAC_ROMAN = [
  0xc4, 0xc5, 0xc7, 0xc9, 0xd1, 0xd6, 0xdc, 0xe1, 0xe0, 0xe2, 0xe4, 0xe3, 0xe5, 0xe7, 0xe9, 0xe8, 0xea, 0xeb, 0xed,
  0xec, 0xee, 0xef, 0xf1, 0xf3, 0xf2, 0xf4, 0xf6, 0xf5, 0xfa, 0xf9, 0xfb, 0xfc, 0x2020, 0xb0, 0xa2, 0xa3, 0xa7, 0x2022,
  0xb6, 0xdf, 0xae, 0xa9, 0x2122, 0xb4, 0xa8, 0x2260, 0xc6, 0xd8, 0x221e, 0xb1, 0x2264, 0x2265, 0xa5, 0xb5, 0x2202,
  0x2211, 0x220f, 0x3c0, 0x222b, 0xaa, 0xba, 0x3a9, 0xe6, 0xf8, 0xbf, 0xa1, 0xac, 0x221a, 0x192, 0x2248, 0x2206, 0xab,
  0xbb, 0x2026, 0xa0, 0xc0, 0xc3, 0xd5, 0x152, 0x153, 0x2013, 0x2014, 0x201c, 0x201d, 0x2018, 0x2019, 0xf7, 0x25ca,
  0xff, 0x178, 0x2044, 0x20ac, 0x2039, 0x203a, 0xfb01, 0xfb02, 0x2021, 0xb7, 0x201a, 0x201e, 0x2030, 0xc2, 0xca, 0xc1,
  0xcb, 0xc8, 0xcd, 0xce, 0xcf, 0xcc, 0xd3, 0xd4, 0xf8ff, 0xd2, 0xda, 0xdb, 0xd9, 0x131, 0x2c6, 0x2dc, 0xaf, 0x2d8,
  0x2d9, 0x2da, 0xb8, 0x2dd, 0x2db, 0x2c7,
];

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
function findSubtable(face: Face, isWanted: (encoding: number) => boolean): Uint8Array | undefined {
  const cmap = face.table("cmap") ?? NO_BYTES;
  const end = 4 + 8 * fittingCount(cmap, 4, uint16(cmap, 2), 8);
  for (let record = 4; record < end; record += 8) {
    if (!isWanted(uint32(cmap, record))) continue;
    const table = cmap.subarray(uint32(cmap, record + 4));
    if (table.length >= (neededLength(table) ?? Infinity)) return table;
    face.reportProblem("cmap", "a subtable is damaged");
  }
}

function encodedGlyph(face: Face, encoding: number, table: Uint8Array): (codePoint: number) => number {
  if (encoding === Encoding.MacRoman) {
    return (codePoint) => {
      const index = MAC_ROMAN.indexOf(codePoint);
      return codePoint < 0x80 ? subtableGlyph(table, codePoint) : index < 0 ? 0 : subtableGlyph(table, 0x80 + index);
    };
  }
  // Symbol fonts keep their characters at U+F000, unless OS/2 names a font page, as legacy Arabic fonts do.
  const os2 = face.soundTable("OS/2");
  const isSymbol = encoding === Encoding.Symbol && !(uint16(os2, 0) === 0 && uint8(os2, 62));
  return (codePoint) =>
    subtableGlyph(table, codePoint) || (isSymbol && codePoint < 0x100 ? subtableGlyph(table, 0xf000 + codePoint) : 0);
}

/** The function from characters to glyphs that the font's best subtable defines. */
export function characterMap(face: Face): (codePoint: number) => number {
  for (const preferred of PREFERRED_ENCODINGS) {
    const table = findSubtable(face, (encoding) => encoding === preferred);
    if (table) return encodedGlyph(face, preferred, table);
  }
  const macintosh = findSubtable(face, (encoding) => encoding >>> 16 === 1);
  if (!macintosh) face.reportProblem("cmap", "there is no subtable for Unicode");
  return (codePoint) => (macintosh && codePoint < 0x80 ? subtableGlyph(macintosh, codePoint) : 0);
}

export function variationSequences(face: Face): Uint8Array {
  const table = findSubtable(face, (encoding) => encoding === Encoding.VariationSequences) ?? NO_BYTES;
  return uint16(table, 0) === 14 ? table : NO_BYTES;
}

/** Format 14. */
export function variantGlyph(face: Face, table: Uint8Array, codePoint: number, selector: number): number {
  const record = searchCounted(table, 6, 11, uint24, selector);
  if (!record || uint24(table, record) !== selector) return 0;
  const range = searchCounted(table, uint32(table, record + 3), 4, uint24, codePoint);
  if (range && codePoint <= uint24(table, range) + uint8(table, range + 3)) return face.glyphFor(codePoint);
  const mapping = searchCounted(table, uint32(table, record + 7), 5, uint24, codePoint);
  return mapping && uint24(table, mapping) === codePoint ? uint16(table, mapping + 3) : 0;
}
