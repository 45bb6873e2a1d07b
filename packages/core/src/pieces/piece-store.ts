import type { LayoutTables, ScaledFont } from "@x/otl-tables/internal";
import type { Plan } from "../plan/plan.ts";
import { PieceTable } from "./piece-table.ts";

/** A font that shapes fewer characters than this has no use for a table. */
const WARM_UP = 1280;
/** What fills the store may be of no more use. After this many refusals, it starts afresh. */
const MOST_REFUSALS = 1 << 18;

/** The piece tables of a face. They live in what the lookups' own tables leave of the budget, and give way to those. */
export class PieceStore {
  private tables: PieceTable[] = [];
  private bytes = 0;
  private refusals = 0;

  constructor(private readonly layoutTables: LayoutTables) {}

  tableFor(plan: Plan, font: ScaledFont, clusterLevel: number): PieceTable | undefined {
    const { tables } = this;
    for (let index = 0; index < tables.length; index++) {
      const table = tables[index];
      if (table.plan === plan && table.font === font && table.clusterLevel === clusterLevel) return table;
    }
    if (font.charactersShaped < WARM_UP || !this.hasRoom()) return undefined;
    return tables[tables.push(new PieceTable(plan, font, clusterLevel, this)) - 1];
  }

  /** Call it when the pipeline has shaped a text, since the lookups' tables may have grown. */
  giveWay(): void {
    if (this.bytes <= this.layoutTables.spareBytes && this.refusals < MOST_REFUSALS) return;
    this.tables = [];
    this.bytes = this.refusals = 0;
  }

  /** Whether every table could learn one more thing. */
  hasRoom(): boolean {
    let bytes = 0;
    for (let index = 0; index < this.tables.length; index++) bytes += this.tables[index].bytes;
    const fits = bytes < this.layoutTables.spareBytes;
    if (fits) this.bytes = bytes;
    else this.refusals++;
    return fits;
  }
}
