import { FontError } from "@x/buffer";

/** Throws `FontError` unless `isSound`. `part` is a noun phrase, such as "a lookup table". */
export function check(isSound: unknown, part: string): asserts isSound {
  if (!isSound) throw new FontError(`${part} is damaged`);
}

/** Whether `size` bytes at `offset` lie within `bytes`. */
export function holds(bytes: Uint8Array, offset: number, size: number): boolean {
  return offset >= 0 && offset + size <= bytes.length;
}

/** A big-endian integer of any size. */
export function unsigned(bytes: Uint8Array, offset: number, size: number): number {
  let value = 0;
  for (let index = 0; index < size; index++) value = value * 256 + (bytes[offset + index] | 0);
  return value;
}

/** A signed 16.16 number. */
export function fixed(bytes: Uint8Array, offset: number): number {
  return (unsigned(bytes, offset, 4) | 0) / 0x10000;
}

/** Splits off `count` consecutive records, each of which states its own length, header included. */
export function splitRecords(
  bytes: Uint8Array,
  count: number,
  headerSize: number,
  lengthAt: (offset: number) => number,
): Uint8Array[] {
  const records: Uint8Array[] = [];
  for (let offset = 0; records.length < count; ) {
    const length = lengthAt(offset);
    check(length >= headerSize && holds(bytes, offset, length), "the length of a chain or subtable");
    records.push(bytes.subarray(offset, offset + length));
    offset += length;
  }
  return records;
}
