/** A power of two. */
const CAPACITY = 64;

/** The indices of the glyphs that a machine has put aside. When it is full, a push overwrites the oldest. */
export class GlyphStack {
  /** It counts those that were overwritten too. Lowering it pops glyphs. */
  depth = 0;
  private readonly indices = new Int32Array(CAPACITY);

  push(index: number): void {
    this.indices[this.depth++ & (CAPACITY - 1)] = index;
  }

  /** The glyph that has `count` others above it. */
  below(count: number): number {
    return this.indices[(this.depth - 1 - count) & (CAPACITY - 1)];
  }
}
