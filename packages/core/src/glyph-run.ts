import { Field, GlyphFlag, Position, Property } from "@x/buffer/bits";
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

/** The integers of each glyph in `Run.values`. */
export enum Value {
  Glyph,
  Cluster,
  XAdvance,
  YAdvance,
  XOffset,
  YOffset,
  Flags,
  Count,
}

/** The flags to report for a cluster, from those that its glyphs gathered. */
function reportedFlags(gathered: number, wantsConcatenation: boolean): number {
  let flags = gathered;
  // A tatweel is safe only where nothing else ties the letters together, and the join itself is unsafe to break.
  if (flags & GlyphFlag.UnsafeToBreak) flags &= ~GlyphFlag.SafeToInsertTatweel;
  if (flags & GlyphFlag.SafeToInsertTatweel) flags |= GlyphFlag.UnsafeToBreak | GlyphFlag.UnsafeToConcatenate;
  return wantsConcatenation ? flags : flags & ~GlyphFlag.UnsafeToConcatenate;
}

/** Goes by shape, not by class: a run that `require` gave is as good as one from `import`. */
export function isRun(value: unknown): value is Run {
  return typeof (value as Run | null)?.takeGlyphs === "function";
}

export class Run implements GlyphRun {
  length = 0;
  direction: Direction = "ltr";
  script = "";
  /** A plain array of small integers, since making a typed one costs more than shaping a word. */
  values: number[] = [];

  glyph(index: number): number {
    return this.value(index, Value.Glyph);
  }

  cluster(index: number): number {
    return this.value(index, Value.Cluster);
  }

  xAdvance(index: number): number {
    return this.value(index, Value.XAdvance);
  }

  yAdvance(index: number): number {
    return this.value(index, Value.YAdvance);
  }

  xOffset(index: number): number {
    return this.value(index, Value.XOffset);
  }

  yOffset(index: number): number {
    return this.value(index, Value.YOffset);
  }

  flags(index: number): number {
    return this.value(index, Value.Flags);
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

  toJSON(): object {
    return { length: this.length, direction: this.direction, script: this.script, glyphs: [...this] };
  }

  /** What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return this.toJSON();
  }

  /** Sets the length, and loses the values. Only a run that is reused gets more room than that. */
  resize(length: number): void {
    const needed = length * Value.Count;
    if (this.values.length < needed) this.values = new Array(Math.max(needed, this.values.length * 2));
    this.length = length;
  }

  /** Takes the glyphs of a positioned buffer. */
  takeGlyphs(buffer: GlyphBuffer, reversed: boolean): void {
    const { records, positions, length, start, flagsEverywhere, concatFlags } = buffer;
    buffer.settleClusters();
    this.resize(length);
    const { values } = this;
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
      const flags = reportedFlags((properties & Property.FlagMask) >> Property.FlagShift, concatFlags);
      for (; address < clusterEnd; address += Field.Count, target += step) {
        values[target + Value.Glyph] = records[address + Field.Glyph];
        values[target + Value.Cluster] = cluster;
        values[target + Value.XAdvance] = positions[address + Position.XAdvance];
        values[target + Value.YAdvance] = positions[address + Position.YAdvance];
        values[target + Value.XOffset] = positions[address + Position.XOffset];
        values[target + Value.YOffset] = positions[address + Position.YOffset];
        values[target + Value.Flags] = flags;
      }
    }
  }

  private value(index: number, value: Value): number {
    // A reused run holds older glyphs past its end.
    if (index >>> 0 !== index || index >= this.length) throw outOfRange(index, this.length);
    return this.values[index * Value.Count + value];
  }
}

function outOfRange(index: number, length: number): RangeError {
  return new RangeError(`index ${index} is outside this run of ${length} glyphs`);
}
