import { bytes, type Data, f2dot14, fixed, hexBytes, offset24, offset32, uint32 } from "./binary.ts";

/** Each colour is rrggbbaa in hexadecimal. */
export function cpalTable(...palettes: string[][]): Data {
  const records = palettes.flat().map((color) => {
    const [red, green, blue, alpha] = hexBytes(color);
    return bytes(blue, green, red, alpha);
  });
  const size = palettes[0].length;
  return [0, size, palettes.length, records.length, offset32(records), palettes.map((_, index) => index * size)];
}

/** In all that follows, `firstDelta` chooses the variable form, and is the index of its first field's delta. */
function variable(firstDelta: number | undefined): Data {
  return firstDelta === undefined ? [] : uint32(firstDelta);
}

function paintFormat(format: number, firstDelta: number | undefined): Data {
  return bytes(firstDelta === undefined ? format : format + 1);
}

export function paintLayers(first: number, count: number): Data {
  return [bytes(1, count), uint32(first)];
}

export function paintSolid(entry: number, opacity = 1, firstDelta?: number): Data {
  return [paintFormat(2, firstDelta), entry, f2dot14(opacity), variable(firstDelta)];
}

export interface ColorLineDescription {
  stops: [offset: number, entry: number, opacity?: number, firstDelta?: number][];
  extend?: "pad" | "repeat" | "reflect";
}

const NO_VARIATION = 0xffffffff;

function gradient(format: number, line: ColorLineDescription, fields: number[], firstDelta: number | undefined): Data {
  const stops = line.stops.map(([offset, entry, opacity = 1, stopDelta = NO_VARIATION]) => [
    [f2dot14(offset), entry, f2dot14(opacity)],
    firstDelta === undefined ? [] : uint32(stopDelta),
  ]);
  const colorLine = [bytes(["pad", "repeat", "reflect"].indexOf(line.extend ?? "pad")), stops.length, stops];
  return [paintFormat(format, firstDelta), offset24(colorLine), fields, variable(firstDelta)];
}

/** `points` is x0, y0, x1, y1, x2, y2. */
export function paintLinear(line: ColorLineDescription, points: number[], firstDelta?: number): Data {
  return gradient(4, line, points, firstDelta);
}

/** `circles` is x0, y0, radius0, x1, y1, radius1. */
export function paintRadial(line: ColorLineDescription, circles: number[], firstDelta?: number): Data {
  return gradient(6, line, circles, firstDelta);
}

/** The angles are in degrees. */
export function paintSweep(line: ColorLineDescription, [x, y, ...angles]: number[], firstDelta?: number): Data {
  return gradient(8, line, [x, y, ...angles.map((angle) => f2dot14(angle / 180 - 1))], firstDelta);
}

export function paintGlyph(glyph: number, paint: Data): Data {
  return [bytes(10), offset24(paint), glyph];
}

export function paintColorGlyph(glyph: number): Data {
  return [bytes(11), glyph];
}

export function paintMatrix(matrix: number[], paint: Data, firstDelta?: number): Data {
  return [paintFormat(12, firstDelta), offset24(paint), offset24([matrix.map(fixed), variable(firstDelta)])];
}

/** The even formats 14 to 30, with their fields as they are stored. */
export function paintTransform(format: number, fields: number[], paint: Data, firstDelta?: number): Data {
  return [paintFormat(format, firstDelta), offset24(paint), fields, variable(firstDelta)];
}

export function paintComposite(mode: number, source: Data, backdrop: Data): Data {
  return [bytes(32), offset24(source), bytes(mode), offset24(backdrop)];
}

export interface ColrDescription {
  /** Version 0 colour glyphs. */
  layered?: Record<number, [glyph: number, entry: number][]>;
  /** Version 1 colour glyphs. */
  paints?: Record<number, Data>;
  /** What `paintLayers` refers to. */
  layers?: Data[];
  clips?: Record<number, [xMin: number, yMin: number, xMax: number, yMax: number, firstDelta?: number]>;
  indexMap?: Data;
  store?: Data;
}

export function colrTable({ layered = {}, paints, layers, clips, indexMap, store }: ColrDescription): Data {
  const list = <T>(items: Record<number, T>, record: (glyph: number, item: T) => Data): Data[] =>
    Object.entries(items).map(([glyph, item]) => record(Number(glyph), item));
  const withCount = (records: Data[]): Data => [uint32(records.length), records];
  const layerRecords: Data[] = [];
  const baseGlyphs = list(layered, (glyph, own) => [glyph, layerRecords.push(...own) - own.length, own.length]);
  const offsets = [baseGlyphs, layerRecords].map((records) => offset32(records.length ? records : undefined));
  const header = [paints ? 1 : 0, baseGlyphs.length, offsets, layerRecords.length];
  if (!paints) return header;
  const clipRecords = list(clips ?? {}, (glyph, [xMin, yMin, xMax, yMax, firstDelta]) => {
    return [glyph, glyph, offset24([paintFormat(1, firstDelta), xMin, yMin, xMax, yMax, variable(firstDelta)])];
  });
  const baseGlyphList = withCount(list(paints, (glyph, paint) => [glyph, offset32(paint)]));
  const layerList = layers && withCount(layers.map(offset32));
  return [
    header,
    [baseGlyphList, layerList, clips && [bytes(1), withCount(clipRecords)], indexMap, store].map(offset32),
  ];
}

export interface SvgDocumentRecord {
  glyphs: [first: number, last: number];
  /** Markup, or the bytes that are stored. */
  document: string | Uint8Array;
}

export function svgTable(...records: SvgDocumentRecord[]): Data {
  const list = records.map(({ glyphs, document }) => {
    const stored = typeof document === "string" ? new TextEncoder().encode(document) : document;
    return [glyphs, offset32(stored), uint32(stored.length)];
  });
  return [0, offset32([records.length, list]), uint32(0)];
}
