import { Property } from "@x/buffer/bits";
import { coverageIndex, follow16, follow32, glyphClass, spendSteps, uint16 } from "@x/buffer/internal";
import { type GlyphDefinitions, isSound } from "./glyph-definitions.ts";
import { FORMAT_COUNTS, Kind, kindOf } from "./lookup-kind.ts";
import { type Budget, Memo } from "./memo.ts";
import type { RuleState } from "./rule.ts";

export enum LookupFlag {
  RightToLeft = 1,
  IgnoreClasses = 14,
  UseMarkFilteringSet = 16,
  MarkAttachmentClassShift = 8,
}

const SHORT_COVERAGE = 24;

/** What a lookup needs of the table that it is in. `LayoutTable` describes the members. */
export interface LookupOwner {
  readonly bytes: Uint8Array;
  readonly isPositioning: boolean;
  readonly definitions: GlyphDefinitions;
  readonly budget: Budget;
  readonly pairBudget: Budget;
  readonly lookupCount: number;
  lookup(index: number): Lookup;
  report(reason: string): void;
  admitSubtables(count: number): boolean;
  limitChecks(count: number): number;
}

/** One lookup of GSUB or GPOS. Its subtables are read in place, and what is found in them is kept in `memo`. */
export class Lookup {
  readonly bytes: Uint8Array;
  kind = Kind.None;
  readonly flags: number;
  /** The `Property` bits of the glyph classes that it ignores. */
  readonly ignoredClasses: number;
  /** The bit of marks, if it ignores some and not others. */
  readonly filteredClasses: number;
  /** The addresses of its sound subtables, and of the coverage of each one's first glyph. */
  readonly subtables: number[] = [];
  readonly coverages: number[] = [];
  /** For each of those coverages, a bit for the low five bits of each glyph in it. */
  private readonly sieves: number[] = [];
  /** Its meaning depends on the kind: see the function that applies it. */
  readonly memo: Memo;
  /** For the kinds that have rules: the states of its automaton by their numbers, of which 0 is the dead end. */
  readonly states: (RuleState | undefined)[] = [undefined];
  /** The states that it starts in, by the rule sets that they hold. */
  firstStates: Map<string, RuleState> | undefined = undefined;
  private componentMemos: Memo[] | undefined = undefined;
  private readonly usesMarkSet: boolean;
  private readonly markSet: number;
  private readonly ignoredMarks: Memo | undefined;

  constructor(
    readonly table: LookupOwner,
    readonly index: number,
    address: number,
  ) {
    const { bytes, definitions, budget } = table;
    const count = address && uint16(bytes, address + 4);
    this.bytes = bytes;
    this.flags = uint16(bytes, address + 2);
    this.ignoredClasses = (this.flags & LookupFlag.IgnoreClasses) << (Property.GlyphClassShift - 1);
    this.usesMarkSet = (this.flags & LookupFlag.UseMarkFilteringSet) !== 0;
    const filtersMarks = this.flags >> LookupFlag.MarkAttachmentClassShift > 0 || this.usesMarkSet;
    this.filteredClasses = filtersMarks ? Property.MarkGlyph : 0;
    this.markSet = this.usesMarkSet ? definitions.markSet(uint16(bytes, address + 6 + count * 2)) : 0;
    this.ignoredMarks = filtersMarks ? new Memo(1, budget) : undefined;
    if (address + 6 + count * 2 > bytes.length || !this.readSubtables(address, count)) {
      table.report(`lookup ${index} is damaged`);
      this.subtables.length = this.coverages.length = 0;
    }
    this.memo = new Memo(
      this.kind === Kind.PairAdjustment ? 3 : this.kind >= Kind.SingleAdjustment ? 2 : 1,
      this.kind >= Kind.PairAdjustment ? table.pairBudget : budget,
    );
  }

  /** The number of the first subtable that can start on the glyph; -1 if there is none. */
  firstCovering(glyph: number): number {
    const { bytes, coverages, sieves } = this;
    spendSteps(coverages.length);
    for (let index = 0; index < coverages.length; index++) {
      if ((sieves[index] & (1 << glyph)) !== 0 && coverageIndex(bytes, coverages[index], glyph) >= 0) return index;
    }
    return -1;
  }

  /** For mark-to-ligature: the memo for the marks on one numbered component. */
  componentMemo(component: number): Memo {
    this.componentMemos ??= [];
    this.componentMemos[component] ??= new Memo(2, this.table.pairBudget);
    return this.componentMemos[component];
  }

