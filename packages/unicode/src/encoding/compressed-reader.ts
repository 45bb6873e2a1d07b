import { Coding, learn } from "./adaptive-model.ts";
import { digitAt } from "./runs.ts";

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
