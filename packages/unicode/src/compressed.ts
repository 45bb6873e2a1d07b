import { digitAt, runsFrom } from "./runs.ts";

/** The numbers of the format. A state is the probability of a 1 in 16 bits, above 8 bits for how fast it learns. */
export enum Coding {
  DigitCount = 91,
  /** The coder's range is kept above this, and so below 2 to the 30th. */
  LeastRange = 1 << 23,
  /** Even odds, moving by 64/256 of the way to the next bit. The rate then falls, and settles near 1/17. */
  FirstState = (0x8000 << 8) | 64,
  /** The rate of a state that starts from what other contexts have learned. */
  InheritedRate = 97,
  /** While a state learns faster than this, the state for all contexts learns with it. */
  SettledRate = 45,
  /** How near a probability may come to certainty. */
  Margin = 0x100,
  /** Further bits of a large number are too random to be worth learning. */
  LongestPrefix = 256,
  ContextShift = 15,
}

/** A state after one more bit. Only integers are used, so every host agrees. */
export function learn(state: number, bit: number): number {
  const rate = state & 255;
  const target = bit ? 0x10000 - Coding.Margin : Coding.Margin;
  return state + (((target - (state >> 8)) * rate) & ~255) - ((rate * rate) >> 8);
}

/**
 * Reads the integers of an arithmetically coded string. It is a quarter smaller than a packed one after gzip, and
 * slower to read, so it serves the large tables that every program carries and reads only in part.
 *
 * An integer plus one is written as its count of bits in unary, and then its bits after the first. Each of these
 * decisions has a state in every context, learned from the decisions before it.
 */
export class CompressedReader {
  /** A key has the decision in its low bits, and above them the context plus one, or 0 for all contexts. */
  private readonly states = new Map<number, number>();
  private cursor = 0;
  private range = 1;
  private offset = 0;

  constructor(private readonly compressed: string) {}

  /** `series`, from 0 to 3, keeps apart numbers of different kinds; `context` hints at the value. */
  next(series: number, context = 0): number {
    // It runs before the program has been optimized, when calls and fields cost the most.
    const { states } = this;
    let { range, offset } = this;
    let length = 0;
    // 0 while the length is being read.
    let prefix = 0;
    while (prefix >> length === 0) {
      const general = (prefix >> 8 ? Coding.LongestPrefix : prefix) * 101 + length * 4 + series;
      const own = general + ((context + 1) << Coding.ContextShift);
      const shared = states.get(general) ?? Coding.FirstState;
      const state = states.get(own) ?? (shared & ~255) | Coding.InheritedRate;
      for (; range < Coding.LeastRange; range *= Coding.DigitCount) {
        offset = offset * Coding.DigitCount + digitAt(this.compressed, this.cursor++);
      }
      const split = (range >> 12) * (state >> 12);
      const bit = offset < split ? 1 : 0;
      range = bit ? split : range - split;
      offset -= bit ? 0 : split;
      if ((state & 255) > Coding.SettledRate) states.set(general, learn(shared, bit));
      states.set(own, learn(state, bit));
      if (prefix) prefix = prefix * 2 + bit;
      else if (bit) length++;
      else prefix = 1;
    }
    this.range = range;
    this.offset = offset;
    return prefix - 1;
  }

  /** A signed integer, written as 0, -1, 1, -2, 2 and so on. */
  nextDifference(series: number, context: number): number {
    const value = this.next(series, context);
    return (value >> 1) ^ -(value & 1);
  }
}

/** Two values predict the next. */
export function valueContext(values: readonly number[]): number {
  return (values.at(-1) ?? 0) * 256 + (values.at(-2) ?? 0);
}

/** A run's value predicts its length, and so does its place: Unicode lays characters out in rows of 16. */
export function lengthContext(value: number, start: number): number {
  return Math.min(value, 8) * 16 + (start & 15);
}

// Runs are compressed in parts, so that one script need not read all before it. A part costs about 15 bytes.

/** Parts start at Devanagari, General Punctuation, Syloti Nagri and the emoji. */
export const FEW_PARTS = [0, 0x900, 0x2000, 0xa800, 0x1f000];
/** Also at Hebrew, Gujarati, Telugu, Thai, Tagalog and the variation selectors: for a property that changes often. */
export const MANY_PARTS = [0, 0x590, 0x900, 0xa80, 0xc00, 0xe00, 0x1700, 0x2000, 0xa800, 0xfe00, 0x1f000];

/**
 * A property of code points, from compressed runs that cover them all. A `!` stands between two parts.
 * Where values are numbered in the order that they appear, 0 stands for one more than any so far in its part.
 */
export function compressedRuns(compressed: string, partStarts = [0], isInOrder = false): (codePoint: number) => number {
  const parts: ((codePoint: number) => number)[] = [];
  return (codePoint) => {
    let part = 0;
    while (codePoint >= partStarts[part + 1]) part++;
    parts[part] ??= readPart(new CompressedReader(compressed.split("!")[part]), partStarts[part], isInOrder);
    return parts[part](codePoint);
  };
}

function readPart(reader: CompressedReader, partStart: number, isInOrder: boolean): (codePoint: number) => number {
  return runsFrom((values, start) => {
    const value = reader.next(0, valueContext(values)) || (isInOrder ? Math.max(0, ...values) + 1 : 0);
    values.push(value);
    return reader.next(1, lengthContext(value, start)) + 1;
  }, partStart);
}
