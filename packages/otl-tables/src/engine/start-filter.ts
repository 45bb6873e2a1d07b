import { Field, Property, Steps } from "@x/buffer/bits";
import { type GlyphBuffer, PagedTable, spendSteps } from "@x/buffer/internal";
import { adjustsPair } from "./adjustment.ts";
import type { Lookup } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { type Budget, Memo } from "./memo.ts";
import type { RunningFeature } from "./planned-lookup.ts";
import { Reading } from "./rule.ts";
import { rulesFor } from "./rule-sets.ts";
import { nextState } from "./rule-states.ts";

enum Next {
  /** Stands for a next glyph that rules nothing out. */
  Any = -1,
  /** Stands for the end of the text or the syllable. No font has this many glyphs. */
  None = 0xffff,
}

/** Knows for each glyph, given the one after it, which of a batch's lookups can start there: a bit for each. */
export class StartFilter {
  /** By glyph: the lookups that cover it. */
  private readonly starts = new PagedTable((glyph) => this.findStarts(glyph));
  /** By glyph and next glyph: those of them that the next glyph does not rule out. */
  private readonly pairStarts: Memo;
  /** The lookups that a next glyph can rule out. */
  private lookingAhead = 0;
  /** The `syllableMask` that all of those share, and the glyph classes that any of them may look past. */
  private syllableMask = -1;
  private ignoredClasses = 0;

  constructor(
    private readonly lookups: readonly Lookup[],
    features: readonly RunningFeature[],
    budget: Budget,
  ) {
    this.pairStarts = new Memo(1, budget);
    lookups.forEach(({ kind, ignoredClasses, filteredClasses }, number) => {
      if (!looksAhead(kind)) return;
      this.lookingAhead |= 1 << number;
      this.syllableMask &= features[number].syllableMask;
      this.ignoredClasses |= ignoredClasses | filteredClasses;
    });
  }

  /** Notes which lookups can start on each glyph from `start` up to `end`, and gives those that can start on any. */
  markStarts(buffer: GlyphBuffer, start: number, end: number): number {
    const { records } = buffer;
    // The unsafe-to-concatenate flag is set by the attempts that fail. A trial meets each pair only once.
    const lookingAhead = buffer.concatFlags || buffer.seam >= 0 ? 0 : this.lookingAhead;
    let present = 0;
    let after = end < buffer.length ? buffer.addressOf(end) : -1;
    spendSteps(end - start);
    for (let index = end - 1; index >= start && index >= 0; index--) {
      const address = buffer.addressOf(index);
      const glyph = records[address + Field.Glyph];
      let starts = this.starts.get(glyph);
      const next = starts & lookingAhead ? this.nextGlyph(records, address, after) : Next.Any;
      if (next !== Next.Any) {
        const known = this.pairStarts.get((glyph << 16) | next);
        starts = known < 0 ? this.addPair(starts, glyph, next) : known;
      }
      records[address + Field.Starts] = starts;
      present |= starts;
      after = address;
    }
    return present;
  }

  /** Most neighbours are in different syllables, and if that ends every rule, they need not be learnt one by one. */
  private nextGlyph(records: Int32Array, address: number, after: number): number {
    if (after < 0) return Next.None;
    const properties = records[after + Field.Properties];
    if (properties & Property.Ignorable) return Next.Any;
    if (this.syllableMask !== 0 && (properties & this.ignoredClasses) === 0) {
      const syllable = records[address + Field.Tags] & this.syllableMask;
      if (syllable !== 0 && syllable !== (records[after + Field.Tags] & this.syllableMask)) return Next.None;
    }
    return records[after + Field.Glyph];
  }

  private addPair(covering: number, glyph: number, next: number): number {
    let starts = covering;
    for (let rest = covering & this.lookingAhead; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      if (!mayStartBefore(this.lookups[31 - Math.clz32(bit)], glyph, next)) starts ^= bit;
    }
    return this.pairStarts.set((glyph << 16) | next, starts);
  }

  private findStarts(glyph: number): number {
    const { lookups } = this;
    let starts = 0;
    spendSteps(Steps.Starts);
    for (let number = 0; number < lookups.length; number++) {
      if (lookups[number].firstCovering(glyph) >= 0) starts |= 1 << number;
    }
    return starts;
  }
}

function looksAhead(kind: Kind): boolean {
  return kind === Kind.PairAdjustment || (kind >= Kind.Ligature && kind <= Kind.ReverseChain);
}

/** False if a lookup that covers a glyph can do nothing there when `next` follows. */
function mayStartBefore(lookup: Lookup, glyph: number, next: number): boolean {
  if (next !== Next.None && mayIgnore(lookup, next)) return true;
  if (lookup.kind === Kind.PairAdjustment) return adjustsPair(lookup, (glyph << 16) | next);
  const state = rulesFor(lookup, glyph);
  if (state?.side !== 1) return state !== undefined;
  return nextState(lookup, state, next === Next.None ? Reading.End : next) !== undefined;
}

/** Without classes in GDEF, a glyph's class depends on where it came from. */
function mayIgnore(lookup: Lookup, glyph: number): boolean {
  const { definitions } = lookup.table;
  return lookup.ignores(glyph, definitions.glyphClasses ? definitions.classOf(glyph) : Property.GlyphClassMask);
}
