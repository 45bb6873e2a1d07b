import type { ShapingFont } from "@x/buffer";
import { type Device, decodeDevice } from "./devices.ts";
import { type ClassDefinition, type Coverage, classesAt, decodeCoverage, mapCovered } from "./glyph-sets.ts";
import { countedNumbers, type Decoder, openTable, present, type TableReader } from "./table-reader.ts";

export type GlyphClass = "base" | "ligature" | "mark" | "component";

/** A place in font units, or the number of the contour point that gives it. */
export type CaretValue = { readonly coordinate: number; readonly device?: Device } | { readonly point: number };

/** GDEF. Each map is keyed by glyph. */
export interface GlyphDefinitions {
  readonly glyphClasses: ReadonlyMap<number, GlyphClass>;
  /** The numbers of the contour points that anchors use. */
  readonly attachmentPoints: ReadonlyMap<number, readonly number[]>;
  readonly ligatureCarets: ReadonlyMap<number, readonly CaretValue[]>;
  readonly markAttachmentClasses: ClassDefinition;
  readonly markGlyphSets: readonly Coverage[];
}

const GLYPH_CLASSES: readonly GlyphClass[] = ["base", "ligature", "mark", "component"];

function decodeCaret(reader: TableReader, caret: number): CaretValue | undefined {
  const format = reader.uint16(caret);
  const coordinate = reader.int16(caret + 2);
  if (format === 1) return { coordinate };
  if (format === 2) return { point: reader.uint16(caret + 2) };
  return format === 3 ? { coordinate, device: reader.child(caret, caret + 4, decodeDevice) } : undefined;
}

export function decodeLigatureGlyph(reader: TableReader, table: number): CaretValue[] {
  return present(reader.children(table, table, decodeCaret));
}

/** An AttachList or LigCaretList, whose offset is at `field`. */
function glyphList<Value>(reader: TableReader, field: number, decoder: Decoder<Value>): Map<number, Value> {
  const list = reader.follow(0, field);
  if (!list) return new Map();
  const values = reader.children(list, list + 2, decoder);
  return mapCovered(reader, list, list, (index) => values[index]);
}

function decodeMarkGlyphSets(reader: TableReader, table: number): Coverage[] {
  if (reader.uint16(table) !== 1) return [];
  return reader.counted(table + 2, 4, (field) => reader.decode(reader.follow32(table, field), decodeCoverage) ?? []);
}

/** The font's GDEF table; `undefined` if it has none. */
export function readGdef(font: ShapingFont): GlyphDefinitions | undefined {
  const reader = openTable(font.face, "GDEF");
  if (!reader) return undefined;
  const classes = [...classesAt(reader, 0, 4)].filter(([, value]) => value <= GLYPH_CLASSES.length);
  return {
    glyphClasses: new Map(classes.map(([glyph, value]) => [glyph, GLYPH_CLASSES[value - 1]])),
    attachmentPoints: glyphList(reader, 6, countedNumbers),
    ligatureCarets: glyphList(reader, 8, decodeLigatureGlyph),
    markAttachmentClasses: classesAt(reader, 0, 10),
    markGlyphSets: (reader.uint16(2) >= 2 && reader.child(0, 12, decodeMarkGlyphSets)) || [],
  };
}
