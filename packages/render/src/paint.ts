// What a glyph looks like, whichever table says so. Every output is made from this. Lengths are in font units with y
// upwards; variations, palettes and transforms have been applied.
import type { Font } from "@x/font";
import { type Color, withOpacity } from "./color.ts";
import type { ColorLine } from "./color-line.ts";
import {
  type Box,
  box,
  type Circle,
  EVERYWHERE,
  intersection,
  type Matrix,
  mapBox,
  NOWHERE,
  union,
} from "./geometry.ts";
import type { Outline } from "./outline.ts";

/** What a glyph's look depends on. */
export interface GlyphStyle {
  font: Font;
  size: number;
  color: Color;
  palette: number;
  /** In place of the palette's, by entry. */
  paletteColors: ReadonlyMap<number, Color>;
}

/** Porter and Duff's ways to keep parts of two pictures; "lighter" adds them. */
export type PorterDuffMode =
  | "source-in"
  | "destination-in"
  | "source-out"
  | "destination-out"
  | "source-atop"
  | "destination-atop"
  | "xor"
  | "lighter";

export type BlendMode =
  | "screen"
  | "overlay"
  | "darken"
  | "lighten"
  | "color-dodge"
  | "color-burn"
  | "hard-light"
  | "soft-light"
  | "difference"
  | "exclusion"
  | "multiply"
  | "hue"
  | "saturation"
  | "color"
  | "luminosity";

/** Named as a canvas's `globalCompositeOperation` is. */
export type CompositeMode = PorterDuffMode | BlendMode;

/** Where a colour line's positions 0 and 1 lie. Angles are in degrees, counter-clockwise from the x axis. */
export type GradientShape =
  | { kind: "linear"; x0: number; y0: number; x1: number; y1: number }
  | { kind: "radial"; start: Circle; end: Circle }
  | { kind: "sweep"; x: number; y: number; startAngle: number; endAngle: number };

export interface Gradient {
  kind: "gradient";
  shape: GradientShape;
  line: ColorLine;
  /** From the shape's space to the glyph's. */
  matrix: Matrix;
}

export interface Bitmap {
  kind: "bitmap";
  format: "png" | "jpeg";
  file: Uint8Array;
  /** From the image, whose top left corner is (0, 0) and whose bottom right is (1, 1), to the glyph's space. */
  matrix: Matrix;
  bounds: Box;
}

/** Shows a paint within an outline. */
export interface Clip {
  kind: "clip";
  outline: Outline;
  paint: Paint;
  bounds: Box;
}

/** Two paints that are combined on their own, and then laid over what is below. */
export interface Composite {
  kind: "composite";
  mode: CompositeMode;
  source: Paint;
  backdrop: Paint;
  bounds: Box;
}

export interface Layers {
  kind: "layers";
  /** From the bottom up. */
  layers: Paint[];
  /** From 0 to 1. The layers fade as one picture. */
  opacity: number;
  bounds: Box;
}

/** These cover the whole plane. */
export type Fill = { kind: "solid"; color: Color } | Gradient;

export type Paint = Fill | Bitmap | Clip | Composite | Layers;

export function boundsOf(paint: Paint): Box {
  return "bounds" in paint ? paint.bounds : EVERYWHERE;
}

export function layered(layers: Paint[], opacity = 1): Paint {
  if (layers.length === 1 && opacity === 1) return layers[0];
  return { kind: "layers", layers, opacity, bounds: layers.map(boundsOf).reduce(union, NOWHERE) };
}

export const NOTHING: Paint = /* @__PURE__ */ layered([]);

export function clipped(outline: Outline, paint: Paint): Clip {
  return { kind: "clip", outline, paint, bounds: intersection(outline.bounds, boundsOf(paint)) };
}

/** Only paints that overlap need a group of their own to fade in. */
export function faded(paint: Paint, opacity: number): Paint {
  if (opacity === 1) return paint;
  if (paint.kind === "solid") return { kind: "solid", color: withOpacity(paint.color, opacity) };
  if (paint.kind === "clip") return { ...paint, paint: faded(paint.paint, opacity) };
  if (paint.kind !== "gradient") return layered([paint], opacity);
  const stops = paint.line.stops.map(({ offset, color }) => ({ offset, color: withOpacity(color, opacity) }));
  return { ...paint, line: { ...paint.line, stops } };
}

export function bitmap(format: Bitmap["format"], file: Uint8Array, matrix: Matrix): Bitmap {
  return { kind: "bitmap", format, file, matrix, bounds: mapBox(matrix, box(0, 0, 1, 1)) };
}

export function composited(mode: CompositeMode, source: Paint, backdrop: Paint): Paint {
  const bounds = compositeBounds(mode, boundsOf(source), boundsOf(backdrop));
  return { kind: "composite", mode, source, backdrop, bounds };
}

function compositeBounds(mode: CompositeMode, source: Box, backdrop: Box): Box {
  if (mode === "source-in" || mode === "destination-in") return intersection(source, backdrop);
  if (mode === "source-out" || mode === "destination-atop") return source;
  if (mode === "destination-out" || mode === "source-atop") return backdrop;
  return union(source, backdrop);
}

enum Bytes {
  Object = 160,
  Coordinate = 12,
}

/** About how many bytes of memory a paint holds. */
export function weigh(paint: Paint): number {
  switch (paint.kind) {
    case "solid":
      return Bytes.Object;
    case "gradient":
      return Bytes.Object * (3 + paint.line.stops.length);
    case "bitmap":
      return 2 * Bytes.Object + paint.file.length;
    case "clip":
      return 3 * Bytes.Object + Bytes.Coordinate * paint.outline.points.length + weigh(paint.paint);
    case "composite":
      return Bytes.Object + weigh(paint.source) + weigh(paint.backdrop);
    case "layers":
      return paint.layers.reduce((sum: number, layer) => sum + weigh(layer), Bytes.Object);
  }
}
