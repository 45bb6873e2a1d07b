import { FontError, fittingCount, int16, readTag, uint16, uint32 } from "@x/buffer";
import type { Budget } from "../limits.ts";
import { glyphOutline } from "../outline.ts";
import { bitmap, clipped, type GlyphStyle, layered, type Paint } from "../paint.ts";
import { jpegSize, pngSize } from "./image-size.ts";
import { copyOf, type Strike, strikesBySize } from "./strikes.ts";

const DRAW_OUTLINES = 2;
const RECORD_HEADER = 8;
/** A chain of duplicates that is longer than this is taken for a cycle. */
const MOST_DUPLICATES = 16;

/** A glyph's record: its origin, its type and its file. `undefined` if the strike has none. */
function findRecord(sbix: Uint8Array, strike: number, glyph: number, depth = 0): Uint8Array | "damaged" | undefined {
  const [start, end] = [4, 8].map((field) => strike + uint32(sbix, strike + field + 4 * glyph));
  if (start === end) return undefined;
  if (end < start + RECORD_HEADER || end > sbix.length || depth > MOST_DUPLICATES) return "damaged";
  const record = sbix.subarray(start, end);
  return readTag(record, 4) === "dupe" ? findRecord(sbix, strike, uint16(record, RECORD_HEADER), depth + 1) : record;
}

function paintOf(
  style: GlyphStyle,
  glyph: number,
  record: Uint8Array,
  ppem: number,
  budget: Budget,
): Paint | "damaged" {
  const { font, color } = style;
  const type = readTag(record, 4);
  if (type !== "png " && type !== "jpg ") {
    throw new FontError(`Glyph ${glyph} is an sbix image of type ${JSON.stringify(type)}, which cannot be drawn`);
  }
  const format = type === "png " ? "png" : "jpeg";
  const file = record.subarray(RECORD_HEADER);
  const [width, height] = (format === "png" ? pngSize(file) : jpegSize(file)) ?? [0, 0];
  if (!width || !height) return "damaged";
  // A glyph that has contours measures its image's origin from their lower left corner.
  const outline = glyphOutline(font, glyph, budget);
  const { xMin, yMin } = outline.points.length ? outline.bounds : { xMin: 0, yMin: 0 };
  const unit = font.unitsPerEm / ppem;
  const [left, bottom] = [xMin + int16(record, 0) * unit, yMin + int16(record, 2) * unit];
  const image = bitmap(format, copyOf(file, budget), [
    width * unit,
    0,
    0,
    -height * unit,
    left,
    bottom + height * unit,
  ]);
  const hasOutline = uint16(font.face.table("sbix") as Uint8Array, 2) & DRAW_OUTLINES;
  return hasOutline ? layered([image, clipped(outline, { kind: "solid", color })]) : image;
}

export function sbixGlyph(style: GlyphStyle, glyph: number, budget: Budget): Paint | "damaged" | undefined {
  const sbix = style.font.face.table("sbix");
  if (!sbix) return undefined;
  const strikeAt = (index: number): Strike => {
    const address = uint32(sbix, 8 + 4 * index);
    return { address, ppem: uint16(sbix, address) };
  };
  for (const { address, ppem } of strikesBySize(
    style.size,
    fittingCount(sbix, 8, uint32(sbix, 4), 4),
    strikeAt,
    budget,
  )) {
    const record = findRecord(sbix, address, glyph);
    if (record) return record === "damaged" ? record : paintOf(style, glyph, record, ppem, budget);
  }
  return undefined;
}
