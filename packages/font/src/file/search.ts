import { fittingCount } from "@x/buffer";

export type Read = (bytes: Uint8Array, offset: number) => number;

/** Among sorted records, the address of the last whose key is at most `key`; 0 if there is none. */
export function lastAtMost(
  table: Uint8Array,
  first: number,
  count: number,
  size: number,
  read: Read,
  key: number,
): number {
  let low = 0;
  for (let high = fittingCount(table, first, count, size); low < high; ) {
    const middle = (low + high) >> 1;
    if (read(table, first + middle * size) <= key) low = middle + 1;
    else high = middle;
  }
  return low && first + (low - 1) * size;
}
