import { GlyphFlag } from "@x/buffer/bits";
import type { GlyphRun, ShapedGlyph } from "@x/core";
import { countWhile } from "../search.ts";

/** How much text is shaped beyond a seam, to see that the seam is still safe. */
const SEAM_CONTEXT = 8;

/** The glyphs of one call of the shaper, looked up by their place in the text. */
export class ShapedSlice {
  constructor(
    readonly run: GlyphRun,
    readonly start: number,
    readonly end: number,
  ) {}

  /** Whether the text on the two sides of `index` would be shaped the same apart. */
  isSafe(index: number): boolean {
    if (index === this.start || index === this.end) return true;
    const { run } = this;
    const before = this.countBefore(index);
    if (before === run.length) return false;
    const glyph = this.visual(before);
    return run.cluster(glyph) === index && !(run.flags(glyph) & GlyphFlag.UnsafeToBreak);
  }

  /** The first safe place on the way from `index` to `limit`, in either direction; `limit` if there is none. */
  safeToward(index: number, limit: number, step: 1 | -1): number {
    for (let place = index; (limit - place) * step > 0; place += step) if (this.isSafe(place)) return place;
    return limit;
  }

  /** Copies of the glyphs of the clusters that start in a range, in visual order. */
  glyphs(start: number, end: number): ShapedGlyph[] {
    const { run } = this;
    const from = this.countBefore(start);
    const to = this.countBefore(end);
    const glyphs: ShapedGlyph[] = [];
    for (let index = Math.min(this.visual(from), this.visual(to - 1)); glyphs.length < to - from; index++) {
      glyphs.push({
        glyph: run.glyph(index),
        cluster: run.cluster(index),
        xAdvance: run.xAdvance(index),
        yAdvance: run.yAdvance(index),
        xOffset: run.xOffset(index),
        yOffset: run.yOffset(index),
        flags: run.flags(index),
      });
    }
    return glyphs;
  }

  private visual(logical: number): number {
    return this.run.direction === "rtl" ? this.run.length - 1 - logical : logical;
  }

  private countBefore(index: number): number {
    if (index === this.start) return 0;
    if (index === this.end) return this.run.length;
    return countWhile(this.run.length, (logical) => this.run.cluster(this.visual(logical)) < index);
  }
}

/**
 * The glyphs that the text from `start` to `end` has when a line holds no more of the slice than that. At an unsafe
 * end, the text is shaped again as far as a seam: a place that is safe in both the old glyphs and the new.
 */
export function cutGlyphs(
  whole: ShapedSlice,
  start: number,
  end: number,
  shape: (start: number, end: number) => ShapedSlice,
): ShapedGlyph[] {
  const headSeam = whole.safeToward(start, end, 1);
  const tailSeam = whole.safeToward(end, start, -1);
  if (headSeam === start && tailSeam === end) return whole.glyphs(start, end);
  const headEnd = headSeam > start ? whole.safeToward(headSeam + SEAM_CONTEXT, end, 1) : start;
  const tailStart = tailSeam < end ? whole.safeToward(tailSeam - SEAM_CONTEXT, start, -1) : end;
  if (headEnd < tailStart) {
    const head = headEnd > start ? shape(start, headEnd) : whole;
    const tail = tailStart < end ? shape(tailStart, end) : whole;
    if (head.isSafe(headSeam) && tail.isSafe(tailSeam)) {
      const parts = [head.glyphs(start, headSeam), whole.glyphs(headSeam, tailSeam), tail.glyphs(tailSeam, end)];
      return (whole.run.direction === "rtl" ? parts.reverse() : parts).flat();
    }
  }
  return shape(start, end).glyphs(start, end);
}
