import { isBackward } from "@x/buffer/internal";
import { type Run, Value } from "../glyph-run.ts";
import { Link } from "./cutting.ts";
import { Piece, type PieceTable } from "./piece-table.ts";

function countGlyphs(table: PieceTable, chain: Int32Array, length: number): number {
  let count = 0;
  for (let link = 0; link < length; link += Link.Count)
    count += table.field(chain[link + Link.Piece], Piece.ValueCount);
  return (count / Value.Count) | 0;
}

/** Sets the glyphs of a chain's pieces side by side in visual order, and adds what the seams change. */
export function assemble(table: PieceTable, chain: Int32Array, length: number, run: Run): void {
  run.resize(countGlyphs(table, chain, length));
  const { values } = run;
  const { data } = table;
  const step = isBackward(table.plan.direction) ? -Link.Count : Link.Count;
  let target = 0;
  let seamAhead = 0;
  for (let link = step > 0 ? 0 : length - Link.Count; link >= 0 && link < length; link += step) {
    const piece = chain[link + Link.Piece];
    const start = chain[link + Link.Start];
    const meeting = target;
    let source = table.field(piece, Piece.Values);
    for (const end = source + table.field(piece, Piece.ValueCount); source < end; source += Value.Count) {
      values[target + Value.Glyph] = data[source + Value.Glyph];
      values[target + Value.Cluster] = data[source + Value.Cluster] + start;
      values[target + Value.XAdvance] = data[source + Value.XAdvance];
      values[target + Value.YAdvance] = data[source + Value.YAdvance];
      values[target + Value.XOffset] = data[source + Value.XOffset];
      values[target + Value.YOffset] = data[source + Value.YOffset];
      values[target + Value.Flags] = data[source + Value.Flags];
      target += Value.Count;
    }
    // A link holds the seam before its piece in the text, which in backward text is on its right.
    for (let seam = step > 0 ? chain[link + Link.Seam] : seamAhead; data[seam] !== 0; seam += 2) {
      const place = meeting + data[seam + 1];
      // Both seams of a piece may set the same flag.
      values[place] = place % Value.Count === Value.Flags ? data[seam] : (values[place] + data[seam]) | 0;
    }
    seamAhead = chain[link + Link.Seam];
  }
}
