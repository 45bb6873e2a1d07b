// The `d` attribute of a path.
import { invert, type Matrix, mapX, mapY, multiply, translation } from "../geometry.ts";
import { Segment } from "../outline.ts";
import type { Path } from "./path.ts";
import { rotation, Scanner } from "./values.ts";

/** Each command's arguments: a coordinate, any other number, or a flag. */
const ARGUMENTS: Record<string, string> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
  Z: "",
};

/** The arguments with absolute coordinates; `undefined` if one is missing. */
function readArguments(scanner: Scanner, command: string, path: Path): number[] | undefined {
  const isRelative = command !== command.toUpperCase();
  const values: number[] = [];
  for (const kind of ARGUMENTS[command.toUpperCase()]) {
    const value = kind === "f" ? { 0: 0, 1: 1 }[scanner.character()] : scanner.number();
    if (value === undefined) return undefined;
    values.push(value + (isRelative && (kind === "x" || kind === "y") ? path[kind] : 0));
  }
  return values;
}

/** Where the ellipse is a unit circle, the arc's centre lies on the chord's perpendicular bisector. */
function addArc(path: Path, [xRadius, yRadius, degrees, isLarge, isPositive, x, y]: number[]): void {
  if (x === path.x && y === path.y) return;
  const shape = multiply(rotation(degrees), [Math.abs(xRadius), 0, 0, Math.abs(yRadius), 0, 0]);
  const toCircle = invert(shape);
  const [halfX, halfY] = [mapX, mapY].map((map) => (toCircle ? map(toCircle, x - path.x, y - path.y) / 2 : 0));
  const half = Math.hypot(halfX, halfY);
  if (half < 1e-9) {
    path.lineTo(x, y);
    return;
  }
  // Radii that are too short to span the chord grow until they do.
  const radius = Math.max(1, half);
  const aside = (Math.sqrt(radius ** 2 - half ** 2) / half) * (isLarge === isPositive ? -1 : 1);
  const [centerX, centerY] = [halfX - aside * halfY, halfY + aside * halfX];
  const circle: Matrix = [radius, 0, 0, radius, centerX, centerY];
  const small = 2 * Math.asin(half / radius);
  const sweep = (isLarge ? 2 * Math.PI - small : small) * (isPositive ? 1 : -1);
  path.arc(multiply(translation(path.x, path.y), multiply(shape, circle)), Math.atan2(-centerY, -centerX), sweep);
  // The arc must end just where it says, or a closed path would get a tiny last side for its stroke to turn on.
  path.points.splice(-2, 2, x, y);
}

/** The last control point, mirrored in the current point. */
function smoothControl(path: Path, followsCurve: boolean): number[] {
  const [x, y] = followsCurve ? path.points.slice(-4) : [path.x, path.y];
  return [2 * path.x - x, 2 * path.y - y];
}

function addCommand(path: Path, command: string, previous: string, values: number[]): void {
  if (command === "M") path.moveTo(values[0], values[1]);
  else if (command === "L") path.lineTo(values[0], values[1]);
  else if (command === "H") path.lineTo(values[0], path.y);
  else if (command === "V") path.lineTo(path.x, values[0]);
  else if (command === "C") path.add(Segment.Cubic, ...values);
  else if (command === "S") path.add(Segment.Cubic, ...smoothControl(path, "CS".includes(previous)), ...values);
  else if (command === "Q") path.add(Segment.Quadratic, ...values);
  else if (command === "T") path.add(Segment.Quadratic, ...smoothControl(path, "QT".includes(previous)), ...values);
  else if (command === "A") addArc(path, values);
  else path.close();
}

/** Adds the commands up to the first error, as SVG says, and tells whether there was none. */
export function addPathData(path: Path, data: string): boolean {
  const scanner = new Scanner(data);
  let previous = "";
  while (scanner.peek()) {
    const repeated = previous === "M" ? "L" : previous === "m" ? "l" : previous;
    const isNamed = scanner.peek().toUpperCase() in ARGUMENTS;
    const command = isNamed ? scanner.character() : repeated;
    const name = command.toUpperCase();
    if ((!previous && name !== "M") || (!isNamed && name === "Z")) return false;
    const values = readArguments(scanner, command, path);
    if (!values) return false;
    addCommand(path, name, previous.toUpperCase(), values);
    previous = command;
  }
  return true;
}
