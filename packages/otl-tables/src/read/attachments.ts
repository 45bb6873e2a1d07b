// GPOS types 3 to 6.
import { type Device, decodeDevice } from "./devices.ts";
import { byCoverage, mapCovered } from "./glyph-sets.ts";
import { Cost, type TableReader } from "./table-reader.ts";

/** In font units. */
export interface Anchor {
  readonly x: number;
  readonly y: number;
  /** The contour point that a hinting rasterizer takes the place from. */
  readonly point?: number;
  readonly xDevice?: Device;
  readonly yDevice?: Device;
}

export interface MarkRecord {
  readonly markClass: number;
  readonly anchor: Anchor | undefined;
}

/** By mark class; `undefined` for a null offset. */
export type ClassAnchors = readonly (Anchor | undefined)[];

export type AttachmentSubtable =
  | {
      readonly kind: "cursive";
      readonly anchors: ReadonlyMap<number, { readonly entry: Anchor | undefined; readonly exit: Anchor | undefined }>;
    }
  | {
      readonly kind: "markToBase" | "markToMark";
      readonly marks: ReadonlyMap<number, MarkRecord>;
      /** The glyphs that the marks attach to. */
      readonly bases: ReadonlyMap<number, ClassAnchors>;
    }
  | {
      readonly kind: "markToLigature";
      readonly marks: ReadonlyMap<number, MarkRecord>;
      /** For each ligature, the anchors of each component. */
      readonly ligatures: ReadonlyMap<number, readonly ClassAnchors[]>;
    };

function decodeAnchor(reader: TableReader, anchor: number): Anchor | undefined {
  const [format, x, y] = [0, 2, 4].map((field) => reader.int16(anchor + field));
  if (format === 1) return { x, y };
  if (format === 2) return { x, y, point: reader.uint16(anchor + 6) };
  if (format !== 3) return undefined;
  const [xDevice, yDevice] = [6, 8].map((field) => reader.child(anchor, anchor + field, decodeDevice));
  return { x, y, xDevice, yDevice };
}

export function decodeCursive(reader: TableReader, subtable: number): AttachmentSubtable {
  const records = reader.counted(subtable + 4, 4, (record) => ({
    entry: reader.child(subtable, record, decodeAnchor),
    exit: reader.child(subtable, record + 2, decodeAnchor),
  }));
  return { kind: "cursive", anchors: byCoverage(reader, subtable, records) };
}

function decodeMarkArray(reader: TableReader, array: number): MarkRecord[] {
  return reader.counted(array, 4, (record) => ({
    markClass: reader.uint16(record),
    anchor: reader.child(array, record + 2, decodeAnchor),
  }));
}

function marksOf(reader: TableReader, subtable: number): Map<number, MarkRecord> {
  return byCoverage(reader, subtable, reader.child(subtable, subtable + 8, decodeMarkArray) ?? []);
}

/** Rows with an anchor for each of the subtable's mark classes. */
function anchorRows(reader: TableReader, subtable: number, matrix: number): ClassAnchors[] {
  const classCount = reader.uint16(subtable + 6);
  const anchor = (field: number): Anchor | undefined => reader.child(matrix, field, decodeAnchor);
  return reader.counted(matrix, 2 * classCount, (row) => reader.array(row, classCount, 2, anchor, Cost.Offset));
}

/** Pairs the second Coverage table's glyphs with the rows of the array that belongs to it. */
function targetsOf<Row>(
  reader: TableReader,
  subtable: number,
  rowsOf: (array: number) => (Row | undefined)[],
): Map<number, Row> {
  const array = reader.follow(subtable, subtable + 10);
  const rows = array ? rowsOf(array) : [];
  return mapCovered(reader, subtable, subtable + 4, (index) => rows[index]);
}

export function markAttachmentDecoder(kind: "markToBase" | "markToMark") {
  return (reader: TableReader, subtable: number): AttachmentSubtable => ({
    kind,
    marks: marksOf(reader, subtable),
    bases: targetsOf(reader, subtable, (array) => anchorRows(reader, subtable, array)),
  });
}

export function decodeMarkToLigature(reader: TableReader, subtable: number): AttachmentSubtable {
  const ligatures = targetsOf(reader, subtable, (array) =>
    reader.children(array, array, (_, matrix) => anchorRows(reader, subtable, matrix)),
  );
  return { kind: "markToLigature", marks: marksOf(reader, subtable), ligatures };
}
