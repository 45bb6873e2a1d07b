// Big-endian reads from a table. A byte outside the table reads as 0, which every font format takes to mean
// "nothing here", so a read never throws and never sees another table.

export function uint8(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | 0;
}

export function int8(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 24) >> 24;
}

export function uint16(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 8) | bytes[offset + 1];
}

export function int16(bytes: Uint8Array, offset: number): number {
  return ((bytes[offset] << 24) >> 16) | bytes[offset + 1];
}

export function uint24(bytes: Uint8Array, offset: number): number {
  return (uint16(bytes, offset) << 8) | bytes[offset + 2];
}

export function int32(bytes: Uint8Array, offset: number): number {
  return (uint16(bytes, offset) << 16) | uint16(bytes, offset + 2);
}

export function uint32(bytes: Uint8Array, offset: number): number {
  return int32(bytes, offset) >>> 0;
}

export function readTag(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(bytes[offset], bytes[offset + 1], bytes[offset + 2], bytes[offset + 3]);
}

/** Where the 16-bit offset stored at `field` leads from `base`; 0 for a null offset. */
export function follow16(bytes: Uint8Array, base: number, field: number): number {
  const offset = uint16(bytes, field);
  return offset && base + offset;
}

/** Where the 32-bit offset stored at `field` leads from `base`; 0 for a null offset or one that leaves the table. */
export function follow32(bytes: Uint8Array, base: number, field: number): number {
  const offset = int32(bytes, field);
  return offset > 0 && offset < bytes.length - base ? base + offset : 0;
}

/** How many of `count` records of `size` bytes at `offset` the table holds. It bounds a loop over a stated count. */
export function fittingCount(bytes: Uint8Array, offset: number, count: number, size: number): number {
  return Math.max(0, Math.min(count, Math.floor((bytes.length - offset) / (size || 1))));
}
