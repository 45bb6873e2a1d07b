import { type CharacterKind, Field, Property, Steps, Tag } from "./bits.ts";
import { LimitError } from "./errors.ts";
import { withRoom } from "./paged-table.ts";
import { spendSteps } from "./work.ts";

const INITIAL_CAPACITY = 256;
const NO_GAP = 0x3fffffff;
/** Up to this many records, a loop is faster than a call to `copyWithin`. */
const SHORT_MOVE = 4;

/**
 * A sequence of glyph records in one typed array. Insertions and removals leave a gap at the place of the edit, so a
 * pass that edits from one end to the other takes linear time. Indices never count the gap.
 */
export class GlyphRecords {
  length = 0;
  /** Inserting past this length throws `LimitError`. */
  maximumLength = NO_GAP;
  /** The union of the property words that have been stored. A clear bit means that no glyph has that property. */
  summary = 0;
  /** @internal `Field.Count` integers for each glyph, found by `addressOf`. */
  records = new Int32Array(INITIAL_CAPACITY << Field.Shift);
  private gapStart = NO_GAP;
  private gapLength = 0;

  /** @internal where a glyph's record starts in `records`. */
  addressOf(index: number): number {
    return (index < this.gapStart ? index : index + this.gapLength) << Field.Shift;
  }

  /** @internal as `addressOf`, and sees to it that no gap lies between that record and the last. */
  contiguousFrom(index: number): number {
    if (this.gapLength > 0 && index < this.gapStart) this.moveGap(index);
    return this.addressOf(index);
  }

  /** The character that the glyph came from. */
  codePoint(index: number): number {
    return this.records[this.addressOf(index) + Field.CodePoint];
  }

  /** Changes the character, and gives it a property word: `characterProperties` of `@x/unicode` makes one. */
  setCodePoint(index: number, codePoint: number, properties: number): void {
    this.records[this.addressOf(index) + Field.CodePoint] = codePoint;
    this.setProperties(index, properties);
  }

  glyph(index: number): number {
    return this.records[this.addressOf(index) + Field.Glyph];
  }

  setGlyph(index: number, glyph: number): void {
    this.records[this.addressOf(index) + Field.Glyph] = glyph;
  }

  cluster(index: number): number {
    return this.records[this.addressOf(index) + Field.Cluster];
  }

  setCluster(index: number, cluster: number): void {
    this.records[this.addressOf(index) + Field.Cluster] = cluster;
  }

  /** The masks of the features that are on for the glyph. */
  mask(index: number): number {
    return this.records[this.addressOf(index) + Field.Mask];
  }

  setMask(index: number, mask: number): void {
    this.records[this.addressOf(index) + Field.Mask] = mask;
  }

  addMask(index: number, mask: number): void {
    this.records[this.addressOf(index) + Field.Mask] |= mask;
  }

  /** The word that `Property` describes. */
  properties(index: number): number {
    return this.records[this.addressOf(index) + Field.Properties];
  }

  setProperties(index: number, properties: number): void {
    this.records[this.addressOf(index) + Field.Properties] = properties;
    this.summary |= properties;
  }

  /** Whether the glyph has any of these `Property` bits. */
  has(index: number, properties: number): boolean {
    return (this.properties(index) & properties) !== 0;
  }

  kind(index: number): CharacterKind {
    return this.properties(index) & Property.KindMask;
  }

  /** The class that a mark is sorted by; 0 for other characters. */
  markOrder(index: number): number {
    return (this.properties(index) & Property.MarkOrderMask) >> Property.MarkOrderShift;
  }

  setMarkOrder(index: number, order: number): void {
    this.setProperties(index, (this.properties(index) & ~Property.MarkOrderMask) | (order << Property.MarkOrderShift));
  }

  /** From 1 to 255, equal within a syllable and different in its neighbours; 0 for none. */
  syllable(index: number): number {
    return this.tags(index) & Tag.SyllableMask;
  }

  setSyllable(index: number, syllable: number): void {
    this.setTags(index, Tag.SyllableMask, syllable);
  }

  /** A script module's own class for the glyph, from 0 to 127. It follows the glyph through substitutions. */
  category(index: number): number {
    return (this.tags(index) >> Tag.CategoryShift) & Tag.ModuleValueMask;
  }

  setCategory(index: number, category: number): void {
    this.setTags(index, Tag.ModuleValueMask << Tag.CategoryShift, category << Tag.CategoryShift);
  }

  /** A second value of the script module's, from 0 to 127, such as the glyph's place in its syllable. */
  place(index: number): number {
    return (this.tags(index) >> Tag.PlaceShift) & Tag.ModuleValueMask;
  }

  setPlace(index: number, place: number): void {
    this.setTags(index, Tag.ModuleValueMask << Tag.PlaceShift, place << Tag.PlaceShift);
  }

  /** A number from 1 to 7 that a ligature shares with the marks on it; 0 for other glyphs. */
  ligatureId(index: number): number {
    return (this.tags(index) & Tag.LigatureIdMask) >> Tag.LigatureIdShift;
  }

