import { Field } from "@x/buffer/bits";
import { applyLookup } from "./apply.ts";
import type { LayoutTable } from "./layout-table.ts";
import { Kind, type Lookup } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Memo } from "./memo.ts";

/** Lookups in a batch: one bit each, in a small integer. */
const BATCH_SIZE = 30;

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
 * Up to 30 lookups that run one after another. For each glyph it knows exactly which of them can start there, so a
 * lookup that no glyph in the buffer can start is never visited.
 */
export class LookupBatch {
  private readonly lookups: Lookup[];
  /** By glyph: a bit for each lookup that covers it. */
  private readonly starts: Memo;

  constructor(
    readonly table: LayoutTable,
    private readonly planned: readonly PlannedLookup[],
  ) {
    this.lookups = planned.map(({ index }) => table.lookup(index));
    this.starts = new Memo(1, table.budget);
  }

  startsOf(glyph: number): number {
    const { starts } = this;
    const found = starts.find(glyph) || starts.add(glyph, this.findStarts(glyph));
    return starts.entries[found];
  }

  run(context: LookupContext, observer: LookupObserver | undefined): void {
    const { buffer } = context;
    buffer.closeGap();
    context.batch = this;
    context.present = this.markStarts(buffer.records, buffer.length);
    // A substitution adds to `present`, so it is read again after each lookup.
    for (let pending = context.present; pending !== 0; ) {
      const bit = pending & -pending;
      const number = 31 - Math.clz32(bit);
      const planned = this.planned[number];
      const lookup = this.lookups[number];
      context.startFeature(planned.mask, planned.flags, this.table.isPositioning);
      runLookup(context, lookup, bit);
      observer?.(this.table, planned);
      pending = context.present & (-2 << number);
    }
  }

  /** Gives its memory back to the font's budget. It must not be used afterwards. */
  release(): void {
    this.starts.release();
  }

  private markStarts(records: Int32Array, length: number): number {
    let present = 0;
    for (let address = 0; address < length << Field.Shift; address += Field.Count) {
      const starts = this.startsOf(records[address + Field.Glyph]);
      records[address + Field.Starts] = starts;
      present |= starts;
    }
    return present;
  }

  private findStarts(glyph: number): number {
    const { lookups } = this;
    let starts = 0;
    for (let number = 0; number < lookups.length; number++) {
      if (lookups[number].firstCovering(glyph) >= 0) starts |= 1 << number;
    }
    return starts;
  }
}

/** Splits lookups that run one after another into batches. */
export function batchLookups(table: LayoutTable, planned: readonly PlannedLookup[]): LookupBatch[] {
  const batches: LookupBatch[] = [];
  for (let start = 0; start < planned.length; start += BATCH_SIZE) {
    batches.push(new LookupBatch(table, planned.slice(start, start + BATCH_SIZE)));
  }
  return batches;
}

/** Runs a lookup over the buffer, trying it only on the glyphs that it covers. */
function runLookup(context: LookupContext, lookup: Lookup, bit: number): void {
  const { buffer, mask } = context;
  const step = lookup.kind === Kind.ReverseChain ? -1 : 1;
  for (let index = step > 0 ? 0 : buffer.length - 1; ; ) {
    const { records, length } = buffer;
    let address = buffer.contiguousFrom(index);
    while (step > 0 && index < length && (records[address + Field.Starts] & bit) === 0) {
      index++;
      address += Field.Count;
    }
    if (index < 0 || index >= length) break;
    const isTried =
      records[address + Field.Starts] & bit &&
      records[address + Field.Mask] & mask &&
      !lookup.ignores(records[address + Field.Glyph], records[address + Field.Properties]);
    index = isTried && applyLookup(context, lookup, index) && step > 0 ? context.nextIndex : index + step;
  }
  buffer.closeGap();
}
