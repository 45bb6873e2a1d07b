import { counted, type Data, offset16, offset32 } from "./binary.ts";
import { classOffset, coverageTable, type GlyphClasses, keysOffset, offsetList } from "./layout-common.ts";

/** A plain coordinate is format 1, a contour point format 2, and a coordinate with a device format 3. */
export type CaretDescription = number | { point: number } | { coordinate: number; device?: Data };

export interface GlyphDefinitionsDescription {
  /** The four glyph classes. With none of them, the table has no Glyph Class Definition. */
  bases?: number[];
  ligatures?: number[];
  marks?: number[];
  components?: number[];
  attachmentPoints?: Record<number, number[]>;
  carets?: Record<number, CaretDescription[]>;
  markAttachmentClasses?: GlyphClasses;
  markSets?: number[][];
  /** An ItemVariationStore. */
  variationStore?: Data;
}

function caretValue(caret: CaretDescription): Data {
  if (typeof caret === "number") return [1, caret];
  return "point" in caret ? [2, caret.point] : [3, caret.coordinate, offset16(caret.device)];
}

function glyphList<Value>(record: Record<number, Value> | undefined, table: (value: Value) => Data): Data {
  return offset16(record && [keysOffset(record), offsetList(Object.values(record).map(table))]);
}

/** A GDEF table, of the lowest version that holds the description. */
export function gdefTable(description: GlyphDefinitionsDescription): Data {
  const { bases, ligatures, marks, components, markSets, variationStore } = description;
  const classes = [bases, ligatures, marks, components].flatMap((glyphs = [], index) =>
    glyphs.map((glyph) => [glyph, index + 1]),
  );
  const minorVersion = variationStore ? 3 : markSets ? 2 : 0;
  return [
    [1, minorVersion],
    classOffset(classes.length ? Object.fromEntries(classes) : undefined),
    glyphList(description.attachmentPoints, counted),
    glyphList(description.carets, (carets) => offsetList(carets.map(caretValue))),
    classOffset(description.markAttachmentClasses),
    minorVersion ? offset16(markSets && [1, counted(markSets.map((set) => offset32(coverageTable(set))))]) : [],
    variationStore ? offset32(variationStore) : [],
  ];
}
