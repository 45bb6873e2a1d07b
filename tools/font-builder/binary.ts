// States a binary table as nested arrays. A plain number is a 16-bit word, and a string is a tag.

interface Link {
  width: 2 | 3 | 4;
  target: Data;
}

export type Data = number | string | Uint8Array | Link | readonly Data[];

function bigEndian(value: number, width: number): Uint8Array {
  return Uint8Array.from({ length: width }, (_, index) => value >> (8 * (width - 1 - index)));
}

export const bytes = (...values: number[]): Uint8Array => Uint8Array.from(values);
export const uint24 = (value: number): Uint8Array => bigEndian(value, 3);
export const uint32 = (value: number): Uint8Array => bigEndian(value, 4);
/** 16.16 fixed point. */
export const fixed = (value: number): Uint8Array => uint32(Math.round(value * 0x10000));
/** 2.14 fixed point. */
export const f2dot14 = (value: number): number => Math.round(value * 0x4000);
/** A 16-bit count, then the items. */
export const counted = (items: readonly Data[]): Data => [items.length, items];

/** Bytes from hexadecimal digits; white space is ignored. */
export function hexBytes(digits: string): Uint8Array {
  return Uint8Array.from(digits.replace(/\s/g, "").match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** An offset to a subtable, from the start of the table that holds the offset. No target gives a null offset. */
export const offset16 = (target?: Data): Data => (target === undefined ? 0 : { width: 2, target });
export const offset24 = (target?: Data): Data => (target === undefined ? uint24(0) : { width: 3, target });
export const offset32 = (target?: Data): Data => (target === undefined ? uint32(0) : { width: 4, target });

/** Lays out a table, with its subtables after it. */
export function encode(table: Data): Uint8Array {
  const output: number[] = [];
  const links: [position: number, link: Link][] = [];
  const write = (data: Data): void => {
    if (typeof data === "number") write(bigEndian(data, 2));
    else if (typeof data === "string") write(Uint8Array.from(data.padEnd(4), (letter) => letter.charCodeAt(0)));
    else if (data instanceof Uint8Array) for (const byte of data) output.push(byte);
    else if ("target" in data) {
      links.push([output.length, data]);
      write(new Uint8Array(data.width));
    } else data.forEach(write);
  };
  write(table);
  for (const [position, { width, target }] of links) {
    if (output.length >= 2 ** (8 * width)) throw new RangeError(`An offset of ${width} bytes overflows`);
    output.splice(position, width, ...bigEndian(output.length, width));
    write(encode(target));
  }
  return Uint8Array.from(output);
}
