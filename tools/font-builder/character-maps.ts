import { bytes, type Data, encode, offset32, uint24, uint32 } from "./binary.ts";
import { searchFields } from "./font.ts";

/** The keys are a platform and an encoding, such as "3,1". */
export function cmapTable(subtables: Record<string, Data>): Data {
  const records = Object.entries(subtables)
    .map(([key, subtable]) => ({ encoding: key.split(",").map(Number), subtable }))
    .sort((a, b) => a.encoding[0] - b.encoding[0] || a.encoding[1] - b.encoding[1]);
  return [0, records.length, records.map(({ encoding, subtable }) => [encoding, offset32(subtable)])];
}

const shortSubtable = (format: number, body: Data): Data => [format, 6 + encode(body).length, 0, body];
const longSubtable = (format: number, body: Data): Data => [
  [format, 0, uint32(12 + encode(body).length), uint32(0)],
  body,
];

/** Format 0, from glyphs by code. */
export function byteCmap(glyphs: Record<number, number>): Data {
  return shortSubtable(
    0,
    Uint8Array.from({ length: 256 }, (_, code) => glyphs[code] ?? 0),
  );
}

/** Format 2. Each range lies under one high byte, and the first is that of the single bytes. */
export function highByteCmap(ranges: { first: number; glyphs: number[]; delta?: number }[]): Data {
  const keys = Array.from(
    { length: 256 },
    (_, high) =>
      8 *
      Math.max(
        0,
        ranges.findIndex(({ first }) => first >> 8 === high),
      ),
  );
  const headers = ranges.map(({ first, glyphs, delta = 0 }, index) => {
    const before = ranges.slice(0, index).flatMap((range) => range.glyphs).length;
    return [first & 0xff, glyphs.length, delta, 8 * (ranges.length - index) - 6 + 2 * before];
  });
  return shortSubtable(2, [keys, headers, ranges.map(({ glyphs }) => glyphs)]);
}

export interface CmapSegment {
  first: number;
  last: number;
  delta?: number;
  glyphs?: number[];
}

/** Format 4. The closing segment is added. */
export function segmentCmap(given: CmapSegment[]): Data {
  const segments = [...given, { first: 0xffff, last: 0xffff, delta: 1 }];
  const listed = segments.map(({ glyphs = [] }) => glyphs);
  const offsets = listed.map(
    ({ length }, at) => length && 2 * (segments.length - at + listed.slice(0, at).flat().length),
  );
  return shortSubtable(4, [
    [2 * segments.length, searchFields(segments.length, 2)],
    [segments.map(({ last }) => last), 0, segments.map(({ first }) => first)],
    [segments.map(({ delta = 0 }) => delta), offsets, listed],
  ]);
}

/** Format 6, or 10 if it starts past the Basic Multilingual Plane. */
export function trimmedCmap(first: number, glyphs: number[]): Data {
  return first > 0xffff
    ? longSubtable(10, [uint32(first), uint32(glyphs.length), glyphs])
    : shortSubtable(6, [first, glyphs.length, glyphs]);
}

export function groupCmap(format: 12 | 13, groups: [first: number, last: number, glyph: number][]): Data {
  return longSubtable(format, [uint32(groups.length), groups.flat().map(uint32)]);
}

export interface SelectorDescription {
  selector: number;
  /** Ranges of characters that keep their usual glyphs. */
  defaults?: [first: number, last: number][];
  glyphs?: [codePoint: number, glyph: number][];
}

/** Format 14. */
export function sequenceCmap(selectors: SelectorDescription[]): Data {
  const list = (records?: Data[]): Data => offset32(records && [uint32(records.length), records]);
  const records = selectors.map(({ selector, defaults, glyphs }) => [
    uint24(selector),
    list(defaults?.map(([first, last]) => [uint24(first), bytes(last - first)])),
    list(glyphs?.map(([codePoint, glyph]) => [uint24(codePoint), glyph])),
  ]);
  const withLength = (length: number): Data => [14, uint32(length), uint32(records.length), records];
  return withLength(encode(withLength(0)).length);
}
