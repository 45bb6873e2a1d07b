// Axial and radial shadings (ISO 32000, 8.7.4.5).
import type { Color, Gradient } from "@x/render/internal";
import { type Dictionary, rounded } from "../embedding/objects.ts";

type Stop = Gradient["line"]["stops"][number];

export function components([red, green, blue]: Color): number[] {
  return [red, green, blue].map((channel) => rounded(channel / 255, 4));
}

function coordinatesOf({ shape }: Gradient): number[] | undefined {
  if (shape.kind === "sweep") return undefined;
  if (shape.kind === "linear") return [shape.x0, shape.y0, shape.x1, shape.y1];
  const { start, end } = shape;
  const [distance, growth] = [Math.hypot(end.x - start.x, end.y - start.y), Math.abs(end.radius - start.radius)];
  // Where one circle touches the other from inside, PDFium paints the half of the plane that no circle reaches.
  const isTouching = Math.abs(distance - growth) <= growth / 1000;
  if (start.radius < 0 || end.radius < 0 || isTouching) return undefined;
  return [start.x, start.y, start.radius, end.x, end.y, end.radius];
}

/** A shading goes on in the colours of its two ends, so a sudden change at an end must lie just inside it. */
const LEAST_STEP = 0.004;

/** A function's bounds must rise, so of the stops that share an offset the inner ones go. */
function segmentsOf(stops: readonly Stop[]): [Stop, Stop][] {
  const offsetAt = (place: number): number => {
    const isEnd = place === 0 || place === stops.length - 1;
    return rounded(
      isEnd ? stops[place].offset : Math.min(Math.max(stops[place].offset, LEAST_STEP), 1 - LEAST_STEP),
      6,
    );
  };
  const placed = stops.map(({ color }, place) => ({ color, offset: offsetAt(place) }));
  return placed.slice(1).flatMap((to, place) => (to.offset > placed[place].offset ? [[placed[place], to]] : []));
}

/** `undefined` for a gradient that a shading cannot show: a sweep, one that repeats, or one whose opacity changes. */
export function shadingOf(gradient: Gradient): Dictionary<never> | undefined {
  const { extend, stops } = gradient.line;
  const coordinates = coordinatesOf(gradient);
  if (!coordinates || extend !== "pad" || stops.some(({ color }) => color[3] !== stops[0].color[3])) return undefined;
  const segments = segmentsOf(stops);
  const blend = ([from, to]: [Stop, Stop]): Dictionary<never> => {
    return { FunctionType: 2, Domain: [0, 1], N: 1, C0: components(from.color), C1: components(to.color) };
  };
  return {
    ShadingType: gradient.shape.kind === "linear" ? 2 : 3,
    ColorSpace: "DeviceRGB",
    Coords: coordinates.map((value) => rounded(value, 6)),
    Extend: [true, true],
    Function: {
      FunctionType: 3,
      Domain: [0, 1],
      Functions: segments.map(blend),
      Bounds: segments.slice(1).map(([from]) => from.offset),
      Encode: segments.flatMap(() => [0, 1]),
    },
  };
}
