import { bytes, type Data, encode, f2dot14, uint32 } from "./binary.ts";

export type OutlinePoint = [x: number, y: number, kind?: "off"];

export function simpleGlyph(...contours: OutlinePoint[][]): Data {
  const points = contours.flat();
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const steps = (values: number[]): number[] => values.map((value, index) => value - (values[index - 1] ?? 0));
  return [
    [contours.length, Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)],
    contours.map((_, index) => contours.slice(0, index + 1).flat().length - 1),
    [0, bytes(...points.map(([, , kind]) => (kind ? 0 : 1))), steps(xs), steps(ys)],
  ];
}

export interface ComponentDescription {
  glyph: number;
  offset?: [x: number, y: number];
  /** Instead of an offset: a point of the glyph so far, and the component's point that is put on it. */
  anchors?: [number, number];
  /** One scale, a scale for each axis, or a two-by-two matrix. */
  scale?: number[];
  /** More flags, such as 0x200 for USE_MY_METRICS. */
  flags?: number;
}

/** Its header states an empty box. */
export function compositeGlyph(...components: ComponentDescription[]): Data {
  const records = components.map(({ glyph, offset = [0, 0], anchors, scale = [], flags = 0 }, index) => {
    const scaleFlag = [0, 8, 0x40, 0, 0x80][scale.length];
    const more = index + 1 < components.length ? 0x20 : 0;
    return [flags | (anchors ? 1 : 3) | scaleFlag | more, glyph, anchors ?? offset, scale.map(f2dot14)];
  });
  return [-1, 0, 0, 0, 0, records];
}

/** Where each item starts when they are laid end to end, and last where they end. */
export function runningOffsets(items: Uint8Array[], first = 0): number[] {
  const offsets = [first];
  for (const { length } of items) offsets.push(offsets[offsets.length - 1] + length);
  return offsets;
}

/** `glyf` and `loca`, with 32-bit offsets. An empty array is a glyph with no outline. */
export function glyfTables(glyphs: Data[]): { glyf: Data; loca: Data } {
  const entries = glyphs.map(encode);
  return { glyf: entries, loca: runningOffsets(entries).map(uint32) };
}
