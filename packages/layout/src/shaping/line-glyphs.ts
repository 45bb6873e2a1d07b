import type { Direction, GlyphRun, ShapedGlyph } from "@x/core";
import type { GlyphRange } from "./shaped-slice.ts";

/** Where a `LineGlyphs` reads from. */
type Source = Pick<GlyphRun, "glyph" | "cluster" | "xAdvance" | "yAdvance" | "xOffset" | "yOffset" | "flags">;

/** Glyphs that are kept elsewhere, mostly in the shaper's own result. */
interface Window {
  readonly source: Source;
  readonly first: number;
  /** The flags that are reported. */
  readonly flagMask: number;
}

/** A symbol keeps the window out of JSON and clones, which get the list of `glyphs` in its place. */
const WINDOW = /* @__PURE__ */ Symbol("window");
const LISTED_GLYPHS: PropertyDescriptor = {
  enumerable: true,
  get(this: LineGlyphs) {
    return [...this];
  },
};

/** The glyphs of a run on a line. */
export class LineGlyphs implements GlyphRun {
  declare readonly direction: Direction;
  declare readonly script: string;
  declare readonly length: number;
  private readonly [WINDOW]: Window;

  constructor(direction: Direction, script: string, length: number, source: Source, first: number, flagMask: number) {
    Object.defineProperty(this, "glyphs", LISTED_GLYPHS);
    this.direction = direction;
    this.script = script;
    this.length = length;
    this[WINDOW] = { source, first, flagMask };
  }

  glyph(index: number): number {
    return this[WINDOW].source.glyph(this.place(index));
  }

  cluster(index: number): number {
    return this[WINDOW].source.cluster(this.place(index));
  }

  xAdvance(index: number): number {
    return this[WINDOW].source.xAdvance(this.place(index));
  }

  yAdvance(index: number): number {
    return this[WINDOW].source.yAdvance(this.place(index));
  }

  xOffset(index: number): number {
    return this[WINDOW].source.xOffset(this.place(index));
  }

  yOffset(index: number): number {
    return this[WINDOW].source.yOffset(this.place(index));
  }

  flags(index: number): number {
    return this[WINDOW].source.flags(this.place(index)) & this[WINDOW].flagMask;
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

  /** What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return { glyphs: [...this], direction: this.direction, script: this.script, length: this.length };
  }

  private place(index: number): number {
    if (index >>> 0 === index && index < this.length) return this[WINDOW].first + index;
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
