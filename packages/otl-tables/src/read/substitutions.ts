import type { ShapingFont } from "@x/buffer";
import { type ContextSubtable, decodeChainedContext, decodeContext } from "./contexts.ts";
import { byCoverage, type Coverage, coveragesAt, mapCovered } from "./glyph-sets.ts";
import { type LayoutTable, readLayoutTable } from "./layout-table.ts";
import { inFormat1 } from "./lookups.ts";
import { Cost, countedNumbers, present, type TableReader } from "./table-reader.ts";

export interface Ligature {
  readonly components: readonly number[];
  readonly glyph: number;
}

/** Each map is keyed by the glyph that is replaced. Sequences are in the order of the text. */
export type SubstitutionSubtable =
  | { readonly kind: "single"; readonly substitutes: ReadonlyMap<number, number> }
  | { readonly kind: "multiple"; readonly sequences: ReadonlyMap<number, readonly number[]> }
  | { readonly kind: "alternate"; readonly alternates: ReadonlyMap<number, readonly number[]> }
  | { readonly kind: "ligature"; readonly ligatures: readonly Ligature[] }
  | ContextSubtable
  | {
      readonly kind: "reverse";
      readonly backtrack: readonly Coverage[];
      readonly lookahead: readonly Coverage[];
      readonly substitutes: ReadonlyMap<number, number>;
    };

function decodeSingle(reader: TableReader, subtable: number): SubstitutionSubtable | undefined {
  const format = reader.uint16(subtable);
  if (format === 2) {
    return { kind: "single", substitutes: byCoverage(reader, subtable, countedNumbers(reader, subtable + 4)) };
  }
  if (format !== 1) return undefined;
  const delta = reader.uint16(subtable + 4);
  const substitutes = mapCovered(reader, subtable, subtable + 2, (_, glyph) => (glyph + delta) & 0xffff);
  return { kind: "single", substitutes };
}

/** A null offset stands for an empty list. */
function glyphLists(reader: TableReader, subtable: number): Map<number, number[]> {
  const lists = reader.children(subtable, subtable + 4, countedNumbers).map((list) => list ?? []);
  return byCoverage(reader, subtable, lists);
}

function decodeMultiple(reader: TableReader, subtable: number): SubstitutionSubtable {
  return { kind: "multiple", sequences: glyphLists(reader, subtable) };
}

function decodeAlternate(reader: TableReader, subtable: number): SubstitutionSubtable {
  return { kind: "alternate", alternates: glyphLists(reader, subtable) };
}

/** Without its first component, which the Coverage table gives. */
function decodeLigature(reader: TableReader, ligature: number): Ligature {
  return { components: reader.numbers(ligature + 4, reader.uint16(ligature + 2) - 1), glyph: reader.uint16(ligature) };
}

function decodeLigatureSet(reader: TableReader, set: number): Ligature[] {
  return present(reader.children(set, set, decodeLigature));
}

function decodeLigatures(reader: TableReader, subtable: number): SubstitutionSubtable {
  const sets = byCoverage(reader, subtable, reader.children(subtable, subtable + 4, decodeLigatureSet));
  const ligatures = [...sets].flatMap(([first, set]) =>
    set.map(({ components, glyph }) => {
      reader.spend(2 * Cost.Record + components.length);
      return { components: [first, ...components], glyph };
    }),
  );
  return { kind: "ligature", ligatures };
}

function decodeReverse(reader: TableReader, subtable: number): SubstitutionSubtable {
  const after = (list: number): number => list + 2 + 2 * reader.uint16(list);
  const coverages = (list: number): Coverage[] => coveragesAt(reader, subtable, list + 2, reader.uint16(list));
  const lookahead = after(subtable + 4);
  return {
    kind: "reverse",
    backtrack: coverages(subtable + 4).reverse(),
    lookahead: coverages(lookahead),
    substitutes: byCoverage(reader, subtable, countedNumbers(reader, after(lookahead))),
  };
}

/** The font's GSUB table; `undefined` if it has none. */
export function readGsub(font: ShapingFont): LayoutTable<SubstitutionSubtable> | undefined {
  return readLayoutTable<SubstitutionSubtable>(font.face, "GSUB", {
    extensionType: 7,
    decoders: {
      1: decodeSingle,
      2: inFormat1(decodeMultiple),
      3: inFormat1(decodeAlternate),
      4: inFormat1(decodeLigatures),
      5: decodeContext,
      6: decodeChainedContext,
      8: inFormat1(decodeReverse),
    },
  });
}
