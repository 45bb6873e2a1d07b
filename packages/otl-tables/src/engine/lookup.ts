import { Property } from "@x/buffer/bits";
import { coverageIndex, follow16, follow32, glyphClass, uint16 } from "@x/buffer/internal";
import { isSound } from "./glyph-definitions.ts";
import type { LayoutTable } from "./layout-table.ts";
import { Memo } from "./memo.ts";
import type { RuleGroup } from "./rule-groups.ts";

/** The lookup types of both tables in one list. GSUB's keep their numbers, and both share the two contextual ones. */
export enum Kind {
  None,
  Single,
  Multiple,
  Alternate,
  Ligature,
  Context,
  ChainedContext,
  ReverseChain = 8,
  SingleAdjustment,
  PairAdjustment,
  Cursive,
  MarkToBase,
  MarkToLigature,
  MarkToMark,
}

export enum LookupFlag {
  RightToLeft = 1,
  IgnoreClasses = 14,
  UseMarkFilteringSet = 16,
  MarkAttachmentClassShift = 8,
}

/** By `Kind`: its highest subtable format. */
const FORMAT_COUNTS = [0, 2, 1, 1, 1, 3, 3, 0, 1, 2, 2, 1, 1, 1, 1];

function kindOf(type: number, isPositioning: boolean): Kind {
  if (type < 1 || type > 8) return Kind.None;
  if (!isPositioning) return type;
  return type > 6 ? type - 2 : type + Kind.ReverseChain;
}

/** One lookup of GSUB or GPOS. Its subtables are read in place, and what is found in them is kept in `memo`. */
export class Lookup {
  readonly bytes: Uint8Array;
  kind = Kind.None;
  readonly flags: number;
  /** The `Property` bits of the glyph classes that it ignores. */
  readonly ignoredClasses: number;
  /** Whether it ignores some marks and not others. */
  readonly filtersMarks: boolean;
  /** The addresses of its sound subtables, and of the coverage of each one's first glyph. */
  readonly subtables: number[] = [];
  readonly coverages: number[] = [];
  /** Its meaning depends on the kind: see the function that applies it. */
  readonly memo: Memo;
  /** For the kinds that have rules: the groups made so far, and their numbers by the rule sets that they hold. */
  readonly groups: RuleGroup[] = [];
  groupNumbers: Map<string, number> | undefined = undefined;
  columnCount = 1;
  private componentMemos: Memo[] | undefined = undefined;
  private readonly markSet: number;
  private readonly ignoredMarks: Memo | undefined;

  constructor(
    readonly table: LayoutTable,
    readonly index: number,
    address: number,
  ) {
    const { bytes, definitions, budget } = table;
    const count = address && uint16(bytes, address + 4);
    this.bytes = bytes;
    this.flags = uint16(bytes, address + 2);
    this.ignoredClasses = (this.flags & LookupFlag.IgnoreClasses) << (Property.GlyphClassShift - 1);
    this.filtersMarks = this.flags >> LookupFlag.MarkAttachmentClassShift > 0 || this.usesMarkSet;
    this.markSet = this.usesMarkSet ? definitions.markSet(uint16(bytes, address + 6 + count * 2)) : 0;
    this.ignoredMarks = this.filtersMarks ? new Memo(1, budget) : undefined;
    if (address + 6 + count * 2 > bytes.length || !this.readSubtables(address, count)) {
      table.report(`lookup ${index} is damaged`);
    }
    this.memo = new Memo(this.kind === Kind.PairAdjustment ? 3 : this.kind >= Kind.SingleAdjustment ? 2 : 1, budget);
  }

  private get usesMarkSet(): boolean {
    return (this.flags & LookupFlag.UseMarkFilteringSet) !== 0;
  }

  /** The number of the first subtable that can start on the glyph; -1 if there is none. */
  firstCovering(glyph: number): number {
    const { bytes, coverages } = this;
    for (let index = 0; index < coverages.length; index++) {
      if (coverageIndex(bytes, coverages[index], glyph) >= 0) return index;
    }
    return -1;
  }

  /** For mark-to-ligature: the memo for the marks on one numbered component. */
  componentMemo(component: number): Memo {
    this.componentMemos ??= [];
    this.componentMemos[component] ??= new Memo(2, this.table.budget);
    return this.componentMemos[component];
  }

  /** Whether its flags make it look past a glyph. */
  ignores(glyph: number, properties: number): boolean {
    if (properties & this.ignoredClasses) return true;
    return this.filtersMarks && (properties & Property.MarkGlyph) !== 0 && this.filtersOut(glyph);
  }

  /** Whether its mark filtering set or mark attachment class leaves out a mark. */
  filtersOut(mark: number): boolean {
    const memo = this.ignoredMarks;
    if (!memo) return false;
    const found = memo.find(mark) || memo.add(mark, this.admitsMark(mark) ? 0 : 1);
    return memo.entries[found] === 1;
  }

  private admitsMark(mark: number): boolean {
    const { bytes, markAttachmentClasses } = this.table.definitions;
    if (this.usesMarkSet) return coverageIndex(bytes, this.markSet, mark) >= 0;
    return (
      (glyphClass(bytes, markAttachmentClasses, mark) & 0xff) === this.flags >> LookupFlag.MarkAttachmentClassShift
    );
  }

  /** Keeps the sound subtables, and tells whether all were. */
  private readSubtables(address: number, count: number): boolean {
    const { bytes, table } = this;
    const type = uint16(bytes, address);
    const isExtension = type === (table.isPositioning ? 9 : 7);
    let allSound = table.admitSubtables(count);
    for (let index = 0, admitted = allSound ? count : 0; index < admitted; index++) {
      const listed = follow16(bytes, address, address + 6 + index * 2);
      const subtable = isExtension && listed ? follow32(bytes, listed, listed + 4) : listed;
      if (listed === 0) continue;
      const kind = kindOf(isExtension ? uint16(bytes, listed + 2) : type, table.isPositioning);
      this.kind ||= kind;
      const format = subtable && uint16(bytes, subtable);
      const coverage = this.firstCoverage(subtable, format);
      if (kind !== this.kind || format < 1 || format > FORMAT_COUNTS[kind]) {
        allSound = false;
      } else if (coverage && isSound(bytes, coverage, false)) {
        this.subtables.push(subtable);
        this.coverages.push(coverage);
      } else if (coverage) {
        allSound = false;
      }
    }
    return allSound;
  }

  private firstCoverage(subtable: number, format: number): number {
    let field = subtable + 2;
    if (format === 3) field += this.kind === Kind.Context ? 4 : 4 + uint16(this.bytes, field) * 2;
    return follow16(this.bytes, subtable, field);
  }
}

/** Where entry `index` leads, in the list of 16-bit offsets from `base` whose count is at `list`; 0 if it has none. */
export function listEntry(bytes: Uint8Array, base: number, list: number, index: number): number {
  return index >= 0 && index < uint16(bytes, list) ? follow16(bytes, base, list + 2 + index * 2) : 0;
}
