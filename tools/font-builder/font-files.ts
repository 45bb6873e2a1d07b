// The files that fonts come in, other than a plain sfnt.
import { brotliCompressSync, constants, deflateSync } from "node:zlib";
import { bytes, type Data, encode, fixed, uint24, uint32 } from "./binary.ts";
import { runningOffsets } from "./truetype-outlines.ts";

interface TableRecord {
  tag: string;
  /** The address of the record itself. */
  address: number;
  offset: number;
  table: Uint8Array;
}

const viewOf = (file: Uint8Array): DataView => new DataView(file.buffer, file.byteOffset, file.length);

export function tableRecords(sfnt: Uint8Array): TableRecord[] {
  const view = viewOf(sfnt);
  return Array.from({ length: view.getUint16(4) }, (_, index) => {
    const address = 12 + 16 * index;
    const offset = view.getUint32(address + 8);
    const tag = String.fromCharCode(...sfnt.subarray(address, address + 4));
    return { tag, address, offset, table: sfnt.subarray(offset, offset + view.getUint32(address + 12)) };
  });
}

/** A copy of the file with `data` written at `address`. */
export function patched(file: Uint8Array, address: number, data: Data): Uint8Array {
  const copy = new Uint8Array(file);
  copy.set(encode(data), address);
  return copy;
}

export function buildCollection(fonts: Uint8Array[]): Uint8Array {
  const starts = runningOffsets(fonts, 12 + 4 * fonts.length);
  const moved = fonts.map((font, index) => {
    const copy = new Uint8Array(font);
    for (const { address, offset } of tableRecords(font)) viewOf(copy).setUint32(address + 8, starts[index] + offset);
    return copy;
  });
  return encode(["ttcf", fixed(1), uint32(fonts.length), starts.slice(0, -1).map(uint32), moved]);
}

/** A Macintosh resource fork, with an empty list of FOND resources before that of the fonts. */
export function buildDfont(fonts: Uint8Array[]): Uint8Array {
  const resources = fonts.map((font) => encode([uint32(font.length), font]));
  const offsets = runningOffsets(resources);
  const size = offsets[fonts.length];
  const references = fonts.map((_, index) => [index, -1, bytes(0), uint24(offsets[index]), uint32(0)]);
  const map = encode([new Uint8Array(24), 28, 0, 1, ["FOND", -1, 18], ["sfnt", fonts.length - 1, 18], references]);
  return encode([[256, 256 + size, size, map.length].map(uint32), new Uint8Array(240), resources, map]);
}

export function buildWoff(sfnt: Uint8Array): Uint8Array {
  const records = tableRecords(sfnt);
  const stored = records.map(({ table }) => [table, deflateSync(table)].sort((a, b) => a.length - b.length)[0]);
  const padded = stored.map((table) => encode([table, new Uint8Array(-table.length & 3)]));
  const offsets = runningOffsets(padded, 44 + 20 * records.length);
  const directory = records.map(({ tag, address, table }, index) => [
    [tag, [offsets[index], stored[index].length, table.length].map(uint32)],
    sfnt.subarray(address + 4, address + 8),
  ]);
  const header = ["wOFF", sfnt.subarray(0, 4), uint32(offsets[records.length]), records.length, 0, uint32(sfnt.length)];
  return encode([header, new Uint8Array(24), directory, padded]);
}

export interface Woff2Table {
  tag: string;
  table: Data;
  /** Set if `table` is in its transformed form. */
  originalLength?: number;
  /** Its length in the stream, if that is given in place of `table`. */
  storedLength?: number;
}

function base128(value: number): Uint8Array {
  const digits = [value % 128];
  for (let rest = Math.floor(value / 128); rest; rest = Math.floor(rest / 128)) digits.unshift(0x80 | (rest % 128));
  return bytes(...digits);
}

/** `fonts` makes a collection: each is a list of indices into `tables`. `stream` replaces the compressed tables. */
export function buildWoff2(
  tables: Woff2Table[],
  options: { fonts?: number[][]; stream?: Uint8Array } = {},
): Uint8Array {
  const data = tables.map(({ table }) => encode(table));
  const directory = tables.map(({ tag, originalLength, storedLength }, index) => {
    const [plain, transformed] = tag === "glyf" || tag === "loca" ? [3, 0] : [0, 1];
    const length = storedLength ?? data[index].length;
    const lengths = originalLength === undefined ? [length] : [originalLength, length];
    return [bytes(((lengths.length > 1 ? transformed : plain) << 6) | 63), tag, lengths.map(base128)];
  });
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5 };
  const { fonts, stream = brotliCompressSync(Buffer.concat(data), { params }) } = options;
  const members = fonts?.map((indices) => [bytes(indices.length), fixed(1), bytes(...indices)]);
  const body = encode([directory, members ? [fixed(1), bytes(members.length), members] : [], stream]);
  const size = runningOffsets(data)[data.length];
  const header = ["wOF2", fonts ? "ttcf" : fixed(1), uint32(48 + body.length), tables.length, 0, uint32(size)];
  return encode([header, uint32(stream.length), new Uint8Array(24), body]);
}
