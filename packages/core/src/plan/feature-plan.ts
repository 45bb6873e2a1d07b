import { FeatureFlag, Mask, Steps } from "@x/buffer/bits";
import { LimitError, type PlannedFeature, spendSteps } from "@x/buffer/internal";
import { type LanguageSystem, type LayoutTable, type PlannedLookup, wouldSubstitute } from "@x/otl-tables/internal";

/** On for every glyph. The features that are simply on share it. */
export const GLOBAL_MASK: number = Mask.Global;
const MASK_BITS = 30;
const VALUE_BITS = 8;

/** GSUB or GPOS, as it applies to one plan. */
export interface TableChoice {
  readonly table: LayoutTable;
  readonly system: LanguageSystem;
  /** Which feature variation applies. */
  readonly variation: number;
}

/** A feature of a plan: all the requests for one tag. */
export class Feature implements PlannedFeature {
  /** The mask for value 1. */
  mask = 0;
  /** All the bits that hold its value. */
  valueMask = 0;
  isInFont = false;
  highestValue = 0;
  defaultValue = 0;

  constructor(
    readonly tag: string,
    public flags: number,
    readonly stage: number,
    private readonly plan: FeaturePlan,
  ) {}

  wouldSubstitute(glyphs: ArrayLike<number>, count: number, withoutContext: boolean): boolean {
    if (this.mask === 0) return false;
    const { table } = this.plan.substitutions;
    const lookups = this.plan.substitutionStages[this.stage];
    for (let number = 0; number < lookups.length; number++) {
      if (wouldSubstitute(table.lookup(lookups[number].index), glyphs, count, withoutContext)) return true;
    }
    return false;
  }
}

/** Turns requests for features into masks, and into the lookups of each stage. */
export class FeaturePlan {
  /** The mask that every glyph starts with. */
  defaultMask = GLOBAL_MASK;
  /** The number of the stage that features now join. GPOS has only one. */
  stage = 0;
  substitutionStages: PlannedLookup[][] = [];
  positioningLookups: PlannedLookup[] = [];
  readonly requested = new Map<string, Feature>();

  constructor(
    readonly substitutions: TableChoice,
    readonly positionings: TableChoice,
  ) {}

  /** A later request for all the text overrides earlier ones; one for a part of it keeps their value as the default. */
  request(tag: string, flags: number, value: number): Feature {
    const feature = this.requested.get(tag) ?? new Feature(tag, flags, this.stage, this);
    this.requested.set(tag, feature);
    feature.flags = (feature.flags & ~FeatureFlag.Global) | (flags & (FeatureFlag.Global | FeatureFlag.HasFallback));
    if (flags & FeatureFlag.Global) feature.highestValue = feature.defaultValue = value;
    else feature.highestValue = Math.max(feature.highestValue, value);
    return feature;
  }

  maskOf(tag: string): number {
    return this.requested.get(tag)?.mask ?? 0;
  }

  compile(): void {
    this.assignMasks();
    this.substitutionStages = this.collectLookups(this.substitutions, this.stage);
    [this.positioningLookups] = this.collectLookups(this.positionings, 0);
  }

  /** Whether the language system has the feature, in GSUB or GPOS. */
  isListed(tag: string): boolean {
    return this.substitutions.system.featureIndices.has(tag) || this.positionings.system.featureIndices.has(tag);
  }

  /** The feature's index in the table's feature list; -1 if the language system lacks it. */
  private indexIn({ table, system }: TableChoice, { tag, flags }: Feature): number {
    return (
      system.featureIndices.get(tag) ??
      (flags & FeatureFlag.AnyScript && !this.isListed(tag) ? table.findFeature(tag) : -1)
    );
  }

  private assignMasks(): void {
    let nextBit = 1;
    for (const feature of this.requested.values()) {
      if (feature.highestValue === 0) continue;
      feature.isInFont =
        this.indexIn(this.substitutions, feature) >= 0 || this.indexIn(this.positionings, feature) >= 0;
      if (!feature.isInFont && !(feature.flags & FeatureFlag.HasFallback)) continue;
      if (feature.flags & FeatureFlag.Global && feature.highestValue === 1) {
        feature.mask = feature.valueMask = GLOBAL_MASK;
        continue;
      }
      const bits = Math.min(32 - Math.clz32(feature.highestValue), VALUE_BITS);
      if (nextBit + bits > MASK_BITS) throw new LimitError("Too many features have a range or a value above 1");
      feature.mask = 1 << nextBit;
      feature.valueMask = ((1 << bits) - 1) << nextBit;
      this.defaultMask |= (feature.defaultValue << nextBit) & feature.valueMask;
      nextBit += bits;
    }
  }

  /** A lookup that several features of one stage share runs once, wherever any of them is on. */
  private collectLookups(choice: TableChoice, lastStage: number): PlannedLookup[][] {
    const { table, system, variation } = choice;
    const stages = Array.from({ length: lastStage + 1 }, () => new Map<number, PlannedLookup>());
    const add = (featureIndex: number, stageNumber: number, mask: number, flags: number): void => {
      const stage = stages[Math.min(stageNumber, lastStage)];
      const feature = table.featureTag(featureIndex);
      for (const index of table.featureLookups(featureIndex, variation)) {
        spendSteps(Steps.PlannedLookup);
        const lookup = stage.get(index) ?? { index, feature, mask, flags };
        lookup.mask |= mask;
        lookup.flags |= flags & FeatureFlag.ManualJoiners;
        stage.set(index, lookup);
      }
    };
    if (system.requiredFeature >= 0) {
      const namesake = this.requested.get(table.featureTag(system.requiredFeature));
      add(system.requiredFeature, namesake?.highestValue ? namesake.stage : 0, GLOBAL_MASK, 0);
    }
    for (const tag of [...this.requested.keys()].sort()) {
      const feature = this.requested.get(tag);
      const index = feature?.mask ? this.indexIn(choice, feature) : -1;
      if (feature && index >= 0) add(index, feature.stage, feature.valueMask, feature.flags);
    }
    return stages.map((stage) => [...stage.values()].sort((a, b) => a.index - b.index));
  }
}
