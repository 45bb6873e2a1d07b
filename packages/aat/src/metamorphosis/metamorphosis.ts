import { type FeatureSetting, isBackward, isHorizontal } from "@x/buffer";
import type { ClusterFilter, MachineRunner } from "../machine.ts";
import type { FeatureName } from "../readers/feat.ts";
import { type FlagRange, findFlagRanges } from "./chain-flags.ts";
import { type Chain, Coverage } from "./chains.ts";

/** Applies the chains of `morx` or `mort` for one plan. Deleted glyphs stay in the buffer. */
export class Metamorphosis implements ClusterFilter {
  private features: readonly FeatureSetting[] | undefined;
  private ranges: FlagRange[] = [];
  /** The chain and the subtable being applied. */
  private chainIndex = 0;
  private subtableFlags = 0;

  constructor(
    private readonly chains: readonly Chain[],
    private readonly names: readonly FeatureName[],
    private readonly languages: readonly number[],
  ) {}

  apply(runner: MachineRunner, features: readonly FeatureSetting[]): void {
    const { buffer } = runner;
    if (buffer.length === 0) return;
    if (features !== this.features) this.ranges = findFlagRanges(this.chains, this.names, this.languages, features);
    this.features = features;
    // More text on either side could lead a machine anywhere.
    buffer.unsafeToConcatenate(0, buffer.length);
    const orientation = isHorizontal(buffer.direction) ? 0 : Coverage.Vertical;
    let isReversed = false;
    for (this.chainIndex = 0; this.chainIndex < this.chains.length; this.chainIndex++) {
      for (const { coverage, flags, apply } of this.chains[this.chainIndex].subtables) {
        if (!(coverage & Coverage.AnyOrientation) && (coverage & Coverage.Vertical) !== orientation) continue;
        this.subtableFlags = flags;
        const coveredCount = this.countCoveredRanges();
        if (coveredCount === 0) continue;
        // The buffer is in logical order, and a subtable's order counts from the left unless it says otherwise.
        const isAgainstLogical = !(coverage & Coverage.Logical) && isBackward(buffer.direction);
        const runsBackwards = ((coverage & Coverage.Descending) !== 0) !== isAgainstLogical;
        if (runsBackwards !== isReversed) buffer.reverse(0, buffer.length);
        isReversed = runsBackwards;
        runner.filter = coveredCount < this.ranges.length ? this : undefined;
        apply(runner);
      }
    }
    if (isReversed) buffer.reverse(0, buffer.length);
  }

  covers(cluster: number): boolean {
    let low = 0;
    for (let high = this.ranges.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.ranges[middle].start <= cluster) low = middle;
      else high = middle;
    }
    return this.isOn(this.ranges[low]);
  }

  private countCoveredRanges(): number {
    let count = 0;
    for (const range of this.ranges) if (this.isOn(range)) count++;
    return count;
  }

  private isOn(range: FlagRange): boolean {
    return (range.flags[this.chainIndex] & this.subtableFlags) !== 0;
  }
}
