import { Dependency, Field, GlyphFlag, Property } from "./bits.ts";
import { GlyphRecords } from "./glyph-records.ts";
import { spendSteps } from "./work.ts";

/**
 * 0 and 3 keep each grapheme in one cluster, 1 and 2 start with a cluster for each character.
 * 0 and 1 merge clusters to keep them in order, 2 and 3 never do.
 */
export type ClusterLevel = 0 | 1 | 2 | 3;

const UNSAFE = (GlyphFlag.UnsafeToBreak | GlyphFlag.UnsafeToConcatenate) << Property.FlagShift;

/** Degenerate text can ask to flag a long range once for each of its glyphs, so a longer one flags the whole run. */
const LONGEST_FLAGGED_RANGE = 128;

/** Glyph records, with the operations that keep their clusters and glyph flags true. Every `end` is exclusive. */
export class ClusteredGlyphs extends GlyphRecords {
  clusterLevel: ClusterLevel = 0;
  /** Whether the caller asked for the unsafe-to-concatenate flag. */
  concatFlags = false;
  /** Whether the caller asked for the safe-to-insert-tatweel flag. */
  tatweelFlags = false;
  /** @internal The `Property` bits of the flags that hold at every cluster boundary. */
  flagsEverywhere = 0;
  /** @internal In a trial, the cluster that its second piece starts at, or else its end. Otherwise -1. */
  seam = -1;
  /** @internal The `Dependency` bits of the trial so far. */
  dependencies = 0;
  /** By cluster: the lower one that it has joined. It is kept only once some glyphs have been left behind. */
  private joinedClusters: number[] | undefined = undefined;

  /** The index after the last glyph of the cluster that `start` is in. */
  clusterEnd(start: number): number {
    const cluster = this.cluster(start);
    let end = start + 1;
    while (end < this.length && this.cluster(end) === cluster) end++;
    return end;
  }

  /** The index after the last character of the grapheme that `start` is in. */
  graphemeEnd(start: number): number {
    let end = start + 1;
    while (end < this.length && this.has(end, Property.Continuation)) end++;
    return end;
  }

  /** For glyphs that were ligated or reordered: one cluster at levels 0 and 1, and unsafe to break at the others. */
  mergeClusters(start: number, end: number): void {
    if (this.clusterLevel < 2) this.uniteClusters(start, end);
    else this.unsafeToBreak(start, end);
  }

  /** For the characters of one grapheme: one cluster at levels 0 and 3, and unsafe to break at the others. */
  mergeGrapheme(start: number, end: number): void {
    if (this.clusterLevel === 0 || this.clusterLevel === 3) this.uniteClusters(start, end);
    else this.unsafeToBreak(start, end);
  }

  /** Removes a glyph. If it was all that was left of its cluster, a neighbouring cluster takes over its characters. */
  deleteGlyph(index: number): void {
    const cluster = this.cluster(index);
    const hasNext = index + 1 < this.length;
    if (!hasNext || this.cluster(index + 1) !== cluster) {
      // A glyph before the first would take them. The buffer may be reversed, so that could be at either end.
      if (index === 0) this.dependencies |= Dependency.Behind | Dependency.Ahead;
      if (index > 0) this.joinBackwards(index - 1, cluster, this.properties(index) & Property.FlagMask);
      else if (hasNext) this.mergeClusters(0, 2);
    }
    this.remove(index);
  }

  /** These glyphs affected one another, so a line break between their clusters needs shaping again. */
  unsafeToBreak(start: number, end: number): void {
    this.dependsOn(start, end);
    this.flagClusters(start, end, UNSAFE, true);
  }

  /** @internal As `unsafeToBreak`, for an effect that only adds to positions and that no later step reads: kerning. */
  unsafeToBreakPair(start: number, end: number): void {
    this.flagClusters(start, end, UNSAFE, true);
  }

  /** @internal A decision took in these glyphs. The range runs past an end of the buffer if it looked for more there. */
  dependsOn(start: number, end: number): void {
    if (this.seam >= 0) this.noteDependencies(start, end);
  }

  /** @internal A decision may take in text at any distance. */
  dependsOnWholeText(): void {
    this.dependencies |= Dependency.WholeText;
  }

  /** These glyphs might have affected one another, had the text been different. */
  unsafeToConcatenate(start: number, end: number): void {
    if (this.concatFlags) this.flagClusters(start, end, GlyphFlag.UnsafeToConcatenate << Property.FlagShift, false);
  }

