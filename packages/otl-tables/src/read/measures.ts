// Values of GDEF and BASE at a font's size and variation.

import { coverageIndex, type Direction, follow32, isHorizontal, LimitError, uint16 } from "@x/buffer";
import { withinSteps } from "@x/buffer/internal";
import { type Font, glyfPoints, itemDelta } from "@x/font/internal";
import { checkDirection, checkGlyph, fullTag } from "./arguments.ts";
import { type BaseCoordinate, type BaseScript, readBase } from "./baselines.ts";
import type { Device, VariationIndex } from "./devices.ts";
import { type CaretValue, decodeLigatureGlyph } from "./glyph-definitions.ts";
import { openTable } from "./table-reader.ts";

/** The minor version that added a table's item variation store, and the header field with its offset. */
const VARIATION_STORES = { GDEF: [3, 14], BASE: [1, 8] };

const MAXIMUM_DELTA_SETS = 1024;

type StoreTable = keyof typeof VARIATION_STORES;
type Axis = "x" | "y";
type DeltaSet = Pick<VariationIndex, "outer" | "inner">;

const scale = (font: Font, value: number, axis: Axis): number =>
  axis === "x" ? font.scaleX(value) : font.scaleY(value);
const scaleFraction = (font: Font, value: number, axis: Axis): number =>
  axis === "x" ? font.scaleFractionX(value) : font.scaleFractionY(value);

/** A delta set's value at the font's variation, in font units. */
function variationDelta(font: Font, table: StoreTable, outer: number, inner: number): number {
  const bytes = font.face.table(table);
  const [minorVersion, field] = VARIATION_STORES[table];
  if (!bytes || uint16(bytes, 2) < minorVersion) return 0;
  return itemDelta(bytes, follow32(bytes, 0, field), outer, inner, font.coordinates);
}

/** Remembers the values of GDEF's delta sets. One set may take long to add up, so a call may use only so many. */
export function boundedDeltas(font: Font): (set: DeltaSet) => number {
  const known = new Map<number, number>();
  return ({ outer, inner }) => {
    const key = (outer << 16) | inner;
    const value = known.get(key) ?? variationDelta(font, "GDEF", outer, inner);
    if (known.set(key, value).size <= MAXIMUM_DELTA_SETS) return value;
    throw new LimitError(`The font passes the limit of ${MAXIMUM_DELTA_SETS} delta sets for one answer`);
  };
}

/**
 * What a device or variation index table adds to a value at the font's `ppem` and variation, in output units.
 * `table` is the one whose item variation store is meant: GDEF for a value in GPOS or GDEF.
 */
export function deviceDelta(font: Font, device: Device, axis: Axis, table: StoreTable = "GDEF"): number {
  if (axis !== "x" && axis !== "y") throw new RangeError('axis must be "x" or "y"');
  if (device.kind === "variationIndex") {
    return scaleFraction(font, variationDelta(font, table, device.outer, device.inner), axis);
  }
  const [ppem, em] = axis === "x" ? [font.xPpem, font.xScale] : [font.yPpem, font.yScale];
  const pixels = device.deltas[ppem - device.startSize] ?? 0;
  return ppem && ((pixels * em) / ppem) | 0;
}

function caretValues(font: Font, glyph: number): CaretValue[] {
  const reader = openTable(font.face, "GDEF");
  const list = reader?.follow(0, 8);
  if (!reader || !list) return [];
  const index = coverageIndex(reader.bytes, reader.follow(list, list), glyph);
  if (index < 0 || index >= reader.uint16(list + 2)) return [];
  return reader.child(list, list + 4 + 2 * index, decodeLigatureGlyph) ?? [];
}

/**
 * Where carets may stand inside a ligature, in output units and in the font's order: x coordinates for a horizontal
 * direction, and y coordinates for a vertical one. A contour point that the glyph does not have gives 0.
 */
export function ligatureCarets(font: Font, glyph: number, direction: Direction = "ltr"): number[] {
  checkGlyph(glyph);
  checkDirection(direction);
  const axis = isHorizontal(direction) ? "x" : "y";
  const carets = caretValues(font, glyph);
  const points = carets.some((caret) => "point" in caret) ? glyfPoints(font, glyph) : undefined;
  const deltaOf = boundedDeltas(font);
  const placeOf = (caret: CaretValue): number => {
    if ("point" in caret) {
      const point = points?.[caret.point];
      return point ? scaleFraction(font, point[axis], axis) - (axis === "y" ? font.verticalOriginY(glyph) : 0) : 0;
    }
    const { coordinate, device } = caret;
    const place = scale(font, coordinate, axis);
    if (device?.kind === "variationIndex") return place + scaleFraction(font, deltaOf(device), axis);
    return device ? place + deviceDelta(font, device, axis) : place;
  };
  return withinSteps(() => carets.map(placeOf));
}

/** Tags are OpenType's. */
export interface BaselineOptions {
  /** BASE's `DFLT` script serves if this is left out, or if the font lacks it. */
  script?: string;
  /** The default is `ltr`. */
  direction?: Direction;
}

export interface LineExtentOptions extends BaselineOptions {
  language?: string;
  feature?: string;
}

/** The script's record, and a function that measures its coordinates, which lie across the line. */
function baseScriptFor(
  font: Font,
  { script = "DFLT", direction = "ltr" }: BaselineOptions,
): [BaseScript | undefined, (coordinate?: BaseCoordinate) => number | undefined] {
  checkDirection(direction);
  const tag = fullTag("script", script);
  const scripts = readBase(font)?.[isHorizontal(direction) ? "horizontal" : "vertical"];
  const axis = isHorizontal(direction) ? "y" : "x";
  return [
    scripts?.get(tag) ?? scripts?.get("DFLT"),
    (value) =>
      value && scale(font, value.coordinate, axis) + (value.device ? deviceDelta(font, value.device, axis, "BASE") : 0),
  ];
}

/** Where a baseline such as `romn`, `ideo` or `hang` lies, in output units; `undefined` if BASE does not say. */
export function baseline(font: Font, tag: string, options: BaselineOptions = {}): number | undefined {
  const key = fullTag("tag", tag);
  const [script, across] = baseScriptFor(font, options);
  return across(script?.baselines.get(key));
}

/** How far a script's glyphs reach across the line, in output units. A side that BASE does not state is `undefined`. */
export function lineExtent(
  font: Font,
  options: LineExtentOptions = {},
): { min: number | undefined; max: number | undefined } {
  const language = fullTag("language", options.language ?? "dflt");
  const feature = options.feature === undefined ? "" : fullTag("feature", options.feature);
  const [script, across] = baseScriptFor(font, options);
  const extent = script?.languageExtents.get(language) ?? script?.defaultExtent;
  const featureExtent = extent?.features.get(feature);
  return { min: across(featureExtent?.min ?? extent?.min), max: across(featureExtent?.max ?? extent?.max) };
}
