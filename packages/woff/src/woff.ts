import { readTag, uint16, uint32 } from "@x/buffer";
import { cutShort } from "@x/font/internal";
import { Inflate } from "pako";
import { checkDecodedSize, checkTableCount, damaged } from "./errors.ts";
import { Reader } from "./reader.ts";
import { writeSfnt } from "./sfnt-writer.ts";
import { Writer } from "./writer.ts";

const HEADER_SIZE = 44;

function inflateTable(tag: string, stored: Uint8Array, length: number): Uint8Array {
  const output = new Writer(length);
  const failure = (): Error => damaged(`its "${tag}" table does not decompress to its stated length`);
  const inflater = new Inflate({ chunkSize: Math.min(length + 1, 0x10000) });
  // Throwing here stops a stream that goes on for far longer than it says.
  inflater.onData = (chunk) => {
    if (output.length + chunk.length > length) throw failure();
    output.append(chunk);
  };
  inflater.push(stored, true);
  if (inflater.err || output.length < length) throw failure();
  return output.bytes;
}

/** WOFF 1.0: each table is compressed by itself with zlib, unless that would not make it smaller. */
export function decodeWoff(file: Uint8Array): Uint8Array {
  const reader = new Reader(file, cutShort);
  const header = reader.take(HEADER_SIZE);
  checkTableCount(uint16(header, 12));
  const entries = Array.from({ length: uint16(header, 12) }, () => {
    const record = reader.take(20);
    const [offset, storedLength, length] = [4, 8, 12].map((field) => uint32(record, field));
    return { tag: readTag(record, 0), offset, storedLength, length };
  }).sort((a, b) => a.offset - b.offset);
  const size = entries.reduce((sum, { length }) => sum + length, 0);
  checkDecodedSize(Math.max(size, uint32(header, 16)), file.length);
  const tables = entries.map(({ tag, offset, storedLength, length }) => {
    reader.at = storedLength && offset;
    const stored = reader.take(storedLength);
    if (storedLength > length) throw damaged(`its "${tag}" table is stored longer than it is`);
    return { tag, bytes: storedLength < length ? inflateTable(tag, stored, length) : stored };
  });
  return writeSfnt([{ flavor: readTag(header, 4), tables }], tables, false);
}
