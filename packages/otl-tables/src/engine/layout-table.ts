import { fittingCount, follow16, follow32, readTag, type ShapingFace, uint16, uint32 } from "@x/buffer/internal";
import { conditionSetTest } from "./conditions.ts";
import type { GlyphDefinitions } from "./glyph-definitions.ts";
import { Lookup, type LookupOwner, listEntry } from "./lookup.ts";
import type { Budget } from "./memo.ts";

const HEADER_LENGTH = 10;
/** Tried when the font has none of a script's own tags. Some old fonts file every feature under Latin. */
const FALLBACK_SCRIPT_TAGS = ["DFLT", "dflt", "latn"];

/** The part of a table that applies to one script and language. */
export interface LanguageSystem {
  /** Empty if the table has no script to offer. */
  scriptTag: string;
  /** An index into the feature list; -1 for none. */
  requiredFeature: number;
  /** The same indices, by tag. */
  featureIndices: Map<string, number>;
}

/** What applying lookups needs of GSUB or GPOS. A table that is absent or set aside acts as an empty one. */
export class LayoutTable implements LookupOwner {
  readonly bytes: Uint8Array;
  readonly isPresent: boolean;
  readonly isPositioning: boolean;
  readonly lookupCount: number;
  private readonly scriptList: number;
  private readonly featureList: number;
  private readonly lookupList: number;
  private readonly featureVariations: number;
  private readonly lookups: (Lookup | undefined)[];
  /** Lookups may share subtables, so a small hostile table could otherwise list billions. */
  private subtablesLeft: number;
  private checksLeft: number;

  constructor(
    readonly tag: "GSUB" | "GPOS",
    table: Uint8Array | undefined,
    private readonly face: ShapingFace,
    readonly definitions: GlyphDefinitions,
    readonly budget: Budget,
    readonly pairBudget: Budget,
  ) {
    const isUsable = table !== undefined && table.length >= HEADER_LENGTH && uint16(table, 0) === 1;
    if (table && !isUsable) this.report("its header is damaged");
    this.bytes = isUsable ? table : new Uint8Array(HEADER_LENGTH);
    this.isPresent = isUsable;
    this.isPositioning = tag === "GPOS";
    this.scriptList = this.list(4, 6, "script");
    this.featureList = this.list(6, 6, "feature");
    this.lookupList = this.list(8, 2, "lookup");
    this.featureVariations = uint16(this.bytes, 2) >= 1 ? follow32(this.bytes, 0, 10) : 0;
    this.lookupCount = this.countAt(this.lookupList);
    this.lookups = new Array(this.lookupCount);
    this.subtablesLeft = this.checksLeft = this.bytes.length;
  }

  report(reason: string): void {
    this.face.reportProblem(this.tag, reason);
  }

  admitSubtables(count: number): boolean {
    this.subtablesLeft -= count;
    return this.subtablesLeft >= 0;
  }

  /** How many of `count` offsets to check. Sets may be shared, so checking stops once it has cost the table's size. */
  limitChecks(count: number): number {
    this.checksLeft -= count;
    return this.checksLeft < 0 ? 0 : count;
  }

  /** A lookup, read on first use. `index` is below `lookupCount`. */
  lookup(index: number): Lookup {
    return this.lookups[index] ?? this.readLookup(index);
  }

  /** Takes the first of the script tags that the table has, and in it the first of the language tags. */
  languageSystem(scriptTags: readonly string[], languageTags: readonly string[]): LanguageSystem {
    const { bytes, scriptList } = this;
    const system: LanguageSystem = { scriptTag: "", requiredFeature: -1, featureIndices: new Map() };
    const scriptRecord = this.findRecord(scriptList, [...scriptTags, ...FALLBACK_SCRIPT_TAGS]);
    if (scriptRecord === 0) return system;
    system.scriptTag = readTag(bytes, scriptRecord);
    const script = follow16(bytes, scriptList, scriptRecord + 4);
    const languageRecord = script && this.findRecord(script + 2, [...languageTags, "dflt"]);
    const language = script && follow16(bytes, script, languageRecord ? languageRecord + 4 : script);
    if (language === 0) return system;
    const featureCount = this.countAt(this.featureList);
    if (uint16(bytes, language + 2) < featureCount) system.requiredFeature = uint16(bytes, language + 2);
    // Backwards, so that the first of two features with one tag wins.
    for (const feature of this.indicesAt(language + 4).reverse()) {
      if (feature < featureCount) system.featureIndices.set(this.featureTag(feature), feature);
    }
    return system;
  }

  featureTag(feature: number): string {
    return readTag(this.bytes, this.featureList + 2 + feature * 6);
  }

  /** The first feature with this tag, in whatever script; -1 if there is none. */
  findFeature(tag: string): number {
    const record = this.findRecord(this.featureList, [tag]);
    return record ? (record - this.featureList - 2) / 6 : -1;
  }

  /** The address of the feature table substitution whose conditions the coordinates meet first; 0 for none. */
  featureSubstitution(coordinates: Int32Array): number {
    const { bytes, featureVariations: list } = this;
    const count = list && fittingCount(bytes, list + 8, uint32(bytes, list + 4), 8);
    const holds = conditionSetTest(bytes, this.definitions, coordinates);
    for (let record = list + 8; record < list + 8 + count * 8; record += 8) {
      if (holds(follow32(bytes, list, record))) return follow32(bytes, list, record + 4);
    }
    return 0;
  }

  /** The lookups of a feature, under a result of `featureSubstitution`. */
  featureLookups(feature: number, substitution: number): number[] {
    const { bytes, featureList } = this;
    let table = follow16(bytes, featureList, featureList + 6 + feature * 6);
    for (let index = substitution && this.countAt(substitution + 4); index-- > 0; ) {
      const record = substitution + 6 + index * 6;
      if (uint16(bytes, record) === feature) table = follow32(bytes, substitution, record + 2);
    }
    return table ? this.indicesAt(table + 2).filter((lookup) => lookup < this.lookupCount) : [];
  }

  private readLookup(index: number): Lookup {
    const lookup = new Lookup(this, index, listEntry(this.bytes, this.lookupList, this.lookupList, index));
    this.lookups[index] = lookup;
    return lookup;
  }

  private list(field: number, recordSize: number, name: string): number {
    const list = follow16(this.bytes, 0, field);
    if (list + 2 + this.countAt(list) * recordSize <= this.bytes.length) return list;
    this.report(`its ${name} list is damaged`);
    return 0;
  }

  private countAt(list: number): number {
    return list && uint16(this.bytes, list);
  }

  private indicesAt(list: number): number[] {
    const indices: number[] = [];
    const count = fittingCount(this.bytes, list + 2, this.countAt(list), 2);
    for (let index = 0; index < count; index++) indices.push(uint16(this.bytes, list + 2 + index * 2));
    return indices;
  }

  /** The address of the (tag, offset) record for the first of the tags that the list has; 0 for none. */
  private findRecord(list: number, tags: readonly string[]): number {
    const end = list + 2 + fittingCount(this.bytes, list + 2, this.countAt(list), 6) * 6;
    for (const tag of tags) {
      for (let record = list + 2; record < end; record += 6) if (readTag(this.bytes, record) === tag) return record;
    }
    return 0;
  }
}
