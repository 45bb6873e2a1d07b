// Writes what `CompressedReader` and `compressedRuns` of @x/unicode read.
import {
  DIGIT_COUNT,
  LEAST_RANGE,
  lengthContext,
  rangeOfOne,
  valueContext,
} from "../../packages/unicode/src/compressed.ts";
import { NumberModel } from "../../packages/unicode/src/number-model.ts";
import { digit, findRuns } from "./pack.ts";

export class CompressedWriter extends NumberModel {
  private low = 0n;
  private range = 1;
  private digitCount = 0;
  private number = 0;

  write(series: number, context: number, value: number): void {
    this.number = value + 1;
    if (this.next(series, context) !== value) throw new RangeError(`Cannot compress ${value}`);
  }

  writeSigned(series: number, context: number, value: number): void {
    this.write(series, context, value < 0 ? -2 * value - 1 : 2 * value);
  }

  finish(): string {
    let digits = "";
    for (let rest = this.low; digits.length < this.digitCount; rest /= BigInt(DIGIT_COUNT)) {
      digits = digit(Number(rest % BigInt(DIGIT_COUNT))) + digits;
    }
    return digits;
  }

  protected codeBit(probability: number, length: number, prefix: number): number {
    const bit = prefix
      ? (this.number >> (length + Math.clz32(prefix) - 32)) & 1
      : Math.sign(this.number >> (length + 1));
    for (; this.range < LEAST_RANGE; this.range *= DIGIT_COUNT) {
      this.low *= BigInt(DIGIT_COUNT);
      this.digitCount++;
    }
    const split = rangeOfOne(this.range, probability);
    if (!bit) this.low += BigInt(split);
    this.range = bit ? split : this.range - split;
    return bit;
  }
}

/** As `packRuns`, in the compressed format. */
export function compressRuns(valueAt: (codePoint: number) => number | undefined): string {
  const { lengths, values } = findRuns(valueAt);
  const writer = new CompressedWriter();
  let start = 0;
  values.forEach((value, index) => {
    writer.write(0, valueContext(values.slice(Math.max(index - 2, 0), index)), value);
    writer.write(1, lengthContext(value, start), lengths[index] - 1);
    start += lengths[index];
  });
  return writer.finish();
}
