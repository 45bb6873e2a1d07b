import { NumberModel } from "./number-model.ts";
import { digitAt, runsFrom } from "./runs.ts";

export const DIGIT_COUNT = 91;
/** The coder's range is kept above this, and so below 2 to the 30th. */
export const LEAST_RANGE = 1 << 23;

/** The part of the range that stands for a 1. */
export function rangeOfOne(range: number, probability: number): number {
  return (range >> 12) * (probability >> 4);
}

/**
 * Reads the integers of an arithmetically coded string. It is a quarter smaller than a packed one after gzip, and
 * slower to read, so it serves the large tables that every program carries and reads only in part.
 */
export class CompressedReader extends NumberModel {
  private cursor = 0;
  private range = 1;
  private offset = 0;

  constructor(private readonly compressed: string) {
    super();
  }

  /** A signed integer, written as 0, -1, 1, -2, 2 and so on. */
  nextSigned(series: number, context: number): number {
    const value = this.next(series, context);
    return (value >> 1) ^ -(value & 1);
  }

  protected codeBit(probability: number): number {
    for (; this.range < LEAST_RANGE; this.range *= DIGIT_COUNT) {
      this.offset = this.offset * DIGIT_COUNT + digitAt(this.compressed, this.cursor++);
    }
    const split = rangeOfOne(this.range, probability);
    if (this.offset < split) {
      this.range = split;
      return 1;
    }
    this.offset -= split;
    this.range -= split;
    return 0;
  }
}

/** Two values predict the next. */
export function valueContext(values: readonly number[]): number {
  return (values.at(-1) ?? 0) * 256 + (values.at(-2) ?? 0);
}

/** A run's value predicts its length, and so does its place: Unicode lays characters out in rows of 16. */
export function lengthContext(value: number, start: number): number {
  return value * 16 + (start & 15);
}

/** A property of code points, from compressed runs that cover them all. */
export function compressedRuns(compressed: string): (codePoint: number) => number {
  let reader: CompressedReader | undefined;
  return runsFrom((values, start) => {
    reader ??= new CompressedReader(compressed);
    const value = reader.next(0, valueContext(values));
    values.push(value);
    return reader.next(1, lengthContext(value, start)) + 1;
  });
}
