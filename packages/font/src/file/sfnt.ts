import { int32, readTag, uint16, uint24, uint32 } from "@x/buffer";
import { type FontData, toBytes } from "./data.ts";
import { cutShort, diagnose } from "./diagnosis.ts";

/** Where a face's table directory is, and the address that its offsets count from. */
export type FacePlace = [directory: number, base: number];

const RESOURCE_FORK_SIGNATURE = "\0\0\x01\0";

function isSfnt(bytes: Uint8Array, address: number): boolean {
  return ["\0\x01\0\0", "OTTO", "true"].includes(readTag(bytes, address));
}

/** Reads `count` records of `size` bytes, which the file must hold in full. */
function readRecords<T>(bytes: Uint8Array, first: number, count: number, size: number, read: (at: number) => T): T[] {
  if (first + count * size > bytes.length) throw cutShort();
  return Array.from({ length: count }, (_, index) => read(first + index * size));
}

/** The `sfnt` resources of a Macintosh dfont. */
function resourceFaces(bytes: Uint8Array): FacePlace[] {
  const map = uint32(bytes, 4);
  const types = map + uint16(bytes, map + 24);
  const records = readRecords(bytes, types + 2, uint16(bytes, types) + 1, 8, (record) => record);
  const type = records.find((record) => readTag(bytes, record) === "sfnt");
  if (!type) throw diagnose(bytes);
  return readRecords(bytes, types + uint16(bytes, type + 6), uint16(bytes, type + 4) + 1, 12, (reference) => {
    const start = uint32(bytes, 0) + uint24(bytes, reference + 5) + 4;
    return [start, start];
  });
}

export function findFaces(bytes: Uint8Array): FacePlace[] {
  const signature = readTag(bytes, 0);
  if (isSfnt(bytes, 0)) return [[0, 0]];
  if (signature === RESOURCE_FORK_SIGNATURE) return resourceFaces(bytes);
  if (signature !== "ttcf") throw diagnose(bytes);
  return readRecords(bytes, 12, uint32(bytes, 8) || 1, 4, (field) => [uint32(bytes, field), 0]);
}

/** How many fonts the file holds: 1, unless it is a collection or a dfont. */
export function faceCount(data: FontData): number {
  return findFaces(toBytes(data)).length;
}

export function checksum(table: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) sum = (sum + int32(table, at)) | 0;
  return sum;
}

/**
 * Reads a table directory, in any order. A table that runs past the end of the file is either overlong, and goes to
 * `onOverlong`, or a sign that the file is cut short. It is that if another table is hurt too, or if the font
 * needs the table and the bytes that are left do not make up its checksum.
 */
export function readTables(
  bytes: Uint8Array,
  [directory, base]: FacePlace,
  onOverlong: (tag: string) => void,
): Map<string, Uint8Array> {
  const records = readRecords(bytes, directory + 12, uint16(bytes, directory + 4), 16, (record) => {
    const start = base + uint32(bytes, record + 8);
    return { record, tag: readTag(bytes, record), start, end: start + uint32(bytes, record + 12) };
  });
  const lastStart = records.reduce((last, { start }) => (start < bytes.length && start > last ? start : last), 0);
  const tables = new Map<string, Uint8Array>();
  let hurtCount = 0;
  for (const { record, tag, start, end } of records) {
    const table = bytes.subarray(start, end);
    if (table.length && !tables.has(tag)) tables.set(tag, table);
    if (table.length === end - start) continue;
    const isNeeded = /cmap|hhea|hmtx|maxp|loca|glyf|CFF/.test(tag) || (tag === "head" && !table.length);
    if (start >= lastStart && (hurtCount++ || (isNeeded && checksum(table) !== int32(bytes, record + 4)))) {
      throw cutShort();
    }
    onOverlong(tag);
  }
  return tables;
}
