import { Field } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";
import { applyLookup } from "./apply.ts";
import type { LayoutTable } from "./layout-table.ts";
import type { Lookup } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Kind } from "./lookup-kind.ts";
import { type PlannedLookup, type RunningFeature, runningFeature } from "./planned-lookup.ts";
import { StartFilter } from "./start-filter.ts";

/** Lookups in a batch: one bit each, in a small integer. */
const BATCH_SIZE = 30;

export type LookupObserver = (table: LayoutTable, lookup: PlannedLookup) => void;

/**
 * Up to 30 lookups that run one after another. Each is tried only where the filter says that it can start, so most
 * attempts that would fail are never made, and most lookups are never visited.
 */
export class LookupBatch {
  private readonly lookups: Lookup[];
  private readonly features: RunningFeature[];
  private readonly filter: StartFilter;

  constructor(
    readonly table: LayoutTable,
    private readonly planned: readonly PlannedLookup[],
  ) {
    this.lookups = planned.map(({ index }) => table.lookup(index));
    this.features = planned.map((lookup) => runningFeature(lookup, table.isPositioning));
    this.filter = new StartFilter(this.lookups, this.features, table.pairBudget);
  }

  run(context: LookupContext, observer: LookupObserver | undefined): void {
    const { buffer } = context;
    buffer.closeGap();
    for (let pending = this.filter.markStarts(buffer, 0, buffer.length); pending !== 0; ) {
      const number = 31 - Math.clz32(pending & -pending);
      const lookup = this.lookups[number];
      context.startFeature(this.features[number]);
      spendSteps(buffer.length);
      if (lookup.kind === Kind.ReverseChain) pending |= this.runBackwards(context, lookup, 1 << number);
      else pending |= this.runForwards(context, lookup, 1 << number);
      pending &= -2 << number;
      buffer.closeGap();
      observer?.(this.table, this.planned[number]);
    }
  }

  /** Runs a lookup on the glyphs where it can start. Gives the lookups that can start on those that it has changed. */
  private runForwards(context: LookupContext, lookup: Lookup, bit: number): number {
    const { buffer } = context;
    const { mask } = context.feature;
    let present = 0;
    for (let index = nextStart(buffer, 0, bit, mask); index < buffer.length; ) {
      present |= this.tryAt(context, lookup, index);
      index = nextStart(buffer, context.nextIndex, bit, mask);
    }
    return present;
  }

  /** A reverse chain neither adds nor removes glyphs, so the buffer stays without a gap. */
  private runBackwards(context: LookupContext, lookup: Lookup, bit: number): number {
    const { records, length } = context.buffer;
    const { mask } = context.feature;
    let present = 0;
    for (let index = length - 1; index >= 0; index--) {
      if (canStart(records, index << Field.Shift, bit, mask)) present |= this.tryAt(context, lookup, index);
    }
    return present;
  }

  private tryAt(context: LookupContext, lookup: Lookup, index: number): number {
    const { buffer } = context;
    context.unchanged = -1;
    const isIgnored = lookup.ignores(buffer.glyph(index), buffer.properties(index));
    if (isIgnored || !applyLookup(context, lookup, index)) context.nextIndex = index + 1;
    return context.unchanged < 0 ? 0 : this.filter.markStarts(buffer, index - 1, buffer.length - context.unchanged);
  }
}

function canStart(records: Int32Array, address: number, bit: number, mask: number): boolean {
  return (records[address + Field.Starts] & bit) !== 0 && (records[address + Field.Mask] & mask) !== 0;
}

/** The first glyph from `from` on where a lookup can start; the length if there is none. */
function nextStart(buffer: GlyphBuffer, from: number, bit: number, mask: number): number {
  let address = buffer.contiguousFrom(from);
  const { records, length } = buffer;
  let index = from;
  for (; index < length && !canStart(records, address, bit, mask); index++) address += Field.Count;
  return index;
}

/** Splits lookups that run one after another into batches. */
export function batchLookups(table: LayoutTable, planned: readonly PlannedLookup[]): LookupBatch[] {
  const batches: LookupBatch[] = [];
  for (let start = 0; start < planned.length; start += BATCH_SIZE) {
    batches.push(new LookupBatch(table, planned.slice(start, start + BATCH_SIZE)));
  }
  return batches;
}
