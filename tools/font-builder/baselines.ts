import { counted, type Data, offset16, offset32 } from "./binary.ts";
import { byTag, offsetList } from "./layout-common.ts";

/** A plain coordinate is format 1, one with a glyph's contour point format 2, and one with a device format 3. */
export type BaseCoordinateDescription =
  number | { coordinate: number; glyph: number; point: number } | { coordinate: number; device?: Data };

export interface ExtentDescription {
  min?: BaseCoordinateDescription;
  max?: BaseCoordinateDescription;
  features?: Record<string, Omit<ExtentDescription, "features">>;
}

export interface BaseScriptDescription {
  /** By baseline tag. The first is the script's default baseline. */
  baselines?: Record<string, BaseCoordinateDescription>;
  extent?: ExtentDescription;
  languages?: Record<string, ExtentDescription>;
}

/** By script tag. */
export type BaseAxisDescription = Record<string, BaseScriptDescription>;

function coordinateTable(value?: BaseCoordinateDescription): Data | undefined {
  if (typeof value !== "object") return value === undefined ? value : [1, value];
  const { coordinate } = value;
  return "point" in value ? [2, coordinate, value.glyph, value.point] : [3, coordinate, offset16(value.device)];
}

function extentOffset(extent?: ExtentDescription): Data {
  const limits = ({ min, max }: ExtentDescription): Data => [min, max].map(coordinateTable).map(offset16);
  const features = byTag(extent?.features ?? {}).map(([tag, feature]) => [tag, limits(feature)]);
  return offset16(extent && [limits(extent), counted(features)]);
}

function baseScript({ baselines, extent, languages = {} }: BaseScriptDescription, tags: string[]): Data {
  const values = baselines && [
    tags.indexOf(Object.keys(baselines)[0]),
    offsetList(tags.map((tag) => coordinateTable(baselines[tag]))),
  ];
  const records = byTag(languages).map(([tag, language]) => [tag, extentOffset(language)]);
  return [offset16(values), extentOffset(extent), counted(records)];
}

function axisOffset(axis?: BaseAxisDescription): Data {
  if (!axis) return offset16();
  const tags = [...new Set(Object.values(axis).flatMap(({ baselines = {} }) => Object.keys(baselines)))].sort();
  const scripts = byTag(axis).map(([tag, script]) => [tag, offset16(baseScript(script, tags))]);
  return offset16([offset16(tags.length ? counted(tags) : undefined), offset16(counted(scripts))]);
}

/** A BASE table. `variationStore` is an ItemVariationStore. */
export function baseTable(description: {
  horizontal?: BaseAxisDescription;
  vertical?: BaseAxisDescription;
  variationStore?: Data;
}): Data {
  const { horizontal, vertical, variationStore } = description;
  const store = variationStore ? offset32(variationStore) : [];
  return [1, variationStore ? 1 : 0, axisOffset(horizontal), axisOffset(vertical), store];
}
