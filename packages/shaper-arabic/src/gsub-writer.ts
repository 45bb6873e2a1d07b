// Writes just enough of GSUB for the fallback forms. Tables are lists of 16-bit words until the end.

/** The rules that start with one glyph. A rule with no further component replaces that glyph alone. */
export interface LigatureSet {
  first: number;
  /** For each, its further components and then the glyph that it makes. */
  ligatures: number[][];
}

enum Lookup {
  LigatureType = 4,
  IgnoreMarks = 8,
}

/** A table that ends in a count and offsets to subtables. */
function withSubtables(header: number[], subtables: number[][]): number[] {
  let end = header.length + 1 + subtables.length;
  const offsets = subtables.map(({ length }) => {
    end += length;
    return 2 * (end - length);
  });
  return [...header, subtables.length, ...offsets, ...subtables.flat()];
}

function ligatureTable(glyphs: number[]): number[] {
  return [...glyphs.slice(-1), glyphs.length, ...glyphs.slice(0, -1)];
}

export function writeLookup(sets: LigatureSet[], ignoresMarks: boolean): number[] {
  sets.sort((one, other) => one.first - other.first);
  const setTables = sets.map(({ ligatures }) => withSubtables([], ligatures.map(ligatureTable)));
  const subtable = withSubtables([1, 0], setTables);
  subtable[1] = 2 * subtable.length;
  const coverage = [1, sets.length, ...sets.map(({ first }) => first)];
  return withSubtables([Lookup.LigatureType, ignoresMarks ? Lookup.IgnoreMarks : 0], [[...subtable, ...coverage]]);
}

/** A table of version 1.0 with a lookup list, and no scripts or features. */
export function writeSubstitutions(lookups: number[][]): Uint8Array {
  const words = [1, 0, 0, 0, 10, ...withSubtables([], lookups)];
  return Uint8Array.from(words.flatMap((word) => [word >> 8, word]));
}
