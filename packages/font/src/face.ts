import { type ShapingFace, uint16 } from "@x/buffer";
import { PagedTable } from "@x/buffer/internal";
import { characterMap, sequenceSubtable, variantGlyph } from "./characters/cmap.ts";
import { NO_BYTES } from "./file/data.ts";
import { unusableFont } from "./file/diagnosis.ts";
import { type FacePlace, readTables } from "./file/sfnt.ts";
import { CHECKED_TABLES, findDamage } from "./file/soundness.ts";
import { GlyphMetrics } from "./metrics/glyph-metrics.ts";
import { cffOf } from "./outlines/cff.ts";
import { checkGlyphLocations } from "./outlines/glyf.ts";

/** A damaged table, or part of one, that was set aside. */
export interface FontProblem {
  readonly table: string;
  readonly reason: string;
}

function checkOwnTables(face: Face): void {
  for (const tag of CHECKED_TABLES) face.soundTable(tag);
  sequenceSubtable(face);
  checkGlyphLocations(face);
  cffOf(face);
}

/** One font of a file: its tables, and all that depends on neither size nor variation. */
export class Face implements ShapingFace {
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  /** The size of the whole file. */
  readonly byteLength: number;
  /** @internal Each runs once, when `problems` is next read. */
  readonly checks: ((face: Face) => void)[] = [checkOwnTables];
  /** @internal The shaper's caches for this face. */
  layoutData: unknown = undefined;
  /** @internal */
  readonly horizontal: GlyphMetrics;
  /** @internal */
  readonly vertical: GlyphMetrics;
  private readonly tables: Map<string, Uint8Array>;
  private readonly soundTables = new Map<string, Uint8Array>();
  private readonly reported = new Map<string, FontProblem>();
  private readonly characterGlyphs: PagedTable;
  private sequences: Uint8Array | undefined = undefined;

  /** @internal */
  constructor(
    bytes: Uint8Array,
    place: FacePlace,
    /** The face's place in its collection. */
    readonly index: number,
  ) {
    this.byteLength = bytes.length;
    this.tables = readTables(bytes, place, (tag) => this.reportProblem(tag, "it runs past the end of the file"));
    const unitsPerEm = this.requiredField("head", 18);
    const isSensible = unitsPerEm >= 16 && unitsPerEm <= 16384;
    if (!isSensible) this.reportProblem("head", "unitsPerEm is out of range");
    this.unitsPerEm = isSensible ? unitsPerEm : 1000;
    this.glyphCount = this.requiredField("maxp", 4);
    this.horizontal = new GlyphMetrics(this, "h", this.unitsPerEm >> 1);
    this.vertical = new GlyphMetrics(this, "v", this.unitsPerEm);
    this.characterGlyphs = new PagedTable(characterMap(this));
  }

  get tableTags(): string[] {
    return [...this.tables.keys()];
  }

  /** The damage found by checking the tables' structure, and any that has been met while using the font. */
  get problems(): readonly FontProblem[] {
    while (this.checks.length) this.checks.shift()?.(this);
    return [...this.reported.values()];
  }

  table(tag: string): Uint8Array | undefined {
    return this.tables.get(tag);
  }

  /** @internal One of the checked tables; empty if it is missing or damaged. */
  soundTable(tag: string): Uint8Array {
    let table = this.soundTables.get(tag);
    if (!table) {
      table = this.table(tag);
      const damage = table && findDamage(this, tag, table);
      if (damage) this.reportProblem(tag, damage);
      if (damage || !table) table = NO_BYTES;
      this.soundTables.set(tag, table);
    }
    return table;
  }

  glyphFor(codePoint: number): number {
    return this.characterGlyphs.get(codePoint);
  }

  /** The glyph of a variation sequence; 0 if the font does not list the sequence. */
  variantGlyphFor(codePoint: number, selector: number): number {
    this.sequences ??= sequenceSubtable(this);
    return variantGlyph(this, this.sequences, codePoint, selector);
  }

  reportProblem(table: string, reason: string): void {
    this.reported.set(table + reason, { table, reason });
  }

  private requiredField(tag: string, offset: number): number {
    const table = this.table(tag) ?? NO_BYTES;
    if (table.length < offset + 2) throw unusableFont(`has no sound "${tag}" table`);
    return uint16(table, offset);
  }
}
