import { uint16 } from "@x/buffer";
import { macRomanCharacter } from "../characters/mac-roman.ts";
import type { FaceTables } from "../file/face-tables.ts";
import { perFace } from "../file/per-face.ts";
import type { Font } from "../font.ts";
import { checkLimit, Limit } from "../limits.ts";

/** A string of the `name` table. */
export interface NameRecord {
  readonly nameId: number;
  /** 0 for Unicode, 1 for Macintosh, 3 for Windows. */
  readonly platformId: number;
  /** The platform's number for the language, such as 0x409 for American English on Windows. */
  readonly languageId: number;
  /** BCP 47, where the font gives the language as a tag. */
  readonly languageTag: string | undefined;
  readonly text: string;
}

enum Platform {
  Unicode = 0,
  Macintosh = 1,
  Windows = 3,
}

/** The identifiers that each name is looked for under, in order. */
const NAME_IDS = {
  copyright: [0],
  family: [16, 1],
  subfamily: [17, 2],
  fullName: [4],
  version: [5],
  postScriptName: [6],
  manufacturer: [8],
  designer: [9],
  license: [13],
};

export type NameKey = keyof typeof NAME_IDS;

const AMERICAN_ENGLISH = 0x409;
const FIRST_TAGGED_LANGUAGE = 0x8000;
/** Windows encodings whose strings are in a Chinese or Korean code page. */
const CODE_PAGE_ENCODINGS = [3, 4, 5];

function utf16(bytes: Uint8Array): string {
  const units = Array.from({ length: bytes.length >> 1 }, (_, index) => uint16(bytes, 2 * index));
  return String.fromCharCode(...units);
}

function decode(bytes: Uint8Array, platform: number, encoding: number): string | undefined {
  if (platform === Platform.Macintosh && encoding === 0) {
    return Array.from(bytes, macRomanCharacter).join("");
  }
  const isUnicode =
    platform === Platform.Unicode || (platform === Platform.Windows && !CODE_PAGE_ENCODINGS.includes(encoding));
  return isUnicode ? utf16(bytes) : undefined;
}

function readRecords(face: FaceTables): readonly NameRecord[] {
  const table = face.soundTable("name");
  const recordsEnd = 6 + 12 * uint16(table, 2);
  const tagCount = uint16(table, 0) === 1 ? uint16(table, recordsEnd) : 0;
  let total = 0;
  const stored = (field: number): Uint8Array => {
    const length = uint16(table, field);
    const start = uint16(table, 4) + uint16(table, field + 2);
    total += length;
    checkLimit(total, Limit.NameBytes, "bytes of names");
    if (start + length > table.length) face.reportProblem("name", "a string runs past its end");
    return table.subarray(start, start + length > table.length ? start : start + length);
  };
  const records: NameRecord[] = [];
  for (let record = 6; record < recordsEnd; record += 12) {
    const [platformId, encoding, languageId, nameId] = [0, 2, 4, 6].map((field) => uint16(table, record + field));
    const text = decode(stored(record + 8), platformId, encoding);
    const tag = languageId - FIRST_TAGGED_LANGUAGE;
    const languageTag = tag >= 0 && tag < tagCount ? utf16(stored(recordsEnd + 2 + 4 * tag)) : undefined;
    if (text) records.push({ nameId, platformId, languageId, languageTag, text });
  }
  return records;
}

/** Lower is better: English before other languages, and Windows before Macintosh. */
function rank({ platformId, languageId, languageTag }: NameRecord): number {
  if (platformId === Platform.Macintosh) return languageId === 0 ? 3 : 5;
  if (languageId === AMERICAN_ENGLISH) return 0;
  const isEnglish = languageTag ? /^en\b/i.test(languageTag) : (languageId & 0x3ff) === (AMERICAN_ENGLISH & 0x3ff);
  return isEnglish ? 1 : platformId === Platform.Unicode ? 2 : 4;
}

const recordsOf = /* @__PURE__ */ perFace(readRecords);
const bestNamesOf = /* @__PURE__ */ perFace((face) => {
  const worstFirst = [...recordsOf(face)].sort((a, b) => rank(a) - rank(b)).reverse();
  return new Map(worstFirst.map(({ nameId, text }) => [nameId, text]));
});

/** Every string of the `name` table that is in Unicode or Mac Roman. */
export function fontNames(font: Font): readonly NameRecord[] {
  return recordsOf(font.face);
}

/** One name, by key or by identifier; in English if the font has that. */
export function fontName(font: Font, name: NameKey | number): string | undefined {
  if (typeof name !== "number" && !Object.hasOwn(NAME_IDS, name)) {
    throw new RangeError(`name must be a number or one of ${Object.keys(NAME_IDS).join(", ")}, not "${name}"`);
  }
  const names = bestNamesOf(font.face);
  return (typeof name === "number" ? [name] : NAME_IDS[name]).map((nameId) => names.get(nameId)).find(Boolean);
}
