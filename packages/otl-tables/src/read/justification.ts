import type { ShapingFont } from "@x/buffer";
import type { AdjustmentSubtable } from "./adjustments.ts";
import type { AttachmentSubtable } from "./attachments.ts";
import { decodeLookupList, type Lookup } from "./lookups.ts";
import { directPositionings } from "./positionings.ts";
import { byTag, Cost, countedNumbers, openTable, present, type TableReader } from "./table-reader.ts";

/** One way to make a line shorter or longer. The numbers are indices into the `lookups` of GSUB or GPOS. */
export interface JstfSuggestion {
  readonly enabledSubstitutions: readonly number[];
  readonly disabledSubstitutions: readonly number[];
  readonly enabledPositionings: readonly number[];
  readonly disabledPositionings: readonly number[];
  /** Lookups like those of GPOS. Each value is a maximum, of which any part may be used. */
  readonly maximums: readonly Lookup<AdjustmentSubtable | AttachmentSubtable>[];
}

/** A level stands alone: it does not add to those before it. */
export interface JstfPriority {
  readonly shrinkage: JstfSuggestion;
  readonly extension: JstfSuggestion;
}

export interface JstfScript {
  /** Glyphs that may be inserted to make a line longer, such as Arabic's kashidas. */
  readonly extenderGlyphs: readonly number[];
  /** The least harmful comes first. */
  readonly defaultPriorities: readonly JstfPriority[];
  /** By language system tag. */
  readonly languagePriorities: ReadonlyMap<string, readonly JstfPriority[]>;
}

/** JSTF, by script tag. */
export type JstfTable = ReadonlyMap<string, JstfScript>;

function decodeMaximums(reader: TableReader, list: number): JstfSuggestion["maximums"] {
  return decodeLookupList(reader, list, directPositionings());
}

/** Five offsets from `first` on, which count from `priority`. */
function suggestionAt(reader: TableReader, priority: number, first: number): JstfSuggestion {
  const indices = (field: number): number[] => reader.child(priority, first + field, countedNumbers) ?? [];
  return {
    enabledSubstitutions: indices(0),
    disabledSubstitutions: indices(2),
    enabledPositionings: indices(4),
    disabledPositionings: indices(6),
    maximums: reader.child(priority, first + 8, decodeMaximums) ?? [],
  };
}

function decodePriority(reader: TableReader, table: number): JstfPriority {
  reader.spend(10 * Cost.Offset);
  return { shrinkage: suggestionAt(reader, table, table), extension: suggestionAt(reader, table, table + 10) };
}

function decodePriorities(reader: TableReader, table: number): JstfPriority[] {
  return present(reader.children(table, table, decodePriority));
}

function decodeScript(reader: TableReader, table: number): JstfScript {
  return {
    extenderGlyphs: reader.child(table, table, countedNumbers) ?? [],
    defaultPriorities: reader.child(table, table + 2, decodePriorities) ?? [],
    languagePriorities: byTag(reader, table + 4, 6, (field) => reader.child(table, field, decodePriorities)),
  };
}

/** The font's JSTF table; `undefined` if it has none. */
export function readJstf(font: ShapingFont): JstfTable | undefined {
  const reader = openTable(font.face, "JSTF");
  return reader && byTag(reader, 4, 6, (field) => reader.child(0, field, decodeScript));
}
