// The paths of SVG's basic shapes. Where each starts, and which way it runs, shows in its dashes.
import type { Path } from "./path.ts";
import { addPathData } from "./path-data.ts";
import type { Attributes } from "./style.ts";
import { parseLength, Scanner, type Viewport, wholeFor } from "./values.ts";

type Length = (attribute: string) => number | undefined;

export function lengthsOf(attributes: Attributes, viewport: Viewport): Length {
  return (attribute) => parseLength(attributes[attribute], wholeFor(attribute, viewport));
}

/** A radius that is left out is the other one. */
function radiiOf(length: Length): [x: number, y: number] {
  const [x, y] = [length("rx"), length("ry")].map((radius = -1) => (radius < 0 ? undefined : radius));
  return [x ?? y ?? 0, y ?? x ?? 0];
}

function addRectangle(path: Path, length: Length): void {
  const [x = 0, y = 0, width = 0, height = 0] = ["x", "y", "width", "height"].map(length);
  if (width <= 0 || height <= 0) return;
  const radii = radiiOf(length);
  const [rx, ry] = radii.includes(0) ? [0, 0] : [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const [left, top, right, bottom] = [x + rx, y + ry, x + width - rx, y + height - ry];
  const corner = (centerX: number, centerY: number, quarter: number): Path =>
    rx ? path.arc([rx, 0, 0, ry, centerX, centerY], (quarter * Math.PI) / 2, Math.PI / 2) : path;
  path.moveTo(left, y).lineTo(right, y);
  corner(right, top, 3).lineTo(x + width, bottom);
  corner(right, bottom, 0).lineTo(left, y + height);
  corner(left, bottom, 1).lineTo(x, top);
  corner(left, top, 2).close();
}

function addEllipse(path: Path, length: Length, [rx, ry]: number[]): void {
  const [x = 0, y = 0] = ["cx", "cy"].map(length);
  if (rx > 0 && ry > 0)
    path
      .moveTo(x + rx, y)
      .arc([rx, 0, 0, ry, x, y], 0, 2 * Math.PI)
      .close();
}

function addPolyline(path: Path, points: string, isClosed: boolean): void {
  const values = new Scanner(points).numbers();
  if (values.length < 2) return;
  path.moveTo(values[0], values[1]);
  for (let at = 2; at + 1 < values.length; at += 2) path.lineTo(values[at], values[at + 1]);
  if (isClosed) path.close();
}

export function isShape(name: string): boolean {
  return /^(path|rect|circle|ellipse|line|polyline|polygon)$/.test(name);
}

/** Tells whether the shape was sound. */
export function addShape(path: Path, name: string, attributes: Attributes, viewport: Viewport): boolean {
  if (name === "path") return addPathData(path, attributes.d ?? "");
  const length = lengthsOf(attributes, viewport);
  if (name === "rect") addRectangle(path, length);
  else if (name === "circle") addEllipse(path, length, [length("r") ?? 0, length("r") ?? 0]);
  else if (name === "ellipse") addEllipse(path, length, radiiOf(length));
  else if (name === "line")
    path.moveTo(length("x1") ?? 0, length("y1") ?? 0).lineTo(length("x2") ?? 0, length("y2") ?? 0);
  else addPolyline(path, attributes.points ?? "", name === "polygon");
  return true;
}
