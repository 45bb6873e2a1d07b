import { int16, uint16 } from "@x/buffer";
import { Cursor } from "../file/cursor.ts";
import { NO_BYTES } from "../file/data.ts";
import { perFace } from "../file/per-face.ts";
import type { Instance, MeasuredFace } from "../instance.ts";
import { checkLimit, Limit } from "../limits.ts";
import { applyGlyphVariations, readOffset } from "../variations/gvar.ts";
import { DAMAGED_GLYPH, outlineBudget, type Point, point, type Spend } from "./outline.ts";

export enum Phantom {
  Left,
  Right,
  Top,
  Bottom,
}

enum PointFlag {
  OnCurve = 1,
  XShort = 2,
  YShort = 4,
  Repeat = 8,
  /** Shifts a "short" flag onto its axis's "same or positive" flag. */
  SameShift = 3,
}

export enum ComponentFlag {
  WordArguments = 1,
  ArgumentsAreOffsets = 2,
  Scale = 8,
  More = 0x20,
  XAndYScale = 0x40,
  TwoByTwo = 0x80,
  UseMyMetrics = 0x200,
  ScaledOffset = 0x800,
  UnscaledOffset = 0x1000,
}

export interface GlyfOutline {
  points: Point[];
  phantoms: Point[];
}

interface Component {
  flags: number;
  glyph: number;
  offset: Point;
  /** The points that must meet, in the glyph so far and in the component; empty if `offset` places it. */
  anchors: number[];
  matrix: number[];
}

const HEADER_SIZE = 10;
const MOST_KEPT_COMPONENTS = 64;
const MOST_KEPT_POINTS = 256;

/** In steps, each about the work of reading one point. */
enum Cost {
  ReadComponent = 24,
  PlacedComponent = 8,
}

const keptComponentsOf = /* @__PURE__ */ perFace((_: Instance) => new Map<number, GlyfOutline>());

/** Where the glyph's entry starts and ends in `glyf`; undefined if `loca` does not say. */
function entryRange(face: MeasuredFace, glyph: number): number[] | undefined {
  const loca = face.table("loca") ?? NO_BYTES;
  const isLong = uint16(face.table("head") ?? NO_BYTES, 50);
  if (glyph >= face.glyphCount || (glyph + 2) * (isLong ? 4 : 2) > loca.length) return undefined;
  return [readOffset(loca, 0, glyph, isLong), readOffset(loca, 0, glyph + 1, isLong)];
}

/** The glyph's entry in `glyf`, empty if it has no outline. Undefined if there is no entry. */
export function glyphEntry(face: MeasuredFace, glyph: number): Uint8Array | undefined {
  const range = entryRange(face, glyph);
  const entry = range && face.table("glyf")?.subarray(...range);
  return range && (entry && entry.length >= HEADER_SIZE ? entry : NO_BYTES);
}

export function checkGlyphLocations(face: MeasuredFace): void {
  const glyf = face.table("glyf");
  for (let glyph = 0; glyf && glyph < face.glyphCount; glyph++) {
    const range = entryRange(face, glyph);
    if (range && range[0] <= range[1] && range[1] <= glyf.length) continue;
    face.reportProblem("loca", "some glyphs have no outlines");
  }
}

function readAxis(cursor: Cursor, flags: number[], short: PointFlag): number[] {
  let position = 0;
  return flags.map((flag) => {
    const isSameOrPositive = flag & (short << PointFlag.SameShift);
    if (flag & short) position += isSameOrPositive ? cursor.nextUint8() : -cursor.nextUint8();
    else if (!isSameOrPositive) position += cursor.nextInt16();
    return position;
  });
}

function readContours(cursor: Cursor, contourCount: number, spend: Spend): Point[] {
  const ends = Array.from({ length: contourCount }, () => cursor.nextUint16());
  const count = ends[contourCount - 1] + 1;
  spend(contourCount + count);
  const instructionLength = cursor.nextUint16();
  cursor.at += instructionLength;
  const flags: number[] = [];
  while (flags.length < count) {
    const flag = cursor.nextUint8();
    for (let left = flag & PointFlag.Repeat ? cursor.nextUint8() + 1 : 1; left-- && flags.length < count; )
      flags.push(flag);
  }
  const xs = readAxis(cursor, flags, PointFlag.XShort);
  const ys = readAxis(cursor, flags, PointFlag.YShort);
  const points = flags.map((flag, index) => point(xs[index], ys[index], (flag & PointFlag.OnCurve) > 0));
  for (const end of ends) if (end < count) points[end].endsContour = true;
  return points;
}

