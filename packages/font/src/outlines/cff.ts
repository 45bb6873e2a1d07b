import { uint8, uint16, uint32 } from "@x/buffer";
import { spendSteps } from "@x/buffer/internal";
import { Cursor } from "../file/cursor.ts";
import { NO_BYTES } from "../file/data.ts";
import type { FaceTables } from "../file/face-tables.ts";
import { perFace } from "../file/per-face.ts";
import { lastAtMost } from "../file/search.ts";
import { DOES_NOT_FIT } from "../file/soundness.ts";

/** DICT operators. The second byte of a two-byte operator is added to `Escaped`. */
export enum Key {
  Charset = 15,
  CharStrings = 17,
  Private = 18,
  Subroutines = 19,
  VariationIndex = 22,
  VariationStore = 24,
  Escaped = 0x100,
  RegistryOrderingSupplement = 0x11e,
  FontDicts = 0x124,
  FontDictSelect = 0x125,
}

export interface Index {
  count: number;
  /** The address after the INDEX. */
  end: number;
  item(index: number): Uint8Array;
}

/** The operands of each operator. */
type Dict = (number[] | undefined)[];

/** `CFF ` or `CFF2`. */
export interface Cff {
  tag: string;
  bytes: Uint8Array;
  isVersion2: boolean;
  top: Dict;
  strings: Index;
  globalSubroutines: Index;
  charStrings: Index;
  fontDicts: Index;
  /** By Font DICT, read on first use. */
  privates: PrivateData[];
}

interface PrivateData {
  subroutines: Index;
  variationIndex: number;
}

/** Address 0 gives an empty INDEX. */
function readIndex(bytes: Uint8Array, address: number, isVersion2: boolean): Index {
  const count = address && (isVersion2 ? uint32 : uint16)(bytes, address);
  const header = address + (isVersion2 ? 4 : 2);
  const size = uint8(bytes, header);
  const start = (index: number): number =>
    header + (count + 1) * size + (uint32(bytes, header + 1 + index * size) >>> (32 - 8 * size));
  return {
    count,
    end: count ? (size > 0 && size < 5 ? start(count) : Infinity) : header,
    item: (index) => (index >= 0 && index < count ? bytes.subarray(start(index), start(index + 1)) : NO_BYTES),
  };
}

/** The integers that DICTs and charstrings encode alike: those that start with 28, or with 32 to 254. */
export function readInteger(cursor: Cursor, first: number): number {
  if (first === 28) return cursor.nextInt16();
  if (first < 247) return first - 139;
  return (first < 251 ? 1 : -1) * (((first - 247) & 3) * 256 + cursor.nextUint8() + 108);
}

function readDict(bytes: Uint8Array): Dict {
  const dict: Dict = [];
  spendSteps(Math.min(bytes.length, 0xffff));
  let operands: number[] = [];
  // Real DICTs are a few hundred bytes long, and each of 65,535 may claim the whole table.
  for (const cursor = new Cursor(bytes.subarray(0, 0xffff)); cursor.left > 0; ) {
    const first = cursor.nextUint8();
    if (first === 30) {
      // No entry that is used here is a real number.
      while (cursor.left > 0 && (cursor.nextUint8() & 15) < 15);
      operands.push(0);
    } else if (first > 27) operands.push(first === 29 ? cursor.nextInt32() : readInteger(cursor, first));
    else {
      dict[first === 12 ? Key.Escaped + cursor.nextUint8() : first] = operands;
      operands = [];
    }
  }
  return dict;
}

export function entry(dict: Dict, key: Key): number {
  return dict[key]?.[0] ?? 0;
}

function readCff(face: FaceTables): Cff | undefined {
  const isVersion2 = face.table("CFF2") !== undefined;
  const tag = isVersion2 ? "CFF2" : "CFF ";
  const bytes = face.table(tag);
  if (!bytes) return undefined;
  const index = (address: number): Index => readIndex(bytes, address, isVersion2);
  const headerSize = uint8(bytes, 2);
  const topEnd = headerSize + uint16(bytes, 3);
  const topDicts = index(isVersion2 ? 0 : index(headerSize).end);
  const strings = index(isVersion2 ? 0 : topDicts.end);
  const top = readDict(isVersion2 ? bytes.subarray(headerSize, topEnd) : topDicts.item(0));
  const globalSubroutines = index(isVersion2 ? topEnd : strings.end);
  const charStrings = index(entry(top, Key.CharStrings));
  const fontDicts = index(entry(top, Key.FontDicts));
  if (charStrings.count && Math.max(charStrings.end, globalSubroutines.end, fontDicts.end) <= bytes.length) {
    return { tag, bytes, isVersion2, top, strings, globalSubroutines, charStrings, fontDicts, privates: [] };
  }
  face.reportProblem(tag, DOES_NOT_FIT);
}

/** The face's PostScript outlines; undefined if they are missing or damaged. */
export const cffOf: (face: FaceTables) => Cff | undefined = /* @__PURE__ */ perFace(readCff);

function selectFontDict({ bytes, top }: Cff, glyph: number): number {
  const select = entry(top, Key.FontDictSelect);
  const format = uint8(bytes, select);
  if (!select || !format) return select && uint8(bytes, select + 1 + glyph);
  // The fields of format 4 are twice as wide as those of format 3.
  const [width, readGlyph, readValue] = format === 4 ? [2, uint32, uint16] : [1, uint16, uint8];
  const range = lastAtMost(bytes, select + 1 + 2 * width, readGlyph(bytes, select + 1), 3 * width, readGlyph, glyph);
  return range && readValue(bytes, range + 2 * width);
}

/** What the glyph's Private DICT holds for its charstring. */
export function privateData(cff: Cff, glyph: number): PrivateData {
  const { bytes, fontDicts, privates } = cff;
  const selected = selectFontDict(cff, glyph);
  if (!privates[selected]) {
    const [size = 0, address = 0] = (fontDicts.count ? readDict(fontDicts.item(selected)) : cff.top)[Key.Private] ?? [];
    const dict = readDict(bytes.subarray(address, address + size));
    const offset = entry(dict, Key.Subroutines);
    const subroutines = readIndex(bytes, offset && address + offset, cff.isVersion2);
    privates[selected] = { subroutines, variationIndex: entry(dict, Key.VariationIndex) };
  }
  return privates[selected];
}

/** Each glyph's string identifier. The predefined charsets all read as ISOAdobe, where it is the glyph's number. */
export const charsetOf: (face: FaceTables) => number[] = /* @__PURE__ */ perFace((face) => {
  const { bytes, top } = cffOf(face) as Cff;
  const cursor = new Cursor(bytes, entry(top, Key.Charset));
  if (cursor.at < 3) return Array.from({ length: 229 }, (_, glyph) => glyph);
  const format = cursor.nextUint8();
  const identifiers = [0];
  while (identifiers.length < face.glyphCount) {
    let identifier = cursor.nextUint16();
    for (let left = format && (format === 1 ? cursor.nextUint8() : cursor.nextUint16()); left-- >= 0; ) {
      identifiers.push(identifier++);
    }
  }
  return identifiers;
});
