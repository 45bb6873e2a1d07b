import { Field, Property } from "@x/buffer/bits";
import type { GlyphBuffer } from "@x/buffer/internal";
import { ChainOffsets } from "./chain-offsets.ts";
import { EditLog } from "./edit-log.ts";
import { LONG_SKIP, LongSkips } from "./long-skips.ts";
import type { Lookup } from "./lookup.ts";
import type { RunningFeature } from "./planned-lookup.ts";
import { MAXIMUM_INPUT } from "./rule.ts";
import type { ScaledFont } from "./scaled-font.ts";

export const MAXIMUM_NESTING = 64;

/** The state of applying lookups to one buffer. It is made once and reused. */
export class LookupContext {
  font!: ScaledFont;
  /** How many glyphs at the end of the buffer the lookup now being applied has left alone; -1 while it has changed none. */
  unchanged = -1;
  isHorizontal = true;

  /** The one that the outermost lookup runs for. */
  feature!: RunningFeature;

  /** Where to go on, after a lookup has applied. */
  nextIndex = 0;
  /** How many lookups the current one is nested in. */
  depth = 0;
  /** The indices of the matched input glyphs: `MAXIMUM_INPUT` for each depth. */
  private readonly matched = new Int32Array(MAXIMUM_INPUT * (MAXIMUM_NESTING + 1));
  /** The place in its input of the last glyph that the rule now being tried has matched. */
  lastMatched = 0;
  /** Whether the automaton has just read a default ignorable, so that it cannot vouch for any rule. */
  metIgnorable = false;
  /** The extent of the last rule that matched, with its backtrack and lookahead. */
  contextStart = 0;
  contextEnd = 0;
  /** The last base found for a mark, and the mark that it was found for: a run of marks then needs one search. */
  lastBase = -1;
  lastMark = 0;
  ligatureSerial = 0;
  randomState = 1;
  readonly edits = new EditLog();
  readonly longSkips: LongSkips;
  readonly chainOffsets: ChainOffsets;

  constructor(readonly buffer: GlyphBuffer) {
    this.longSkips = new LongSkips(buffer);
    this.chainOffsets = new ChainOffsets(buffer);
  }

  startRun(font: ScaledFont, isHorizontal: boolean): void {
    this.font = font;
    this.isHorizontal = isHorizontal;
    this.depth = this.edits.length = this.ligatureSerial = 0;
    this.randomState = 1;
  }

  startFeature(feature: RunningFeature): void {
    this.feature = feature;
    this.lastBase = -1;
    this.lastMark = 0;
    this.longSkips.forget();
    this.chainOffsets.forget();
  }

  /** Notes that the glyphs up to `end` have changed, so that other lookups may now start on them. */
  noteChange(end: number): void {
    const after = this.buffer.length - end;
    if (this.unchanged < 0 || after < this.unchanged) this.unchanged = after;
  }

  /** Where the glyph was that the current rule matched at a position of its input. */
  matchedAt(position: number): number {
    return this.matched[this.depth * MAXIMUM_INPUT + position];
  }

  /** Notes the glyph that the rule now being tried matches at the farthest position so far. */
  setMatched(position: number, index: number): void {
    this.matched[this.depth * MAXIMUM_INPUT + position] = index;
    this.lastMatched = position;
  }

  /**
   * The nearest glyph after (`step` 1) or before (-1) `index` that positioning sees: it looks past the glyph classes
   * in `ignoredClasses`, the marks that the lookup leaves out, and default ignorables. -1 or the length if there is none.
   */
  neighbour(index: number, step: number, ignoredClasses: number, lookup: Lookup): number {
    const { records, length } = this.buffer;
    const stoppers = Property.Ignorable | this.feature.inputStoppers;
    let other = index + step;
    for (; other >= 0 && other < length; other += step) {
      const address = other << Field.Shift;
      const properties = records[address + Field.Properties];
      const isPassed =
        properties & ignoredClasses ||
        (properties & stoppers) === Property.Ignorable ||
        (properties & Property.MarkGlyph && lookup.filtersOut(records[address + Field.Glyph]));
      if (!isPassed) break;
      // The numbers from 0 up name the searches of rules.
      if ((other - index) % LONG_SKIP === 0) other = this.longSkips.farthest(-1 - lookup.index, index + step, other);
    }
    if (other < 0) this.buffer.dependsOn(-1, index + 1);
    if (other >= length) this.buffer.dependsOn(index, length + 1);
    return other;
  }

  /** Whether there is a glyph at `index`, and the current feature is on for it. */
  isEnabled(index: number): boolean {
    const { buffer } = this;
    return index >= 0 && index < buffer.length && (buffer.mask(index) & this.feature.mask) !== 0;
  }
}
