import { isBackward } from "@x/buffer/internal";
import { type Run, Value } from "../glyph-run.ts";
import { Link, Piece, type PieceTable, Seam } from "./piece-table.ts";

/**
 * Sets the glyphs of a chain's pieces side by side in visual order, and adds what the seams change. The run
 * starts with room for a glyph for each code unit, since counting the glyphs would take a pass of its own.
 */
export function assemble(table: PieceTable, chain: Int32Array, length: number, run: Run): void {
  const { values } = run;
  const { data, pieces } = table;
  const isForward = !isBackward(table.plan.direction);
  const step = isForward ? Link.Count : -Link.Count;
  // A link holds the seam before its piece in the text, which in backward text is on its right.
  const leftSeam = isForward ? Link.Seam : Link.Count + Link.Seam;
  let target = 0;
  for (let link = isForward ? 0 : length - Link.Count; link >= 0 && link < length; link += step) {
    const record = chain[link + Link.Piece] << Piece.Shift;
    const start = chain[link + Link.Start];
    const meeting = target;
    let source = pieces[record + Piece.Values];
    const end = target + pieces[record + Piece.ValueCount];
    if (end > values.length) values.length = end * 2;
    do {
      values[target + Value.Glyph] = data[source + Value.Glyph] & 0xffff;
      values[target + Value.Cluster] = data[source + Value.Cluster] + start;
      values[target + Value.XAdvance] = data[source + Value.XAdvance];
      values[target + Value.YAdvance] = data[source + Value.YAdvance];
      values[target + Value.XOffset] = data[source + Value.XOffset];
      values[target + Value.YOffset] = data[source + Value.YOffset];
      values[target + Value.Flags] = data[source + Value.Flags];
      source += Value.Count;
      target += Value.Count;
    } while (target < end);
    const seam = chain[link + leftSeam];
    if (seam === 0 || meeting === 0) continue;
    values[meeting - Value.Count + Value.XAdvance] += data[seam + Seam.Kerning];
    values[meeting + Value.Flags] |= data[seam + Seam.Flags];
    for (let change = seam + Seam.Changes; data[change] !== 0; change += 2) {
      const place = meeting + data[change + 1];
      // Both seams of a piece may set the same flag.
      values[place] = place % Value.Count === Value.Flags ? data[change] : values[place] + data[change];
    }
  }
  run.length = (target / Value.Count) | 0;
}
