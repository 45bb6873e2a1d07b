import { type ColorLine, colorAt, type Extend } from "../color-line.ts";
import { type Box, type Circle, circleAt, corners, invert, type Matrix, mapBox } from "../geometry.ts";
import type { Gradient, GradientShape } from "../paint.ts";
import type { Definitions } from "./definitions.ts";
import { colorAttributes, length, matrixValue, precise } from "./markup.ts";

/** The stops for the part of a colour line between two positions. */
function stopElements(line: ColorLine, from = 0, to = 1): string {
  const stop = (offset: number, color: Parameters<typeof colorAttributes>[0]): string =>
    `<stop offset="${precise(offset)}" ${colorAttributes(color, "stop-color", "stop-opacity")}/>`;
  const cut = (offset: number, position: number): string => {
    const color = new Float64Array(4);
    colorAt(line, position, color);
    return stop(offset, color);
  };
  const kept = line.stops.filter(({ offset }) => offset >= from && offset <= to);
  const inner = kept.map(({ offset, color }) => stop((offset - from) / (to - from), color)).join("");
  return (from === 0 ? "" : cut(0, from)) + inner + (to === 1 ? "" : cut(1, to));
}

/** SVG has no negative radii. Gives two positions whose circles have none, and which span the same colours. */
function drawableRange(start: Circle, end: Circle, extend: Extend): [from: number, to: number] {
  if (start.radius >= 0 && end.radius > 0) return [0, 1];
  const apex = start.radius / (start.radius - end.radius);
  const grows = end.radius > start.radius;
  if (extend === "pad") return grows ? [apex, apex < 1 ? 1 : apex + 1] : [apex > 0 ? 0 : apex - 1, apex];
  // An even number of periods leaves both a repeating and a reflecting line as it was.
  const shift = grows ? 2 * Math.ceil(apex / 2) : 2 * Math.floor(apex / 2) - 2;
  return [shift, shift + 1];
}

/** An end circle of no size would make SVG paint one flat colour. */
const LEAST_RADIUS = 0.001;

function numberAttributes(values: Record<string, number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${precise(value)}"`)
    .join(" ");
}

/** Defines a linear or radial gradient, and gives the attribute that fills with it; `undefined` for a sweep. */
export function gradientFill({ shape, line, matrix }: Gradient, definitions: Definitions): string | undefined {
  const define = (tag: string, geometry: Record<string, number>, stops: string): string => {
    const common = `gradientUnits="userSpaceOnUse" gradientTransform="${matrixValue(matrix)}" spreadMethod="${line.extend}"`;
    return `fill="url(#${definitions.define(tag, `${numberAttributes(geometry)} ${common}`, stops)})"`;
  };
  if (shape.kind === "sweep") return undefined;
  if (shape.kind === "linear") {
    return define("linearGradient", { x1: shape.x0, y1: shape.y0, x2: shape.x1, y2: shape.y1 }, stopElements(line));
  }
  const range = drawableRange(shape.start, shape.end, line.extend);
  const [start, end] = range.map((position) => circleAt(shape.start, shape.end, position));
  const [fr, r] = [Math.max(0, start.radius), Math.max(LEAST_RADIUS, end.radius)];
  const stops = line.extend === "pad" ? stopElements(line, ...range) : stopElements(line);
  return define("radialGradient", { fx: start.x, fy: start.y, fr, cx: end.x, cy: end.y, r }, stops);
}

/** SVG has no sweep gradients, so one is a fan of flat wedges, a degree wide, that covers `area`. */
export function sweepWedges({ shape, line, matrix }: Gradient, area: Box): string {
  const { x, y, startAngle, endAngle } = shape as GradientShape & { kind: "sweep" };
  const reach = corners(mapBox(invert(matrix) as Matrix, area)).map((value, index) =>
    Math.abs(value - (index & 1 ? y : x)),
  );
  const radius = 2 * Math.max(...reach);
  const rim = (degrees: number): string =>
    `${length(radius * Math.cos((degrees * Math.PI) / 180))} ${length(radius * Math.sin((degrees * Math.PI) / 180))}`;
  const color = new Float64Array(4);
  const fills = Array.from({ length: 360 }, (_, degrees) => {
    colorAt(line, (degrees + 0.5 - startAngle) / (endAngle - startAngle), color);
    return colorAttributes(color);
  });
  let wedges = "";
  for (let from = 0, to = 1; from < 360; from = to++) {
    // At up to 45 degrees, a wedge's straight rim stays outside the area.
    while (to - from < 45 && fills[to] === fills[from]) to++;
    wedges += `<path d="M0 0L${rim(from)} ${rim(to)}Z" ${fills[from]}/>`;
  }
  // Antialiased wedges would let the backdrop through between them.
  return `<g transform="${matrixValue(matrix)} translate(${precise(x)} ${precise(y)})" shape-rendering="crispEdges">${wedges}</g>`;
}
