import { FeatureFlag, Property, Tag } from "@x/buffer/bits";

/** A lookup as a plan runs it. */
export interface PlannedLookup {
  readonly index: number;
  /** The tag of a feature that it runs for. */
  readonly feature: string;
  mask: number;
  /** `FeatureFlag`s. */
  flags: number;
}

/** What the feature that a lookup runs for decides, for that lookup and for all that are nested in it. */
export interface RunningFeature {
  readonly mask: number;
  readonly isRandom: boolean;
  /** The bits of a glyph's tags that must be the same throughout a rule: its syllable, or none. */
  readonly syllableMask: number;
  /** The `Property` bits that stop a rule from looking past a default ignorable, in its input and in its context. */
  readonly inputStoppers: number;
  readonly contextStoppers: number;
}

export function runningFeature({ mask, flags }: PlannedLookup, isPositioning: boolean): RunningFeature {
  const seesJoiner = flags & FeatureFlag.ManualJoiner ? Property.Joiner : 0;
  const seesNonJoiner = flags & FeatureFlag.ManualNonJoiner ? Property.NonJoiner : 0;
  const contextStoppers = Property.Substituted | (isPositioning ? 0 : Property.Opaque | seesNonJoiner);
  return {
    mask,
    isRandom: (flags & FeatureFlag.Random) !== 0,
    syllableMask: !isPositioning && flags & FeatureFlag.PerSyllable ? Tag.SyllableMask : 0,
    inputStoppers: contextStoppers | seesJoiner | (isPositioning ? 0 : Property.NonJoiner),
    contextStoppers,
  };
}
