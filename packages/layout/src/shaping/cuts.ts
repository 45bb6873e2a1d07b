// The glyphs of the part of an item that is on one line. At an unsafe end the text is shaped again as far as a seam: a
// place that is safe in both the old glyphs and the new.
import { Trait } from "../text/traits.ts";
import type { ItemShaper } from "./item-shaper.ts";
import type { Item } from "./items.ts";
import type { GlyphRange, ShapedSlice } from "./shaped-slice.ts";
import { isSpaced, spacingAt } from "./spacing.ts";

/** How much text is shaped beyond a seam, to see that the seam is still safe. */
const SEAM_CONTEXT = 8;
/** The edges that are kept may hold the text this many times over. */
const KEPT_TEXTS = 16;

/** Text that was shaped again. */
export interface Edge extends GlyphRange {
  /** Its width in the font's units, with spacing. */
  readonly units: number;
}

/** The item's own glyphs serve from `bodyStart` to `bodyEnd`. */
export interface Cut {
  readonly head: Edge | undefined;
  readonly bodyStart: number;
  readonly bodyEnd: number;
  readonly tail: Edge | undefined;
}

export class Cutter {
  /** By twice the index where a line starts, and one more than twice where it ends; `null` if the seam did not hold. */
  private readonly edges = new Map<number, Edge | null>();
  private keptLength = 0;

  constructor(
    private readonly shaper: ItemShaper,
    private readonly text: string,
    private readonly traits: readonly number[],
  ) {}

  /** With `keepsEnd`, the end counts as safe. */
  cut(item: Item, start: number, end: number, keepsEnd: boolean): Cut {
    const bodyStart = this.safeToward(start, end, 1);
    const bodyEnd = keepsEnd ? end : this.safeToward(end, start, -1);
    const headEnd = bodyStart > start ? this.safeToward(bodyStart + SEAM_CONTEXT, end, 1) : start;
    const tailStart = bodyEnd < end ? this.safeToward(bodyEnd - SEAM_CONTEXT, start, -1) : end;
    if (headEnd < tailStart) {
      const head = headEnd > start ? this.edge(item, start, bodyStart, headEnd) : undefined;
      const tail = tailStart < end ? this.edge(item, end, bodyEnd, tailStart) : undefined;
      if (head !== null && tail !== null) return { head, bodyStart, bodyEnd, tail };
    }
    const head = this.measure(item, this.shaper.shape(item, start, end), start, end);
    return { head, bodyStart: end, bodyEnd: end, tail: undefined };
  }

  /** The first safe place on the way from `index` to `limit`, in either direction; `limit` if there is none. */
  private safeToward(index: number, limit: number, step: 1 | -1): number {
    for (let place = index; (limit - place) * step > 0; place += step) {
      if (this.traits[place] & Trait.SafeToCut) return place;
    }
    return limit;
  }

  /** The glyphs between the end of a line and a seam, from shaping the text as far as `context`. */
  private edge(item: Item, lineEnd: number, seam: number, context: number): Edge | null {
    const isHead = lineEnd < seam;
    const key = 2 * lineEnd + Number(!isHead);
    let edge = this.edges.get(key);
    if (edge !== undefined) return edge;
    const slice = isHead ? this.shaper.shape(item, lineEnd, context) : this.shaper.shape(item, context, lineEnd);
    edge = slice.isSafe(seam) ? this.measure(item, slice, Math.min(lineEnd, seam), Math.max(lineEnd, seam)) : null;
    this.keptLength += slice.end - slice.start;
    if (this.keptLength > KEPT_TEXTS * this.text.length) {
      this.edges.clear();
      this.keptLength = 0;
    }
    this.edges.set(key, edge);
    return edge;
  }

  private measure(item: Item, slice: ShapedSlice, start: number, end: number): Edge {
    const { first, count } = slice.range(start, end);
    const hasSpacing = isSpaced(item);
    let units = 0;
    for (let place = first, last = -1; place < first + count; place++) {
      units += slice.advance(place);
      const cluster = slice.run.cluster(place);
      if (hasSpacing && cluster !== last) units += spacingAt(item, this.text, cluster);
      last = cluster;
    }
    return { slice, first, count, units };
  }
}
