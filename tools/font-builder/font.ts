import { bytes, type Data, encode, fixed, offset32, uint32 } from "./binary.ts";

export interface FontDescription {
  /** Characters and their glyphs. In a string, the first character gets glyph 1, the next glyph 2, and so on. */
  characters?: string | Record<string, number>;
  /** The default leaves room for 100 glyphs past those of the characters. */
  glyphCount?: number;
  unitsPerEm?: number;
  /** By glyph. Other glyphs advance by 500. */
  advances?: Record<number, number>;
  /** More tables. One given here replaces the default one, and `undefined` leaves that out. */
  tables?: Record<string, Data | undefined>;
}

const DEFAULT_ADVANCE = 500;

function checksum(table: Uint8Array): number {
  return table.reduce((sum, byte, index) => (sum + (byte << (24 - 8 * (index & 3)))) >>> 0, 0);
}

/** The fields that follow a count in a binary search header: search range, entry selector and range shift. */
export function searchFields(count: number, size: number): number[] {
  const selector = Math.floor(Math.log2(Math.max(count, 1)));
  return [size << selector, selector, Math.max(0, count * size - (size << selector))];
}

/** Wraps tables in an sfnt file. */
export function buildSfnt(tables: Record<string, Data | undefined>): Uint8Array {
  const entries = Object.entries(tables)
    .flatMap(([tag, data]) => (data === undefined ? [] : [{ tag, table: encode(data) }]))
    .sort((a, b) => (a.tag < b.tag ? -1 : 1));
  const records = entries.map(({ tag, table }) => {
    const padded = [table, new Uint8Array(-table.length & 3)];
    return [tag, uint32(checksum(table)), offset32(padded), uint32(table.length)];
  });
  const version = tables["CFF "] || tables.CFF2 ? "OTTO" : fixed(1);
  return encode([version, entries.length, searchFields(entries.length, 16), records]);
}

function cmap(mapping: [codePoint: number, glyph: number][]): Data {
  const groups = mapping.map(([codePoint, glyph]) => [codePoint, codePoint, glyph].map(uint32));
  return [0, 1, 3, 10, offset32([12, 0, uint32(16 + 12 * groups.length), uint32(0), uint32(groups.length), groups])];
}

/** A font with the tables that shaping needs, and no outlines unless `tables` has them. */
export function buildFont(description: FontDescription = {}): Uint8Array {
  const { characters = "", unitsPerEm = 1000, advances = {} } = description;
  const pairs: [string, number][] =
    typeof characters === "string"
      ? [...characters].map((character, index) => [character, index + 1])
      : Object.entries(characters);
  const mapping = pairs
    .map(([character, glyph]): [number, number] => [character.codePointAt(0) ?? 0, glyph])
    .sort((a, b) => a[0] - b[0]);
  const glyphCount = description.glyphCount ?? Math.max(0, ...mapping.map(([, glyph]) => glyph)) + 101;
  const [ascender, descender] = [0.8, -0.2].map((share) => Math.round(share * unitsPerEm));
  const zeros = (count: number): Uint8Array => bytes(...new Array(count).fill(0));
  return buildSfnt({
    // The last words of `head` say that `loca` has 32-bit offsets.
    head: [fixed(1), fixed(1), uint32(0), uint32(0x5f0f3cf5), 0, unitsPerEm, zeros(26), 8, 2, 1, 0],
    hhea: [fixed(1), ascender, descender, 0, unitsPerEm, zeros(6), 1, zeros(14), glyphCount],
    maxp: [fixed(0.3125), glyphCount],
    hmtx: Array.from({ length: glyphCount }, (_, glyph) => [advances[glyph] ?? DEFAULT_ADVANCE, 0]),
    cmap: cmap(mapping),
    ...description.tables,
  });
}
