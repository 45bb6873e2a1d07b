import type { Reader } from "./reader.ts";
import { Writer } from "./writer.ts";

enum PointFlag {
  OnCurve = 1,
  XShort = 2,
  YShort = 4,
  Repeat = 8,
  /** Shifts a "short" flag onto its axis's "same or positive" flag. */
  SameShift = 3,
  Overlap = 0x40,
}

/** Where each group of rows starts in the specification's table of triplet encodings. */
enum Triplet {
  OnlyX = 10,
  Nibbles = 20,
  Bytes = 84,
  TwelveBits = 120,
  Words = 124,
}

const OFF_CURVE = 0x80;

/** One coordinate of a glyph's points, in the encoding of `glyf`. */
class Axis {
  readonly deltas = new Writer();
  min = 0;
  max = 0;
  private position = 0;

  constructor(private readonly short: PointFlag) {}

  reset(): void {
    this.deltas.length = 0;
    this.position = 0;
    this.min = 0x7fff;
    this.max = -0x8000;
  }

  /** Adds a step, and gives the point's flags for this axis. */
  step(distance: number, isPositive: number): number {
    const delta = isPositive ? distance : 0 - distance;
    const same = this.short << PointFlag.SameShift;
    this.position += delta;
    if (this.position < this.min) this.min = this.position;
    if (this.position > this.max) this.max = this.position;
    if (distance === 0) return same;
    if (distance > 0xff) {
      this.deltas.uint16(delta);
      return 0;
    }
    this.deltas.uint8(distance);
    return this.short | (isPositive ? same : 0);
  }
}

/** Turns one simple glyph's points at a time from WOFF2's triplets into the flags and deltas of `glyf`. */
export class PointEncoder {
  private readonly flags = new Writer();
  private readonly x = new Axis(PointFlag.XShort);
  private readonly y = new Axis(PointFlag.YShort);

  read(triplets: Uint8Array, data: Reader, hasOverlap: boolean): void {
    this.flags.length = 0;
    this.x.reset();
    this.y.reset();
    let pending = 0;
    let count = 0;
    for (let index = 0; index < triplets.length; index++) {
      const onCurve = triplets[index] & OFF_CURVE ? 0 : PointFlag.OnCurve;
      const overlap = hasOverlap && index === 0 ? PointFlag.Overlap : 0;
      const flag = this.readStep(triplets[index] & ~OFF_CURVE, data) | onCurve | overlap;
      if (flag !== pending || count === 0x100) {
        this.writeFlag(pending, count);
        pending = flag;
        count = 0;
      }
      count++;
    }
    this.writeFlag(pending, count);
  }

  writeBox(output: Writer): void {
    for (const edge of [this.x.min, this.y.min, this.x.max, this.y.max]) output.uint16(edge);
  }

  writePoints(output: Writer): void {
    for (const part of [this.flags, this.x.deltas, this.y.deltas]) output.append(part.bytes);
  }

  private writeFlag(flag: number, count: number): void {
    if (count > 0) this.flags.uint8(count > 1 ? flag | PointFlag.Repeat : flag);
    if (count > 1) this.flags.uint8(count - 1);
  }

  /** Within a group of rows, the lowest bits are the signs, and the rest pick a base for each distance. */
  private readStep(row: number, data: Reader): number {
    const first = data.uint8();
    if (row < Triplet.OnlyX) return this.step(0, 256 * (row >> 1) + first, row << 1);
    if (row < Triplet.Nibbles) return this.step(256 * ((row - Triplet.OnlyX) >> 1) + first, 0, row);
    if (row < Triplet.Bytes) {
      const bases = (row - Triplet.Nibbles) >> 2;
      return this.step(1 + 16 * (bases >> 2) + (first >> 4), 1 + 16 * (bases & 3) + (first & 15), row);
    }
    const second = data.uint8();
    if (row < Triplet.TwelveBits) {
      const bases = (row - Triplet.Bytes) >> 2;
      return this.step(1 + 256 * Math.floor(bases / 3) + first, 1 + 256 * (bases % 3) + second, row);
    }
    if (row < Triplet.Words) return this.step((first << 4) | (second >> 4), ((second & 15) << 8) | data.uint8(), row);
    return this.step((first << 8) | second, data.uint16(), row);
  }

  private step(xDistance: number, yDistance: number, signs: number): number {
    return this.x.step(xDistance, signs & 1) | this.y.step(yDistance, signs & 2);
  }
}
