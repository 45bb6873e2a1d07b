// What a glyph looks like, whichever table says so. Both the SVG and the pixels are made from this. Lengths are in font
// units with y upwards; variations, palettes and transforms have been applied.
import type { Font } from "@x/font";
import type { Color } from "./color.ts";
import type { ColorLine } from "./color-line.ts";
import { type Box, type Circle, EVERYWHERE, intersection, type Matrix, NOWHERE, union } from "./geometry.ts";
import type { Outline } from "./outline.ts";

/** What a glyph's look depends on. */
export interface GlyphStyle {
  font: Font;
  size: number;
  color: Color;
  palette: number;
}

/** With the values that COLR gives them. */
export enum CompositeMode {
  Clear,
  Source,
  Destination,
  SourceOver,
  DestinationOver,
  SourceIn,
  DestinationIn,
  SourceOut,
  DestinationOut,
  SourceAtop,
  DestinationAtop,
  Xor,
  Plus,
  Screen,
  Overlay,
  Darken,
  Lighten,
  ColorDodge,
  ColorBurn,
  HardLight,
  SoftLight,
  Difference,
  Exclusion,
  Multiply,
  Hue,
  Saturation,
  Color,
  Luminosity,
}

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
  bounds: Box;
}

export interface Clip {
  kind: "clip";
  outline: Outline;
  paint: Paint;
  bounds: Box;
}

export interface Composite {
  kind: "composite";
  mode: CompositeMode;
  source: Paint;
  backdrop: Paint;
  bounds: Box;
}

/** These cover the whole plane. */
export type Fill = { kind: "solid"; color: Color } | Gradient;

export type Paint = Fill | Bitmap | Clip | Composite | { kind: "layers"; layers: Paint[]; bounds: Box };

export function boundsOf(paint: Paint): Box {
  return "bounds" in paint ? paint.bounds : EVERYWHERE;
}

/** From the bottom up. */
export function layered(layers: Paint[]): Paint {
  return layers.length === 1
    ? layers[0]
    : { kind: "layers", layers, bounds: layers.map(boundsOf).reduce(union, NOWHERE) };
}

export const NOTHING: Paint = /* @__PURE__ */ layered([]);

export function clipped(outline: Outline, paint: Paint): Clip {
  return { kind: "clip", outline, paint, bounds: intersection(outline.bounds, boundsOf(paint)) };
}

export function composited(mode: CompositeMode, source: Paint, backdrop: Paint): Paint {
  if (mode === CompositeMode.Source) return source;
  if (mode === CompositeMode.Destination) return backdrop;
  if (mode === CompositeMode.SourceOver) return layered([backdrop, source]);
  if (mode === CompositeMode.DestinationOver) return layered([source, backdrop]);
  // The specification has an unknown mode clear.
  if (mode === CompositeMode.Clear || mode > CompositeMode.Luminosity) return NOTHING;
  const bounds = compositeBounds(mode, boundsOf(source), boundsOf(backdrop));
  return { kind: "composite", mode, source, backdrop, bounds };
}

function compositeBounds(mode: CompositeMode, source: Box, backdrop: Box): Box {
  if (mode === CompositeMode.SourceIn || mode === CompositeMode.DestinationIn) return intersection(source, backdrop);
  if (mode === CompositeMode.SourceOut || mode === CompositeMode.DestinationAtop) return source;
  if (mode === CompositeMode.DestinationOut || mode === CompositeMode.SourceAtop) return backdrop;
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
