import { PagedTable } from "@x/buffer/internal";
import { digitAt, runsFrom } from "./runs.ts";

/**
 * Reads the integers of a packed string, one after another.
 *
 * An integer ends in a digit below 64, its remainder. The digits before that are its quotient in base 27, each with
 * 64 added.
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
      const digit = digitAt(this.packed, this.position++);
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

/** A property of code points, from the packed lengths and values of its runs. It is 0 after the last. */
export function runLookup([lengths, values]: readonly string[]): (codePoint: number) => number {
  const lengthReader = new PackedReader(lengths);
  const valueReader = new PackedReader(values);
  return runsFrom((runValues) => {
    runValues.push(valueReader.done ? 0 : valueReader.next());
    return lengthReader.done ? 0x110000 : lengthReader.next();
  });
}

/** As `runLookup`, with each answer remembered. Mark a call at the top of a file as pure, so that it tree-shakes. */
export function runTable(runs: readonly string[]): PagedTable {
  return new PagedTable(runLookup(runs));
}
