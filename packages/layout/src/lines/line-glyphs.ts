import type { GlyphRun, ShapedGlyph } from "@x/core";
import type { TextDirection } from "../text/bidi/levels.ts";

/** The glyphs of a run on a line, which may have been cut from several results of the shaper, and stretched. */
export class LineGlyphs implements GlyphRun {
  readonly length: number;

  constructor(
    private readonly glyphs: readonly ShapedGlyph[],
    readonly direction: TextDirection,
    readonly script: string,
  ) {
    this.length = glyphs.length;
  }

  glyph(index: number): number {
    return this.at(index).glyph;
  }

  cluster(index: number): number {
    return this.at(index).cluster;
  }

  xAdvance(index: number): number {
    return this.at(index).xAdvance;
  }

  yAdvance(index: number): number {
    return this.at(index).yAdvance;
  }

  xOffset(index: number): number {
    return this.at(index).xOffset;
  }

  yOffset(index: number): number {
    return this.at(index).yOffset;
  }

  flags(index: number): number {
    return this.at(index).flags;
  }

  *[Symbol.iterator](): Iterator<ShapedGlyph> {
    for (const glyph of this.glyphs) yield { ...glyph };
  }

  private at(index: number): ShapedGlyph {
    if (index >>> 0 === index && index < this.length) return this.glyphs[index];
    throw new RangeError(`index ${index} is outside this run of ${this.length} glyphs`);
  }
}