  /** For a mark on a ligature, its component, from 1. For a part of a multiple substitution, its number, from 0. */
  component(index: number): number {
    const tags = this.tags(index);
    return tags & Tag.IsLigature ? 0 : (tags & Tag.ComponentMask) >> Tag.ComponentShift;
  }

  /** How many components a ligature has; 1 for other glyphs. */
  componentCount(index: number): number {
    const tags = this.tags(index);
    const isLigature = tags & Tag.IsLigature && this.has(index, Property.LigatureGlyph);
    return isLigature ? (tags & Tag.ComponentMask) >> Tag.ComponentShift : 1;
  }

  /** @internal the word that `Tag` describes. */
  tags(index: number): number {
    return this.records[this.addressOf(index) + Field.Tags];
  }

  /** @internal replaces the bits of `mask` in the word that `Tag` describes. */
  setTags(index: number, mask: number, bits: number): void {
    const address = this.addressOf(index) + Field.Tags;
    this.records[address] = (this.records[address] & ~mask) | bits;
  }

  /** Empties the sequence, and makes room for `capacity` records. */
  clear(capacity: number): void {
    this.length = this.summary = this.gapLength = 0;
    this.gapStart = NO_GAP;
    this.records = withRoom(this.records, capacity << Field.Shift);
  }

  /** Inserts `count` copies of the glyph now at `source`, so that the first of them is at `index`. */
  insert(index: number, source: number, count = 1): void {
    if (this.length + count > this.maximumLength) {
      throw new LimitError(`Shaping would make more than ${this.maximumLength} glyphs`);
    }
    this.moveGap(index);
    if (this.gapLength < count) this.widenGap(count + (this.length >> 2));
    const from = this.addressOf(source);
    for (let copy = 0; copy < count; copy++) this.copyRecord(from, (index + copy) << Field.Shift);
    this.gapStart += count;
    this.gapLength -= count;
    this.length += count;
  }

  /** Removes glyphs, and leaves the clusters of the others as they are. */
  remove(index: number, count = 1): void {
    this.moveGap(index);
    this.gapLength += count;
    this.length -= count;
  }

  /** Overwrites the glyph at `to` with the one at `from`. */
  copy(from: number, to: number): void {
    this.copyRecord(this.addressOf(from), this.addressOf(to));
  }

  swap(first: number, second: number): void {
    spendSteps(Steps.Swap);
    swapRecords(this.records, this.addressOf(first), this.addressOf(second));
  }

  /** Moves one glyph so that it ends up at `to`. The glyphs between close up. Clusters are not merged. */
  move(from: number, to: number): void {
    const step = from < to ? 1 : -1;
    for (let index = from; index !== to; index += step) this.swap(index, index + step);
  }

  /** Reverses the glyphs from `start` up to `end`. Clusters are not merged. */
  reverse(start: number, end: number): void {
    for (let low = start, high = end - 1; low < high; low++, high--) this.swap(low, high);
  }

  /** @internal makes the records contiguous, so that a record's address is its index shifted by `Field.Shift`. */
  closeGap(): void {
    if (this.gapLength > 0) this.moveGap(this.length);
    this.gapStart = NO_GAP;
    this.gapLength = 0;
  }

  private moveGap(index: number): void {
    const { gapStart, gapLength } = this;
    if (gapLength > 0) {
      if (index < gapStart) this.moveRecords(index, index + gapLength, gapStart - index);
      else this.moveRecords(gapStart + gapLength, gapStart, index - gapStart);
    }
    this.gapStart = index;
  }

  private widenGap(gapLength: number): void {
    this.records = withRoom(this.records, (this.length + gapLength) << Field.Shift);
    this.moveRecords(this.gapStart + this.gapLength, this.gapStart + gapLength, this.length - this.gapStart);
    this.gapLength = gapLength;
  }

  private moveRecords(from: number, to: number, count: number): void {
    if (count > SHORT_MOVE) {
      spendSteps(count >> 2);
      this.records.copyWithin(to << Field.Shift, from << Field.Shift, (from + count) << Field.Shift);
      return;
    }
    for (let moved = 0; moved < count; moved++) {
      const offset = to < from ? moved : count - 1 - moved;
      this.copyRecord((from + offset) << Field.Shift, (to + offset) << Field.Shift);
    }
  }

  /** A loop over the fields would check the array anew for each. */
  private copyRecord(from: number, to: number): void {
    const { records } = this;
    records[to + Field.CodePoint] = records[from + Field.CodePoint];
    records[to + Field.Glyph] = records[from + Field.Glyph];
    records[to + Field.Cluster] = records[from + Field.Cluster];
    records[to + Field.Mask] = records[from + Field.Mask];
    records[to + Field.Properties] = records[from + Field.Properties];
    records[to + Field.Tags] = records[from + Field.Tags];
    records[to + Field.Starts] = records[from + Field.Starts];
  }
}

/** Exchanges the records at two addresses. */
export function swapRecords(records: Int32Array, first: number, second: number): void {
  for (let field = 0; field < Field.Count; field++) {
    const value = records[first + field];
    records[first + field] = records[second + field];
    records[second + field] = value;
  }
}
