// Entries of the `glyf` table.
import { int16, uint16 } from "@x/buffer";
import type { Font } from "@x/core";
import { ComponentFlag, glyphEntry, glyphPoints } from "@x/font/internal";
import { Writer } from "@x/woff/internal";
import { type Box, boxAround, type PlacedGlyph, pointBox } from "./codes.ts";

enum PointFlag {
  XShort = 2,
  YShort = 4,
  Repeat = 8,
  XSame = 0x10,
  YSame = 0x20,
}

/** A composite beyond these is decoded, so that the limits on outlines apply. */
enum Ordinary {
  Depth = 3,
  Components = 6,
  Points = 1024,
}

const HEADER_SIZE = 10;
const COMPOSITE = -1;

interface Counts {
  readonly pointCount: number;
  readonly contourCount: number;
}

export interface TrueTypeGlyph extends Counts {
  /** Empty for a glyph without ink. */
  readonly entry: Uint8Array;
  readonly leftSideBearing: number;
}

const glyphsOfFonts = /* @__PURE__ */ new WeakMap<Font, Map<number, TrueTypeGlyph>>();

type Points = NonNullable<ReturnType<typeof glyphPoints>>;

/** Whether a variation or a synthetic style has changed the outlines. */
export function isVaried(font: Font): boolean {
  return font.isSynthetic || font.coordinates.some((coordinate) => coordinate !== 0);
}

export function boxOf(entry: Uint8Array): Box {
  return [int16(entry, 2), int16(entry, 4), int16(entry, 6), int16(entry, 8)];
}

export function words(values: readonly number[]): Uint8Array {
  const output = new Writer(2 * values.length);
  for (const value of values) output.uint16(value);
  return output.bytes;
}

function simpleEntry(points: Points): Uint8Array {
  const xs = points.map(({ x }) => Math.round(x));
  const ys = points.map(({ y }) => Math.round(y));
  const ends = points.flatMap(({ endsContour }, index) => (endsContour ? [index] : []));
  const box = boxAround(xs.map((x, index) => pointBox(x, ys[index])));
  const output = new Writer();
  output.append(words([ends.length, ...box, ...ends, 0]));
  for (const { isOnCurve } of points) output.uint8(Number(isOnCurve));
  for (const axis of [xs, ys]) output.append(words(axis.map((value, index) => value - (axis[index - 1] ?? 0))));
  return output.bytes;
}

export function compositeEntry(components: readonly PlacedGlyph[], box: Box): Uint8Array {
  const flags = ComponentFlag.WordArguments | ComponentFlag.ArgumentsAreOffsets;
  const records = components.flatMap(({ glyph, x, y }, index) => {
    return [index < components.length - 1 ? flags | ComponentFlag.More : flags, glyph, x, y];
  });
  return words([COMPOSITE, ...box, ...records]);
}

/** Where each component's record starts; `undefined` if the entry ends inside one. */
function componentRecords(entry: Uint8Array): number[] | undefined {
  const records: number[] = [];
  let record = HEADER_SIZE;
  for (let flags: number = int16(entry, 0) < 0 ? ComponentFlag.More : 0; flags & ComponentFlag.More; ) {
    records.push(record);
    flags = uint16(entry, record);
    record += flags & ComponentFlag.WordArguments ? 8 : 6;
    if (flags & ComponentFlag.TwoByTwo) record += 8;
    else if (flags & ComponentFlag.XAndYScale) record += 4;
    else if (flags & ComponentFlag.Scale) record += 2;
  }
  return record <= entry.length ? records : undefined;
}

/** `undefined` if the entry is too short for the points that it states. */
function simpleCounts(entry: Uint8Array): Counts | undefined {
  const contourCount = int16(entry, 0);
  const instructions = HEADER_SIZE + 2 * contourCount;
  const pointCount = uint16(entry, instructions - 2) + 1;
  let at = instructions + 2 + uint16(entry, instructions);
  let coordinateBytes = 0;
  for (let left = pointCount; left > 0 && at <= entry.length; ) {
    const flag = entry[at++];
    const count = Math.min(left, flag & PointFlag.Repeat ? entry[at++] + 1 : 1);
    const xBytes = flag & PointFlag.XShort ? 1 : flag & PointFlag.XSame ? 0 : 2;
    const yBytes = flag & PointFlag.YShort ? 1 : flag & PointFlag.YSame ? 0 : 2;
    coordinateBytes += count * (xBytes + yBytes);
    left -= count;
  }
  return at + coordinateBytes <= entry.length ? { pointCount, contourCount } : undefined;
}

/** Those of a sound glyph of an ordinary size, without decoding its points; else `undefined`. */
function statedCounts(font: Font, glyph: number, depth = 0): Counts | undefined {
  const entry = glyphEntry(font.face, glyph);
  if (!entry || int16(entry, 0) === 0) return { pointCount: 0, contourCount: 0 };
  if (int16(entry, 0) > 0) return simpleCounts(entry);
  const records = componentRecords(entry);
  if (!records || records.length > Ordinary.Components || depth === Ordinary.Depth) return undefined;
  let [pointCount, contourCount] = [0, 0];
  for (const record of records) {
    const part = statedCounts(font, uint16(entry, record + 2), depth + 1);
    if (!part || part.pointCount > Ordinary.Points) return undefined;
    pointCount += part.pointCount;
    contourCount += part.contourCount;
  }
  return { pointCount, contourCount };
}

/** The font's own entry, with its instructions; or, at a variation, a new one. A damaged glyph has none. */
function readGlyph(font: Font, glyph: number): TrueTypeGlyph {
  const stated = isVaried(font) ? undefined : statedCounts(font, glyph);
  const points = stated ? [] : (glyphPoints(font, glyph) ?? []);
  const counts = stated ?? {
    pointCount: points.length,
    contourCount: points.filter(({ endsContour }) => endsContour).length,
  };
  const entry = isVaried(font) ? simpleEntry(points) : glyphEntry(font.face, glyph);
  if (!entry || counts.pointCount === 0) return { entry: new Uint8Array(0), leftSideBearing: 0, ...counts };
  const { horizontal } = font.face;
  const isStated = !isVaried(font) && glyph < horizontal.count;
  return { entry, leftSideBearing: isStated ? horizontal.bearing(glyph) : int16(entry, 2), ...counts };
}

/** Each glyph is read once, though it is checked when it is first drawn and may be part of many codes. */
export function trueTypeGlyph(font: Font, glyph: number): TrueTypeGlyph {
  const known = glyphsOfFonts.get(font) ?? new Map<number, TrueTypeGlyph>();
  const found = known.get(glyph) ?? readGlyph(font, glyph);
  glyphsOfFonts.set(font, known.set(glyph, found));
  return found;
}

/** A copy of an entry whose components, if it has any, have their numbers in the subset. */
export function renumberComponents(entry: Uint8Array, numberOf: (glyph: number) => number): Uint8Array {
  const copy = entry.slice();
  for (const record of componentRecords(entry) ?? [])
    copy.set(words([numberOf(uint16(entry, record + 2))]), record + 2);
  return copy;
}