  /** Whether its flags make it look past a glyph. */
  ignores(glyph: number, properties: number): boolean {
    if (properties & this.ignoredClasses) return true;
    return (properties & this.filteredClasses) !== 0 && this.filtersOut(glyph);
  }

  /** Whether its mark filtering set or mark attachment class leaves out a mark. */
  filtersOut(mark: number): boolean {
    const memo = this.ignoredMarks;
    if (memo === undefined) return false;
    const known = memo.get(mark);
    return (known < 0 ? memo.set(mark, this.admitsMark(mark) ? 0 : 1) : known) === 1;
  }

  private admitsMark(mark: number): boolean {
    const { bytes, markAttachmentClasses } = this.table.definitions;
    if (this.usesMarkSet) return coverageIndex(bytes, this.markSet, mark) >= 0;
    return (
      (glyphClass(bytes, markAttachmentClasses, mark) & 0xff) === this.flags >> LookupFlag.MarkAttachmentClassShift
    );
  }

  /** Tells whether they are all sound. */
  private readSubtables(address: number, count: number): boolean {
    const { bytes, table } = this;
    const type = uint16(bytes, address);
    const isExtension = type === (table.isPositioning ? 9 : 7);
    if (!table.admitSubtables(count)) return false;
    for (let index = 0; index < count; index++) {
      const listed = listEntry(bytes, address, address + 4, index);
      if (listed === 0) continue;
      const subtable = isExtension ? follow32(bytes, listed, listed + 4) : listed;
      const kind = kindOf(isExtension ? uint16(bytes, listed + 2) : type, table.isPositioning);
      this.kind ||= kind;
      const format = uint16(bytes, subtable);
      if (kind !== this.kind || subtable === 0 || subtable + 6 > bytes.length) return false;
      if (format < 1 || format > FORMAT_COUNTS[kind]) {
        // A later version of the specification may define it, so the other subtables still apply.
        table.report(`lookup ${this.index} has a subtable of unknown type or format`);
        continue;
      }
      const coverage = this.firstCoverage(subtable, format);
      if (coverage === 0) continue;
      if (!isSound(bytes, coverage, false) || !this.hasSoundSets(subtable, format)) return false;
      this.subtables.push(subtable);
      this.coverages.push(coverage);
      this.sieves.push(sieveOf(bytes, coverage));
    }
    return true;
  }

  /** Whether the sequences, alternates or rule sets of a subtable, and the starts of their rules, lie in the table. */
  private hasSoundSets(subtable: number, format: number): boolean {
    const { bytes, kind, table } = this;
    if (kind < Kind.Multiple || kind > Kind.ChainedContext || format === 3) return true;
    const list = setListOf(kind, subtable, format);
    for (let index = table.limitChecks(uint16(bytes, list)); index-- > 0; ) {
      const set = listEntry(bytes, subtable, list, index);
      const count = set && uint16(bytes, set);
      if (set + 2 + count * 2 > bytes.length) return false;
      // Near the start of a large table, no 16-bit offset can leave it.
      if (kind < Kind.Ligature || set + 0x10003 < bytes.length) continue;
      for (let rule = table.limitChecks(count); rule > 0; rule--) {
        if (set + uint16(bytes, set + rule * 2) + 4 > bytes.length) return false;
      }
    }
    return list + 2 + uint16(bytes, list) * 2 <= bytes.length;
  }

  private firstCoverage(subtable: number, format: number): number {
    let field = subtable + 2;
    if (format === 3) field += this.kind === Kind.Context ? 4 : 4 + uint16(this.bytes, field) * 2;
    return follow16(this.bytes, subtable, field);
  }
}

/** Many subtables cover a glyph or two, and need not be searched for the others. */
function sieveOf(bytes: Uint8Array, coverage: number): number {
  const count = uint16(bytes, coverage + 2);
  if (uint16(bytes, coverage) !== 1 || count > SHORT_COVERAGE) return -1;
  let sieve = 0;
  for (let index = 0; index < count; index++) sieve |= 1 << uint16(bytes, coverage + 4 + index * 2);
  return sieve;
}

/** Where a subtable of format 1 or 2 has the count of its sets, which their offsets follow. */
export function setListOf(kind: Kind, subtable: number, format: number): number {
  return subtable + (format === 1 ? 4 : kind === Kind.Context ? 6 : 10);
}

/** Where entry `index` leads, in the list of 16-bit offsets from `base` whose count is at `list`; 0 if it has none. */
export function listEntry(bytes: Uint8Array, base: number, list: number, index: number): number {
  return index >= 0 && index < uint16(bytes, list) ? follow16(bytes, base, list + 2 + index * 2) : 0;
}
