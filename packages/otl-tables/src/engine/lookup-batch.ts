import { Field, Property, Steps } from "@x/buffer/bits";
import { type GlyphBuffer, PagedTable, spendSteps } from "@x/buffer/internal";
import { adjustsPair } from "./adjustment.ts";
import { applyLookup } from "./apply.ts";
import type { LayoutTable } from "./layout-table.ts";
import type { Lookup } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Kind } from "./lookup-kind.ts";
import { Memo } from "./memo.ts";
import { Slot } from "./rule-group.ts";
import { rulesFor } from "./rule-sets.ts";

/** Lookups in a batch: one bit each, in a small integer. */
const BATCH_SIZE = 30;

enum Next {
  /** Stands for a next glyph that rules nothing out. */
  Any = -1,
}

/** A lookup as a plan runs it. */
export interface PlannedLookup {
  readonly index: number;
  /** The tag of a feature that it runs for. */
  readonly feature: string;
  mask: number;
  /** `FeatureFlag`s. */
  flags: number;
}

export type LookupObserver = (table: LayoutTable, lookup: PlannedLookup) => void;

/**
 * Up to 30 lookups that run one after another. For each glyph, given the one after it, it knows which of them can
 * start there, so most attempts that would fail are never made, and most lookups are never visited.
 */
export class LookupBatch {
  private readonly lookups: Lookup[];
  /** By glyph: a bit for each lookup that covers it. */
  private readonly starts = new PagedTable((glyph) => this.findStarts(glyph));
  /** By glyph and next glyph: those of its bits that the next glyph does not rule out. */
  private readonly pairStarts: Memo;
  /** A bit for each lookup that a next glyph can rule out. */
  private readonly lookingAhead: number;

  constructor(
    readonly table: LayoutTable,
    private readonly planned: readonly PlannedLookup[],
  ) {
    this.lookups = planned.map(({ index }) => table.lookup(index));
    this.lookingAhead = this.lookups.reduce(
      (bits, { kind }, number) => (looksAhead(kind) ? bits | (1 << number) : bits),
      0,
    );
    this.pairStarts = new Memo(1, table.pairBudget);
  }

  /** Notes which lookups can start on each glyph from `start` up to `end`, and gives those that can start on any. */
  private markStarts(buffer: GlyphBuffer, start: number, end: number): number {
    const { records } = buffer;
    const { pairStarts, lookingAhead } = this;
    // The unsafe-to-concatenate flag is set by the attempts that fail. A trial meets each pair only once.
    const stoppers = buffer.concatFlags || buffer.seam >= 0 ? -1 : Property.Ignorable;
    let present = 0;
    spendSteps(end - start);
    let next: number = end < buffer.length && !buffer.has(end, stoppers) ? buffer.glyph(end) : Next.Any;
    for (let index = end - 1; index >= start && index >= 0; index--) {
      const address = buffer.addressOf(index);
      const glyph = records[address + Field.Glyph];
      let starts = this.starts.get(glyph);
      if (starts & lookingAhead && next !== Next.Any) {
        const found = pairStarts.find((glyph << 16) | next) || this.addPair(starts, glyph, next);
        starts = pairStarts.entries[found];
      }
      records[address + Field.Starts] = starts;
      present |= starts;
      next = records[address + Field.Properties] & stoppers ? Next.Any : glyph;
    }
    return present;
  }

  run(context: LookupContext, observer: LookupObserver | undefined): void {
    const { buffer } = context;
    buffer.closeGap();
    for (let pending = this.markStarts(buffer, 0, buffer.length); pending !== 0; ) {
      const number = 31 - Math.clz32(pending & -pending);
      const planned = this.planned[number];
      context.startFeature(planned.mask, planned.flags, this.table.isPositioning);
      pending = (pending | this.runLookup(context, number)) & (-2 << number);
      buffer.closeGap();
      observer?.(this.table, planned);
    }
  }

  /** Runs a lookup on the glyphs where it can start. Gives the lookups that can start on those that it has changed. */
  private runLookup(context: LookupContext, number: number): number {
    const { buffer, mask } = context;
    const lookup = this.lookups[number];
    const bit = 1 << number;
    const step = lookup.kind === Kind.ReverseChain ? -1 : 1;
    let present = 0;
    spendSteps(buffer.length);
    for (let index = step > 0 ? 0 : buffer.length - 1; index >= 0 && index < buffer.length; ) {
      const { records } = buffer;
      const last = step > 0 ? buffer.length - 1 : 0;
      let address = buffer.contiguousFrom(index);
      for (; !(records[address + Field.Starts] & bit && records[address + Field.Mask] & mask); index += step) {
        if (index === last) return present;
        address += step << Field.Shift;
      }
      context.unchanged = -1;
      const isTried = !lookup.ignores(records[address + Field.Glyph], records[address + Field.Properties]);
      const hasApplied = isTried && applyLookup(context, lookup, index);
      if (context.unchanged >= 0) present |= this.markStarts(buffer, index - 1, buffer.length - context.unchanged);
      index = hasApplied && step > 0 ? context.nextIndex : index + step;
    }
    return present;
  }

  private addPair(covering: number, glyph: number, next: number): number {
    let starts = covering;
    for (let rest = covering & this.lookingAhead; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      if (!mayStartBefore(this.lookups[31 - Math.clz32(bit)], glyph, next)) starts ^= bit;
    }
    return this.pairStarts.add((glyph << 16) | next, starts);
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
  const { kind } = lookup;
  const { definitions } = lookup.table;
  if (lookup.ignores(next, definitions.glyphClasses ? definitions.classOf(next) : Property.GlyphClassMask)) return true;
  if (kind === Kind.PairAdjustment) return adjustsPair(lookup, (glyph << 16) | next);
  let group = rulesFor(lookup, glyph);
  while (group?.firstColumn && group.allowing(Slot.FirstAhead, next) === 0) {
    spendSteps(1);
    group = group.next;
  }
  return group !== undefined;
}

/** Splits lookups that run one after another into batches. */
export function batchLookups(table: LayoutTable, planned: readonly PlannedLookup[]): LookupBatch[] {
  const batches: LookupBatch[] = [];
  for (let start = 0; start < planned.length; start += BATCH_SIZE) {
    batches.push(new LookupBatch(table, planned.slice(start, start + BATCH_SIZE)));
  }
  return batches;
}
