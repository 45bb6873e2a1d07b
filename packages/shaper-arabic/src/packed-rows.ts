import { PackedReader } from "@x/unicode/internal";

/** Unpacks a table of numbers. Its columns are set apart by spaces, and each holds the steps from row to row. */
export function unpackRows(packed: string): number[][] {
  const columns = packed.split(" ").map((column) => new PackedReader(column));
  const rows: number[][] = [];
  while (!columns[0].done) rows.push(columns.map((column, index) => (rows.at(-1)?.[index] ?? 0) + column.nextSigned()));
  return rows;
}