function readComponent(cursor: Cursor): Component {
  const flags = cursor.nextUint16();
  const glyph = cursor.nextUint16();
  const isOffset = flags & ComponentFlag.ArgumentsAreOffsets;
  const isWide = flags & ComponentFlag.WordArguments;
  const [x, y] = [0, 1].map(
    () => (isWide ? cursor.nextInt16() : cursor.nextInt8()) & (isOffset ? -1 : isWide ? 0xffff : 0xff),
  );
  const hasShear = flags & ComponentFlag.TwoByTwo;
  const hasTwoScales = hasShear | (flags & ComponentFlag.XAndYScale);
  const factor = (isStored: number, otherwise: number): number => (isStored ? cursor.nextInt16() / 0x4000 : otherwise);
  const xScale = factor(hasTwoScales | (flags & ComponentFlag.Scale), 1);
  const matrix = [xScale, factor(hasShear, 0), factor(hasShear, 0), factor(hasTwoScales, xScale)];
  return { flags, glyph, offset: isOffset ? point(x, y) : point(0, 0), anchors: isOffset ? [] : [x, y], matrix };
}

function readComponents(cursor: Cursor): Component[] {
  const components = [readComponent(cursor)];
  while (components[components.length - 1].flags & ComponentFlag.More) components.push(readComponent(cursor));
  return components;
}

function transform(target: Point, [xx, xy, yx, yy]: number[]): void {
  const { x, y } = target;
  target.x = x * xx + y * yx;
  target.y = x * xy + y * yy;
}

/** Adds a copy of a component's points to `points`, moved into place. */
function place({ flags, offset, anchors, matrix }: Component, source: Point[], points: Point[]): void {
  const offsetFlags = flags & (ComponentFlag.ScaledOffset | ComponentFlag.UnscaledOffset);
  if (offsetFlags === ComponentFlag.ScaledOffset) transform(offset, matrix);
  const part = source.map((original) => ({ ...original }));
  for (const target of part) transform(target, matrix);
  const [fixed, moving] = [points[anchors[0]], part[anchors[1]]];
  const { x, y } = fixed && moving ? point(fixed.x - moving.x, fixed.y - moving.y) : offset;
  for (const target of part) {
    target.x += x;
    target.y += y;
    points.push(target);
  }
}

function phantomPoints(face: MeasuredFace, glyph: number, entry: Uint8Array): Point[] {
  const left = int16(entry, 2) - face.horizontal.bearing(glyph);
  const top = int16(entry, 8) + face.vertical.bearing(glyph);
  const right = left + face.horizontal.advance(glyph);
  return [point(left, 0), point(right, 0), point(0, top), point(0, top - face.vertical.advance(glyph))];
}

/** A letter of Handjet is a hundred uses of one component, so a font keeps the small ones that it has varied. */
function componentOutline(font: Instance, glyph: number, spend: Spend, depth: number): GlyfOutline | undefined {
  const kept = keptComponentsOf(font);
  if (kept.has(glyph)) return kept.get(glyph);
  spend(Cost.ReadComponent);
  const outline = glyfOutline(font, glyph, spend, depth);
  if (kept.size === MOST_KEPT_COMPONENTS) kept.clear();
  // A composite is not kept, so that its depth is counted at each use.
  const isSimple = int16(glyphEntry(font.face, glyph) ?? NO_BYTES, 0) > 0;
  if (outline && isSimple && outline.points.length <= MOST_KEPT_POINTS) kept.set(glyph, outline);
  return outline;
}

/** The glyph's points at the font's variation, with its components in place. A damaged glyph has none. */
export function glyfOutline(
  font: Instance,
  glyph: number,
  spend = outlineBudget(),
  depth = 0,
): GlyfOutline | undefined {
  const entry = glyphEntry(font.face, glyph);
  if (!entry) return undefined;
  checkLimit(depth, Limit.ComponentDepth, "levels of composite glyphs");
  const cursor = new Cursor(entry, entry.length && HEADER_SIZE);
  const contourCount = int16(entry, 0);
  const points = contourCount > 0 ? readContours(cursor, contourCount, spend) : [];
  const components = contourCount < 0 ? readComponents(cursor) : [];
  spend(Cost.PlacedComponent * components.length);
  let phantoms = phantomPoints(font.face, glyph, entry);
  if (cursor.left < 0) {
    font.face.reportProblem("glyf", DAMAGED_GLYPH);
    return { points: [], phantoms };
  }
  applyGlyphVariations(font, glyph, [...points, ...components.map(({ offset }) => offset), ...phantoms], spend);
  for (const component of components) {
    const part = componentOutline(font, component.glyph, spend, depth + 1);
    if (!part) continue;
    if (component.flags & ComponentFlag.UseMyMetrics) phantoms = part.phantoms;
    spend(part.points.length);
    place(component, part.points, points);
  }
  return { points, phantoms };
}

/** The glyph's points, moved so that its left side bearing is the one in `hmtx`. */
export function glyfPoints(font: Instance, glyph: number, spend?: Spend): Point[] | undefined {
  const outline = glyfOutline(font, glyph, spend);
  if (outline) for (const target of outline.points) target.x -= outline.phantoms[Phantom.Left].x;
  return outline?.points;
}
