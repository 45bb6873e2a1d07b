/** What the readers of tables need of a face. */
export interface FaceTables {
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  table(tag: string): Uint8Array | undefined;
  /** One of the checked tables; empty if it is missing or damaged. */
  soundTable(tag: string): Uint8Array;
  reportProblem(table: string, reason: string): void;
}