  /** These letters join, so a tatweel may go between them, and a line break may not. */
  safeToInsertTatweel(start: number, end: number): void {
    const isAsked = this.tatweelFlags && end - start <= LONGEST_FLAGGED_RANGE;
    this.flagClusters(start, end, isAsked ? GlyphFlag.SafeToInsertTatweel << Property.FlagShift : UNSAFE, true);
  }

  /** @internal Gives every glyph its final cluster. */
  settleClusters(): void {
    const joined = this.joinedClusters;
    // Each joins a lower one, which has been settled before it.
    joined?.forEach((target, cluster) => {
      joined[cluster] = joined[target] ?? target;
    });
    for (let index = 0; joined && index < this.length; index++) {
      this.setCluster(index, joined[this.cluster(index)] ?? this.cluster(index));
    }
    this.joinedClusters = undefined;
  }

  private noteDependencies(start: number, end: number): void {
    if (start < 0) this.dependencies |= Dependency.Behind;
    if (end > this.length) this.dependencies |= Dependency.Ahead;
    const first = Math.max(start, 0);
    const limit = Math.min(end, this.length);
    spendSteps(Math.max(limit - first, 0));
    let pastSeam = 0;
    for (let index = first; index < limit; index++) if (this.cluster(index) >= this.seam) pastSeam++;
    if (pastSeam > 0 && pastSeam < limit - first) this.dependencies |= Dependency.Across;
  }

  private lowestCluster(start: number, end: number): number {
    let lowest = this.cluster(start);
    for (let index = start + 1; index < end; index++) lowest = Math.min(lowest, this.cluster(index));
    return lowest;
  }

  /** A flag speaks of the start of a cluster, so one about the inside of a range spares its first cluster in the text. */
  private flagClusters(start: number, end: number, flags: number, isInside: boolean): void {
    const limit = Math.min(end, this.length);
    if (limit - start > LONGEST_FLAGGED_RANGE) {
      if (!isInside || this.cluster(start) !== this.cluster(limit - 1)) this.flagsEverywhere |= flags;
      return;
    }
    if (isInside && limit - start < 2) return;
    const spared = isInside ? this.lowestCluster(start, limit) : -1;
    const { records } = this;
    for (let index = start; index < limit; index++) {
      const address = this.addressOf(index);
      if (records[address + Field.Cluster] !== spared) records[address + Field.Properties] |= flags;
    }
  }

  /** A cluster is indivisible, so the range first grows to take in the clusters at its two ends. */
  private uniteClusters(start: number, end: number): void {
    if (end - start < 2) return;
    const lowest = this.lowestCluster(start, end);
    const limit = this.cluster(end - 1) === lowest ? end : this.clusterEnd(end - 1);
    // A glyph that joins the cluster takes its flags, as it may be reordered and then be the one that a ligature keeps.
    let owner = start;
    while (this.cluster(owner) !== lowest) owner++;
    const flags = this.properties(owner) & Property.FlagMask;
    spendSteps(limit - start);
    this.joinBackwards(start, lowest, flags);
    for (let index = start; index < limit; index++) this.joinCluster(index, lowest, flags);
  }

  /**
   * Lowers the cluster of the glyph at `last`, and of those before it in that cluster. In reversed text one cluster can
   * grow by a glyph at a time, so most of a long one is left to `settleClusters`.
   */
  private joinBackwards(last: number, cluster: number, flags: number): void {
    const old = this.cluster(last);
    for (let index = last; cluster < old && index >= 0 && this.cluster(index) === old; index--) {
      const isLong = last - index > LONGEST_FLAGGED_RANGE;
      if (isLong) this.joinedClusters ??= [];
      this.joinCluster(index, cluster, flags);
      if (isLong) return;
    }
  }

  /** The glyph's own flags spoke of a boundary that is gone. */
  private joinCluster(index: number, cluster: number, flags: number): void {
    const { records } = this;
    const address = this.addressOf(index);
    if (records[address + Field.Cluster] === cluster) return;
    if (this.joinedClusters) this.joinedClusters[records[address + Field.Cluster]] = cluster;
    records[address + Field.Cluster] = cluster;
    records[address + Field.Properties] = (records[address + Field.Properties] & ~Property.FlagMask) | flags;
  }
}
