import type { GlyphBuffer } from "@x/buffer";
import { Field, Tag } from "@x/buffer/bits";
import { PackedReader } from "@x/unicode/internal";

/** `buffer.syllable` holds the kind in its low four bits, and above them a serial number from 1 to 15. */
enum Syllable {
  KindMask = 15,
  SerialStep = 16,
  LastSerial = 0xf0,
  LongestPiece = 64,
}

/** A state's row has the next state's row for each category, then its kind plus one if a syllable may end there. */
enum Row {
  Kind = 128,
  Length = 129,
  Start = 129,
  Dead = 0,
}

/** How far a search runs past its last match before it starts to leave notes, and how far apart it leaves them. */
enum Lookahead {
  Stride = 16,
}

/** The kind that the grammar gave to the glyph's syllable. */
export function syllableKind(buffer: GlyphBuffer, index: number): number {
  return buffer.syllable(index) & Syllable.KindMask;
}

/**
 * The index after the last glyph of the syllable that `start` is in, but at most 64 on: HarfBuzz reorders a longer
 * syllable in pieces. After 40 times "ક્", the matra of "કિ" never gets to the front.
 */
export function syllableEnd(buffer: GlyphBuffer, start: number): number {
  const syllable = buffer.syllable(start);
  const limit = Math.min(buffer.length, start + Syllable.LongestPiece);
  let end = start + 1;
  while (end < limit && buffer.syllable(end) === syllable) end++;
  return end;
}

/** The start of the piece that `index` is in. `floor` is 0 or the end of an earlier piece, and bounds the search. */
export function syllableStart(buffer: GlyphBuffer, index: number, floor: number): number {
  const syllable = buffer.syllable(index);
  let start = index;
  while (start > floor && buffer.syllable(start - 1) === syllable) start--;
  return index - ((index - start) % Syllable.LongestPiece);
}

/** Each packed state names an earlier state, then lists where it differs from it. */
function unpackRows(packed: string): Int32Array {
  const reader = new PackedReader(packed);
  const rows = new Int32Array((reader.next() + 1) * Row.Length);
  for (let row = Row.Start; row < rows.length; row += Row.Length) {
    const model = reader.next() * Row.Length;
    rows.copyWithin(row, model, model + Row.Length);
    rows[row + Row.Kind] = reader.next();
    for (let step = reader.next(), category = -1; step > 0; step = reader.next()) {
      category += step;
      rows[row + category] = reader.next() * Row.Length;
    }
  }
  return rows;
}

/** Splits a buffer into syllables by `buffer.category`, with a table that `compileGrammar` has made. */
export class SyllableScanner {
  private rows: Int32Array | undefined;
  /** Places and states that long searches have passed through. One that is met again led to no match. */
  private visited: Set<number> | undefined;
  private matchedKind = 0;

  constructor(private readonly packed: string) {}

  /** Gives each glyph its syllable, and marks each syllable unsafe to break. Returns a bit for each kind found. */
  scan(buffer: GlyphBuffer): number {
    this.rows ??= unpackRows(this.packed);
    buffer.closeGap();
    const { records, length } = buffer;
    let serial = 0;
    let kinds = 0;
    for (let start = 0, end = 0; start < length; start = end) {
      end = this.longestMatch(this.rows, buffer, start);
      let syllable = 0;
      if (this.matchedKind > 0) {
        serial = serial === Syllable.LastSerial ? Syllable.SerialStep : serial + Syllable.SerialStep;
        syllable = serial + this.matchedKind - 1;
        kinds |= 1 << (this.matchedKind - 1);
      }
      for (let index = start; index < end; index++) {
        const address = (index << Field.Shift) + Field.Tags;
        records[address] = (records[address] & ~Tag.SyllableMask) | syllable;
      }
      // Clusters are still in order, so a syllable whose ends share one has no boundary inside.
      const firstCluster = records[(start << Field.Shift) + Field.Cluster];
      if (firstCluster === records[((end - 1) << Field.Shift) + Field.Cluster]) continue;
      // The last cluster may run on into the next syllable, and outlast a reordering that takes its start away.
      buffer.unsafeToBreak(start, buffer.clusterEnd(end - 1));
    }
    this.visited = undefined;
    return kinds;
  }

  /** Gives the end of the syllable at `start`, and sets `matchedKind` to its kind plus one, or to 0 for no match. */
  private longestMatch(rows: Int32Array, buffer: GlyphBuffer, start: number): number {
    const { records, length } = buffer;
    let end = start + 1;
    let kind = 0;
    let index = start;
    for (let row = Row.Start; index < length; index++) {
      row = rows[row + ((records[(index << Field.Shift) + Field.Tags] >> Tag.CategoryShift) & Tag.ModuleValueMask)];
      if (row === Row.Dead) break;
      if (rows[row + Row.Kind] > 0) {
        kind = rows[row + Row.Kind];
        end = index + 1;
      } else if (index - end > Lookahead.Stride && index % Lookahead.Stride === 0) {
        if (this.isRevisit(index * rows.length + row)) break;
      }
    }
    if (index === length || end === length) buffer.dependsOn(start, length + 1);
    this.matchedKind = kind;
    return end;
  }

  /** Without this, a run of joiners that might yet lead to a vowel sign would be searched once for each of them. */
  private isRevisit(key: number): boolean {
    this.visited ??= new Set();
    if (this.visited.has(key)) return true;
    this.visited.add(key);
    return false;
  }
}
