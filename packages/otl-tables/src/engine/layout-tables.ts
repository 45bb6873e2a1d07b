import type { KernSubtable } from "@x/buffer/internal";
import type { Face } from "@x/font/internal";
import { GlyphDefinitions } from "./glyph-definitions.ts";
import { readKernSubtables } from "./kern.ts";
import { LayoutTable } from "./layout-table.ts";
import { Budget } from "./memo.ts";

/** Two budgets of this and 3/4 of the font leave a margin, under "twice its size, plus 1 MB", for what is not counted. */
const BASE_BUDGET = 400_000;

/** The OpenType layout tables of one face, and all that is built from them. */
export class LayoutTables {
  readonly budget: Budget;
  /** Pairs of glyphs are without number, so what is remembered of them must not crowd out the rest. */
  private readonly pairBudget: Budget;
  readonly definitions: GlyphDefinitions;
  readonly substitutions: LayoutTable;
  readonly positionings: LayoutTable;
  readonly kernSubtables: KernSubtable[];

  constructor(private readonly face: Face) {
    const half = BASE_BUDGET + face.byteLength * 0.75;
    this.pairBudget = new Budget(half);
    this.budget = new Budget(half, this.pairBudget, half / 5);
    this.definitions = new GlyphDefinitions(face);
    this.substitutions = this.openTable("GSUB", face.table("GSUB"));
    this.positionings = this.openTable("GPOS", face.table("GPOS"));
    this.kernSubtables = readKernSubtables(face);
  }

  /** What is left of both budgets. */
  get spareBytes(): number {
    return this.budget.bytesLeft + this.pairBudget.bytesLeft;
  }

  /** Opens a table that shares this face's glyph definitions and budget. */
  openTable(tag: "GSUB" | "GPOS", bytes: Uint8Array | undefined): LayoutTable {
    return new LayoutTable(tag, bytes, this.face, this.definitions, this.budget, this.pairBudget);
  }

  /** Reads every lookup, so that each damaged one is reported. */
  check(): void {
    for (const table of [this.substitutions, this.positionings]) {
      for (let index = 0; index < table.lookupCount; index++) table.lookup(index);
    }
  }
}
