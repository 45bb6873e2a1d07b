import { CompressedReader } from "./compressed-reader.ts";
import { runsFrom } from "./runs.ts";

/** A property's runs, in parts of equal count, so that a text need not read all that comes before its script. */
export type CompressedParts = readonly (readonly [firstCodePoint: number, runs: string])[];

/** Two values predict the next. */
export function valueContext(values: readonly number[]): number {
  return (values.at(-1) ?? 0) * 256 + (values.at(-2) ?? 0);
}

/** A run's value predicts its length, and so does its place: Unicode lays characters out in rows of 16. */
export function lengthContext(value: number, start: number): number {
  return Math.min(value, 8) * 16 + (start & 15);
}

/**
 * A property of code points, from compressed runs that cover them all.
 * Where values are numbered in the order that they appear, 0 stands for one more than any so far in its part.
 */
export function compressedRuns(parts: CompressedParts, isInOrder = false): (codePoint: number) => number {
  const opened: ((codePoint: number) => number)[] = [];
  return (codePoint) => {
    let index = 0;
    while (index + 1 < parts.length && codePoint >= parts[index + 1][0]) index++;
    const [partStart, runs] = parts[index];
    opened[index] ??= readPart(new CompressedReader(runs), partStart, isInOrder);
    return opened[index](codePoint);
  };
}

function readPart(reader: CompressedReader, partStart: number, isInOrder: boolean): (codePoint: number) => number {
  return runsFrom((values, start) => {
    const value = reader.next(0, valueContext(values)) || (isInOrder ? Math.max(0, ...values) + 1 : 0);
    values.push(value);
    return reader.next(1, lengthContext(value, start)) + 1;
  }, partStart);
}
