import type { ShapingFont } from "@x/buffer";
import { type Device, decodeDevice } from "./devices.ts";
import { byTag, Cost, openTable, type TableReader } from "./table-reader.ts";

/** In font units. */
export interface BaseCoordinate {
  readonly coordinate: number;
  /** The glyph and contour point that a hinting rasterizer takes the place from. */
  readonly glyph?: number;
  readonly point?: number;
  readonly device?: Device;
}

export interface BaseExtent {
  readonly min: BaseCoordinate | undefined;
  readonly max: BaseCoordinate | undefined;
}

export interface MinMax extends BaseExtent {
  /** By tag: the extents of text that has a feature on. */
  readonly features: ReadonlyMap<string, BaseExtent>;
}

export interface BaseScript {
  /** The tag of the baseline that the script sits on. */
  readonly defaultBaseline: string | undefined;
  /** By baseline tag. */
  readonly baselines: ReadonlyMap<string, BaseCoordinate>;
  readonly defaultExtent: MinMax | undefined;
  /** By language system tag. */
  readonly languageExtents: ReadonlyMap<string, MinMax>;
}

/** BASE. Each axis is keyed by script tag, and is empty if the font lacks it. */
export interface BaselineTable {
  readonly horizontal: ReadonlyMap<string, BaseScript>;
  readonly vertical: ReadonlyMap<string, BaseScript>;
}

function decodeCoordinate(reader: TableReader, table: number): BaseCoordinate | undefined {
  const format = reader.uint16(table);
  const coordinate = reader.int16(table + 2);
  if (format === 1) return { coordinate };
  if (format === 2) return { coordinate, glyph: reader.uint16(table + 4), point: reader.uint16(table + 6) };
  return format === 3 ? { coordinate, device: reader.child(table, table + 4, decodeDevice) } : undefined;
}

function decodeMinMax(reader: TableReader, table: number): MinMax {
  const extentAt = (field: number): BaseExtent => ({
    min: reader.child(table, field, decodeCoordinate),
    max: reader.child(table, field + 2, decodeCoordinate),
  });
  return { ...extentAt(table), features: byTag(reader, table + 4, 8, extentAt) };
}

function baseScript(reader: TableReader, script: number, tags: string[]): BaseScript {
  const values = reader.follow(script, script);
  const coordinates = values ? reader.children(values, values + 2, decodeCoordinate).slice(0, tags.length) : [];
  reader.spend(coordinates.length * Cost.Record);
  return {
    defaultBaseline: values ? tags[reader.uint16(values)] : undefined,
    baselines: new Map(coordinates.flatMap((value, index) => (value ? [[tags[index], value]] : []))),
    defaultExtent: reader.child(script, script + 2, decodeMinMax),
    languageExtents: byTag(reader, script + 4, 6, (field) => reader.child(script, field, decodeMinMax)),
  };
}

function decodeAxis(reader: TableReader, axis: number): Map<string, BaseScript> {
  const tags = reader.child(axis, axis, (_, list) => reader.counted(list, 4, (address) => reader.tag(address))) ?? [];
  const decodeScript = (_: TableReader, script: number): BaseScript => baseScript(reader, script, tags);
  const list = reader.follow(axis, axis + 2);
  return list ? byTag(reader, list, 6, (field) => reader.child(list, field, decodeScript)) : new Map();
}

/** The font's BASE table; `undefined` if it has none. */
export function readBase(font: ShapingFont): BaselineTable | undefined {
  const reader = openTable(font.face, "BASE");
  if (!reader) return undefined;
  const [horizontal, vertical] = [4, 6].map((field) => reader.child(0, field, decodeAxis) ?? new Map());
  return { horizontal, vertical };
}
