import { Field, Position, Property } from "@x/buffer/bits";
import type { Direction, GlyphBuffer } from "@x/buffer/internal";

export interface ShapedGlyph {
  glyph: number;
  /** Where the glyph's cluster starts in the text, in UTF-16 code units. */
  cluster: number;
  xAdvance: number;
  yAdvance: number;
  xOffset: number;
  yOffset: number;
  /** 1: unsafe to break; 2: unsafe to concatenate; 4: safe to insert a tatweel. */
  flags: number;
}

/** Positioned glyphs in visual order. A run stays valid until it is passed to `shape` as `reuse`. */
export interface GlyphRun extends Iterable<ShapedGlyph> {
  readonly length: number;
  readonly direction: Direction;
  /** ISO 15924; `Zyyy` if the text has no script of its own. */
  readonly script: string;
  glyph(index: number): number;
  cluster(index: number): number;
  xAdvance(index: number): number;
  yAdvance(index: number): number;
  xOffset(index: number): number;
  yOffset(index: number): number;
  flags(index: number): number;
}

enum Value {
  Glyph,
  Cluster,
  XAdvance,
  YAdvance,
  XOffset,
  YOffset,
  Flags,
  Count,
}

/**
 * The flags to report, as an octal digit for each set of flags gathered. A tatweel is safe only where nothing else ties
 * the letters together, and the join itself is unsafe to break.
 */
enum PublicFlags {
  WithConcat = 0o37173210,
  WithoutConcat = 0o15151010,
}

export class Run implements GlyphRun {
  length = 0;
  direction: Direction = "ltr";
  script = "";
  /** A plain array of small integers, since making a typed one costs more than shaping a word. */
  private glyphValues: number[];

  constructor(capacity: number) {
    this.glyphValues = new Array(capacity * Value.Count);
  }

  glyph(index: number): number {
    return this.valueAt(index, Value.Glyph);
  }

  cluster(index: number): number {
    return this.valueAt(index, Value.Cluster);
  }

  xAdvance(index: number): number {
    return this.valueAt(index, Value.XAdvance);
  }

  yAdvance(index: number): number {
    return this.valueAt(index, Value.YAdvance);
  }

  xOffset(index: number): number {
    return this.valueAt(index, Value.XOffset);
  }

  yOffset(index: number): number {
    return this.valueAt(index, Value.YOffset);
  }

  flags(index: number): number {
    return this.valueAt(index, Value.Flags);
  }

  *[Symbol.iterator](): Iterator<ShapedGlyph> {
    for (let index = 0; index < this.length; index++) {
      yield {
        glyph: this.glyph(index),
        cluster: this.cluster(index),
        xAdvance: this.xAdvance(index),
        yAdvance: this.yAdvance(index),
        xOffset: this.xOffset(index),
        yOffset: this.yOffset(index),
        flags: this.flags(index),
      };
    }
  }

  /** Takes the glyphs of a positioned buffer. */
  fill(buffer: GlyphBuffer, reversed: boolean): void {
    const { records, positions, length, start, flagsEverywhere } = buffer;
    buffer.settleClusters();
    if (this.glyphValues.length < length * Value.Count)
      this.glyphValues = new Array((length + (length >> 1)) * Value.Count);
    const { glyphValues } = this;
    const publicFlags = buffer.concatFlags ? PublicFlags.WithConcat : PublicFlags.WithoutConcat;
    const step = reversed ? -Value.Count : Value.Count;
    let target = reversed ? (length - 1) * Value.Count : 0;
    for (let address = 0, end = length << Field.Shift; address < end; ) {
      // A flag of any glyph holds for its whole cluster.
      const cluster = records[address + Field.Cluster];
      let properties = records[address + Field.Properties] | (cluster > start ? flagsEverywhere : 0);
      let clusterEnd = address + Field.Count;
      for (; clusterEnd < end && records[clusterEnd + Field.Cluster] === cluster; clusterEnd += Field.Count) {
        properties |= records[clusterEnd + Field.Properties];
      }
      const flags = (publicFlags >> (3 * (properties >> Property.FlagShift))) & 7;
      for (; address < clusterEnd; address += Field.Count, target += step) {
        glyphValues[target + Value.Glyph] = records[address + Field.Glyph];
        glyphValues[target + Value.Cluster] = cluster;
        glyphValues[target + Value.XAdvance] = positions[address + Position.XAdvance];
        glyphValues[target + Value.YAdvance] = positions[address + Position.YAdvance];
        glyphValues[target + Value.XOffset] = positions[address + Position.XOffset];
        glyphValues[target + Value.YOffset] = positions[address + Position.YOffset];
        glyphValues[target + Value.Flags] = flags;
      }
    }
    this.length = length;
  }

  private valueAt(index: number, value: Value): number {
    // A reused run holds older glyphs past its end.
    if (index >>> 0 !== index || index >= this.length) throw outOfRange(index, this.length);
    return this.glyphValues[index * Value.Count + value];
  }
}

function outOfRange(index: number, length: number): RangeError {
  return new RangeError(`index ${index} is outside this run of ${length} glyphs`);
}
