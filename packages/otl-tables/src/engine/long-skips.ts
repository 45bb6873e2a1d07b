import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";

/** Each time that a search has looked past this many more glyphs, it asks `LongSkips`. */
export const LONG_SKIP = 32;

/** Its ends are distances from the edge of the text that the search runs towards, which edits behind it do not change. */
interface Stretch {
  entry: number;
  exit: number;
}

/**
 * Remembers the last long stretch of glyphs that each search of a lookup has looked past. Without this, a lookup that
 * starts on each of endless joiners would search past all the others, in quadratic time.
 */
export class LongSkips {
  private stretches: Map<number, Stretch> | undefined = undefined;

  constructor(private readonly buffer: GlyphBuffer) {}

  forget(): void {
    this.stretches = undefined;
  }

  /**
   * A search has looked past all the glyphs from `first` to `last`, forwards or backwards. Gives the farthest glyph
   * that it is known to look past. Searches that look past the same glyphs have the same number for `search`.
   */
  farthest(search: number, first: number, last: number): number {
    const isForward = last > first;
    const { length } = this.buffer;
    const known = this.stretchOf(search);
    const reached = isForward ? length - last : last;
    const isInKnown = reached <= known.entry && reached > known.exit;
    known.entry = isForward ? length - first : first;
    if (!isInKnown) known.exit = reached;
    spendSteps(LONG_SKIP);
    return isForward ? length - known.exit : known.exit;
  }

  private stretchOf(search: number): Stretch {
    this.stretches ??= new Map();
    const stretch = this.stretches.get(search) ?? { entry: 0, exit: 0 };
    this.stretches.set(search, stretch);
    return stretch;
  }
}
