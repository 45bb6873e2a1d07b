import { GlyphFlag } from "@x/buffer/bits";
import type { GlyphRun, ShapedGlyph, ShapeOptions } from "@x/core";

/** A glyph that can be changed. It advances by `xAdvance` along its line, in an upright run too. */
export interface SetGlyph extends ShapedGlyph {
  /** With `place`, what it is a copy of; `undefined` for a glyph that the layout added. */
  readonly slice: ShapedSlice | undefined;
  readonly place: number;
}

/** The glyphs of one call of the shaper, looked up by their place in the text. */
export class ShapedSlice {
  constructor(
    readonly run: GlyphRun,
    readonly start: number,
    readonly end: number,
    /** What justification had the shaper do differently. */
    readonly lookupChanges?: ShapeOptions["lookupChanges"],
  ) {}

  startsCluster(index: number): boolean {
    return index === this.start || index === this.end || this.glyphAt(index) >= 0;
  }

  /** Whether the text on the two sides of `index` would be shaped the same apart. */
  isSafe(index: number): boolean {
    if (index === this.start || index === this.end) return true;
    const place = this.glyphAt(index);
    return place >= 0 && !(this.run.flags(place) & GlyphFlag.UnsafeToBreak);
  }

  /** The glyphs of the clusters that start in a range. */
  range(start: number, end: number): GlyphRange {
    const from = this.countBefore(start);
    const to = this.countBefore(end);
    return { slice: this, first: this.run.direction === "rtl" ? this.run.length - to : from, count: to - from };
  }

  advance(place: number): number {
    return this.run.direction === "ttb" ? -this.run.yAdvance(place) : this.run.xAdvance(place);
  }

  copy(place: number): SetGlyph {
    const { run } = this;
    return {
      glyph: run.glyph(place),
      cluster: run.cluster(place),
      xAdvance: this.advance(place),
      yAdvance: run.direction === "ttb" ? 0 : run.yAdvance(place),
      xOffset: run.xOffset(place),
      yOffset: run.yOffset(place),
      flags: run.flags(place),
      slice: this,
      place,
    };
  }

  /** The place of a glyph of the cluster that starts at `index`; -1 if none does. */
  private glyphAt(index: number): number {
    const before = this.countBefore(index);
    return before < this.run.length && this.run.cluster(this.visual(before)) === index ? this.visual(before) : -1;
  }

  private visual(logical: number): number {
    return this.run.direction === "rtl" ? this.run.length - 1 - logical : logical;
  }

  private countBefore(index: number): number {
    const { run } = this;
    if (index === this.start) return 0;
    if (index === this.end) return run.length;
    // Written out, as `countWhile` would take a closure for each end of each line.
    let low = 0;
    for (let high = run.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (run.cluster(this.visual(middle)) < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Glyphs that lie side by side in a slice. */
export interface GlyphRange {
  readonly slice: ShapedSlice;
  readonly first: number;
  readonly count: number;
}

export function copyGlyphs(ranges: readonly GlyphRange[]): SetGlyph[] {
  const glyphs: SetGlyph[] = [];
  for (const { slice, first, count } of ranges) {
    for (let place = first; place < first + count; place++) glyphs.push(slice.copy(place));
  }
  return glyphs;
}
