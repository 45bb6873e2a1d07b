import { PagedTable } from "@x/buffer/internal";

/**
 * Reads the integers of a packed string, one after another.
 *
 * A character from `#` to `~`, the backslash left out, is a digit from 0 to 90. An integer ends in a digit
 * below 64, its remainder. The digits before that are its quotient in base 27, each with 64 added.
 */
export class PackedReader {
  private position = 0;

  constructor(private readonly packed: string) {}

  get done(): boolean {
    return this.position >= this.packed.length;
  }

  next(): number {
    let value = 0;
    for (;;) {
      const code = this.packed.charCodeAt(this.position++);
      const digit = code - (code > 92 ? 36 : 35);
      if (!(digit >= 64)) return value * 64 + digit;
      value = value * 27 + digit - 64;
    }
  }

  /** A signed integer, written as 0, -1, 1, -2, 2 and so on. */
  nextSigned(): number {
    const value = this.next();
    return (value >> 1) ^ -(value & 1);
  }
}

/** The index of the last of the ascending `keys` that is at most `key`; -1 if there is none. */
export function lastAtMost(keys: readonly number[], key: number): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] <= key) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * A property of code points, from the packed lengths and values of its runs. It unpacks only as far as it is asked,
 * which keeps the first line of text cheap.
 */
export function runLookup([lengths, values]: readonly string[]): (codePoint: number) => number {
  const lengthReader = new PackedReader(lengths);
  const valueReader = new PackedReader(values);
  const starts: number[] = [];
  const runValues: number[] = [];
  let end = 0;
  return (codePoint) => {
    while (end <= codePoint && !lengthReader.done) {
      starts.push(end);
      runValues.push(valueReader.next());
      end += lengthReader.next();
    }
    return codePoint < end ? runValues[lastAtMost(starts, codePoint)] : 0;
  };
}

/** As `runLookup`, with each answer remembered. Mark a call at the top of a file as pure, so that it tree-shakes. */
export function runTable(runs: readonly string[]): PagedTable {
  return new PagedTable(runLookup(runs));
}
