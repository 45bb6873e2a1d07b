// Writes what `CompressedReader` and `compressedRuns` of @x/unicode read.
import { Coding, learn } from "../../packages/unicode/src/encoding/adaptive-model.ts";
import { CompressedReader } from "../../packages/unicode/src/encoding/compressed-reader.ts";
import { lengthContext, valueContext } from "../../packages/unicode/src/encoding/compressed-runs.ts";
import { digit, findRuns } from "./pack.ts";

/** Each part learns its odds afresh, which costs bytes; a text reads half a part, on average, that it does not need. */
const RUNS_IN_A_PART = 320;

type Entry = [series: number, context: number, value: number];

/** The decisions that spell a number: the length and the prefix known so far, and the bit. */
function* decisionsOf(number: number): Generator<[length: number, prefix: number, bit: number]> {
  const length = 31 - Math.clz32(number);
  for (let shorter = 0; shorter <= length; shorter++) yield [shorter, 0, Number(shorter < length)];
  for (let place = length - 1; place >= 0; place--) yield [length, number >> (place + 1), (number >> place) & 1];
}

function encode(entries: Entry[]): string {
  const states = new Map<number, number>();
  const base = BigInt(Coding.DigitCount);
  let low = 0n;
  let range = 1;
  let digitCount = 0;
  for (const [series, context, value] of entries) {
    for (const [length, prefix, bit] of decisionsOf(value + 1)) {
      const general = Math.min(prefix, Coding.LongestPrefix) * 101 + length * 4 + series;
      const own = general + ((context + 1) << Coding.ContextShift);
      const shared = states.get(general) ?? Coding.FirstState;
      const state = states.get(own) ?? (shared & ~255) | Coding.InheritedRate;
      for (; range < Coding.LeastRange; digitCount++) [low, range] = [low * base, range * Coding.DigitCount];
      const split = (range >> 12) * (state >> 12);
      [low, range] = bit ? [low, split] : [low + BigInt(split), range - split];
      if ((state & 255) > Coding.SettledRate) states.set(general, learn(shared, bit));
      states.set(own, learn(state, bit));
    }
  }
  const digits: string[] = [];
  for (; digits.length < digitCount; low /= base) digits.push(digit(Number(low % base)));
  return digits.reverse().join("");
}

export class CompressedWriter {
  private readonly entries: Entry[] = [];

  write(series: number, context: number, value: number): void {
    this.entries.push([series, context, value]);
  }

  writeSigned(series: number, context: number, value: number): void {
    this.write(series, context, value < 0 ? -2 * value - 1 : 2 * value);
  }

  finish(): string {
    const compressed = encode(this.entries);
    const reader = new CompressedReader(compressed);
    for (const [series, context, value] of this.entries) {
      if (reader.next(series, context) !== value) throw new RangeError(`${value} does not read back`);
    }
    return compressed;
  }
}

/** A line that exports a property's runs, as `compressedRuns` reads them when it is given the same `isInOrder`. */
export function compressedConstant(
  name: string,
  valueAt: (codePoint: number) => number | undefined,
  isInOrder = false,
): string {
  const all = findRuns(valueAt);
  const parts: [number, string][] = [];
  for (let first = 0, start = 0; first < all.lengths.length; first += RUNS_IN_A_PART) {
    const lengths = all.lengths.slice(first, first + RUNS_IN_A_PART);
    const values = all.values.slice(first, first + RUNS_IN_A_PART);
    parts.push([start, compressPart({ lengths, values }, start, isInOrder)]);
    for (const length of lengths) start += length;
  }
  return `export const ${name}: readonly (readonly [number, string])[] = ${JSON.stringify(parts)};\n`;
}

function compressPart({ lengths, values }: ReturnType<typeof findRuns>, partStart: number, isInOrder: boolean): string {
  const writer = new CompressedWriter();
  let start = partStart;
  values.forEach((value, index) => {
    const earlier = values.slice(0, index);
    if (isInOrder && value === 0) throw new RangeError(`The run at U+${start.toString(16)} needs a value above 0`);
    writer.write(0, valueContext(earlier), isInOrder && value === Math.max(0, ...earlier) + 1 ? 0 : value);
    writer.write(1, lengthContext(value, start), lengths[index] - 1);
    start += lengths[index];
  });
  return writer.finish();
}
