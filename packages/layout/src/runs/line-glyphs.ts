import type { Direction, GlyphRun, ShapedGlyph } from "@x/core";
import type { GlyphRange } from "../shaping/shaped-slice.ts";

/** Where a `LineGlyphs` reads from. */
type Source = Pick<GlyphRun, "glyph" | "cluster" | "xAdvance" | "yAdvance" | "xOffset" | "yOffset" | "flags">;

/** The glyphs of a run on a line: a window on glyphs that are kept elsewhere, mostly in the shaper's own result. */
export class LineGlyphs implements GlyphRun {
  constructor(
    readonly direction: Direction,
    readonly script: string,
    readonly length: number,
    private readonly source: Source,
    private readonly first: number,
    /** The flags that are reported. */
    private readonly flagMask: number,
  ) {}

  glyph(index: number): number {
    return this.source.glyph(this.place(index));
  }

  cluster(index: number): number {
    return this.source.cluster(this.place(index));
  }

  xAdvance(index: number): number {
    return this.source.xAdvance(this.place(index));
  }

  yAdvance(index: number): number {
    return this.source.yAdvance(this.place(index));
  }

  xOffset(index: number): number {
    return this.source.xOffset(this.place(index));
  }

  yOffset(index: number): number {
    return this.source.yOffset(this.place(index));
  }

  flags(index: number): number {
    return this.source.flags(this.place(index)) & this.flagMask;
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
    return { glyphs: [...this], direction: this.direction, script: this.script, length: this.length };
  }

  /** What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return this.toJSON();
  }

  private place(index: number): number {
    if (index >>> 0 === index && index < this.length) return this.first + index;
    throw new RangeError(`index ${index} is outside this run of ${this.length} glyphs`);
  }
}

/** Glyphs that were copied, and are read by a field's name. */
export class GlyphList implements Source {
  constructor(private readonly list: readonly ShapedGlyph[]) {}

  glyph(place: number): number {
    return this.list[place].glyph;
  }

  cluster(place: number): number {
    return this.list[place].cluster;
  }

  xAdvance(place: number): number {
    return this.list[place].xAdvance;
  }

  yAdvance(place: number): number {
    return this.list[place].yAdvance;
  }

  xOffset(place: number): number {
    return this.list[place].xOffset;
  }

  yOffset(place: number): number {
    return this.list[place].yOffset;
  }

  flags(place: number): number {
    return this.list[place].flags;
  }
}

/** Ranges of several of the shaper's results, read as one. */
export class GlyphChain implements Source {
  constructor(private readonly ranges: readonly GlyphRange[]) {}

  glyph(place: number): number {
    return this.read("glyph", place);
  }

  cluster(place: number): number {
    return this.read("cluster", place);
  }

  xAdvance(place: number): number {
    return this.read("xAdvance", place);
  }

  yAdvance(place: number): number {
    return this.read("yAdvance", place);
  }

  xOffset(place: number): number {
    return this.read("xOffset", place);
  }

  yOffset(place: number): number {
    return this.read("yOffset", place);
  }

  flags(place: number): number {
    return this.read("flags", place);
  }

  private read(field: keyof Source, place: number): number {
    const { ranges } = this;
    let number = 0;
    let rest = place;
    while (rest >= ranges[number].count) rest -= ranges[number++].count;
    const { slice, first } = ranges[number];
    return slice.run[field](first + rest);
  }
}
