// `ankr`, `feat`, `ltag` and `trak`.
import { aatLookup, type LookupFormat, offsetsOf } from "./aat-common.ts";
import { type Data, encode, fixed, uint32 } from "./binary.ts";
import { byGlyph } from "./layout-common.ts";

export interface FeatureNameDescription {
  selectors: number[];
  exclusive?: boolean;
  defaultIndex?: number;
}

export interface TrackDataDescription {
  /** In points, rising. */
  sizes: number[];
  /** Rising tracks, each with a value for every size. */
  tracks: [track: number, values: number[]][];
}

export function ankrTable(anchors: Record<number, [x: number, y: number][]>, format?: LookupFormat): Data {
  const glyphs = byGlyph(anchors);
  // Offset 0 leads to an empty list, for the glyphs that an array covers and the description does not.
  const lists = [uint32(0), ...glyphs.map(([, points]) => [uint32(points.length), points])];
  const offsets = offsetsOf(lists, 0);
  const lookup = aatLookup(Object.fromEntries(glyphs.map(([glyph], index) => [glyph, offsets[index + 1]])), { format });
  return [0, 0, uint32(12), uint32(12 + encode(lookup).length), lookup, lists];
}

/** By feature type. A type's name is 256 plus the type, and a setting's is 512 plus its selector. */
export function featTable(features: Record<number, FeatureNameDescription>): Data {
  const types = byGlyph(features);
  const settings = types.map(([, { selectors }]) => selectors.map((selector) => [selector, 512 + selector]));
  const offsets = offsetsOf(settings, 12 + 12 * types.length);
  const names = types.map(([type, { selectors, exclusive, defaultIndex }], index) => {
    const flags = (exclusive ? 0x8000 : 0) | (defaultIndex === undefined ? 0 : 0x4000 | defaultIndex);
    return [type, selectors.length, uint32(offsets[index]), flags, 256 + type];
  });
  return [fixed(1), types.length, 0, uint32(0), names, settings];
}

export function ltagTable(tags: string[]): Data {
  const strings = tags.map((tag) => new TextEncoder().encode(tag));
  const offsets = offsetsOf(strings, 12 + 4 * tags.length);
  return [
    uint32(1),
    uint32(0),
    uint32(tags.length),
    strings.map(({ length }, index) => [offsets[index], length]),
    strings,
  ];
}

function trackData({ sizes, tracks }: TrackDataDescription, start: number): Data {
  const sizeTable = start + 8 + 8 * tracks.length;
  const values = tracks.map(([, list]) => list);
  const offsets = offsetsOf(values, sizeTable + 4 * sizes.length);
  const entries = tracks.map(([track], index) => [fixed(track), 256, offsets[index]]);
  return [tracks.length, sizes.length, uint32(sizeTable), entries, sizes.map(fixed), values];
}

export function trakTable(horizontal?: TrackDataDescription, vertical?: TrackDataDescription): Data {
  const first = encode(horizontal ? trackData(horizontal, 12) : []);
  const second = 12 + first.length;
  return [
    fixed(1),
    0,
    horizontal ? 12 : 0,
    vertical ? second : 0,
    0,
    first,
    vertical ? trackData(vertical, second) : [],
  ];
}
