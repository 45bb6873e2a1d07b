import { Attachment, Field, Position } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";

/** Past this many links, following a chain to its end for each mark would be too slow. */
const LONG_CHAIN = 32;

/**
 * Finds how far a glyph is from the baseline while lookups still run: the sum of the offsets on the cursive chain that
 * it hangs on. On a long chain it starts from its last answer, or an endless word with marks would take quadratic time.
 */
export class ChainOffsets {
  /** A glyph whose sum is known; -1 for none. */
  private known = -1;
  private knownSum = 0;

  constructor(private readonly buffer: GlyphBuffer) {}

  /** Call it when a chain may have changed. */
  forget(): void {
    this.known = -1;
  }

  /** `axis` is the one across the line: 0 for x, 1 for y. */
  sumAt(index: number, axis: number): number {
    if (!this.hangs(index)) return this.offset(index, axis);
    this.moveKnownTowards(index, axis);
    let sum = 0;
    let link = index;
    let linkCount = 0;
    for (; link !== this.known && this.hangs(link); link += this.buffer.parentDistance(link), linkCount++) {
      // Lookups that look past different glyphs can close a chain into a ring.
      spendSteps(1);
      sum += this.offset(link, axis);
    }
    sum += link === this.known ? this.knownSum : this.offset(link, axis);
    if (link === this.known || linkCount >= LONG_CHAIN) {
      this.known = index;
      this.knownSum = sum;
    }
    return sum;
  }

  /** Where each glyph hangs on a later one, the next question is about a glyph that is nearer to the chain's end. */
  private moveKnownTowards(index: number, axis: number): void {
    const { buffer } = this;
    while (this.known >= 0 && this.known < index && this.hangs(this.known) && buffer.parentDistance(this.known) > 0) {
      spendSteps(1);
      this.knownSum -= this.offset(this.known, axis);
      this.known += buffer.parentDistance(this.known);
    }
  }

  private hangs(index: number): boolean {
    return this.buffer.attachment(index) === Attachment.Cursive;
  }

  private offset(index: number, axis: number): number {
    return this.buffer.positions[(index << Field.Shift) + Position.XOffset + axis];
  }
}
