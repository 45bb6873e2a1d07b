/** As in SVG: a point goes to (xx x + xy y + dx, yx x + yy y + dy). */
export type Matrix = readonly [xx: number, yx: number, xy: number, yy: number, dx: number, dy: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(dx: number, dy: number): Matrix {
  return [1, 0, 0, 1, dx, dy];
}

/** Applies `inner`, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [xx, yx, xy, yy] = outer;
  return [
    xx * inner[0] + xy * inner[1],
    yx * inner[0] + yy * inner[1],
    xx * inner[2] + xy * inner[3],
    yx * inner[2] + yy * inner[3],
    mapX(outer, inner[4], inner[5]),
    mapY(outer, inner[4], inner[5]),
  ];
}

/** `undefined` for a matrix that flattens the plane. */
export function invert([xx, yx, xy, yy, dx, dy]: Matrix): Matrix | undefined {
  const determinant = xx * yy - xy * yx;
  if (Math.abs(determinant) < 1e-30) return undefined;
  const [a, b, c, d] = [yy, -yx, -xy, xx].map((value) => value / determinant);
  return [a, b, c, d, -a * dx - c * dy, -b * dx - d * dy];
}

export function mapX(matrix: Matrix, x: number, y: number): number {
  return matrix[0] * x + matrix[2] * y + matrix[4];
}

export function mapY(matrix: Matrix, x: number, y: number): number {
  return matrix[1] * x + matrix[3] * y + matrix[5];
}

export interface Box {
  readonly xMin: number;
  readonly yMin: number;
  readonly xMax: number;
  readonly yMax: number;
}

export function box(xMin: number, yMin: number, xMax: number, yMax: number): Box {
  return { xMin, yMin, xMax, yMax };
}

export const NOWHERE: Box = /* @__PURE__ */ box(Infinity, Infinity, -Infinity, -Infinity);
export const EVERYWHERE: Box = /* @__PURE__ */ box(-Infinity, -Infinity, Infinity, Infinity);

export function isEmpty({ xMin, yMin, xMax, yMax }: Box): boolean {
  return !(xMin < xMax && yMin < yMax);
}

export function contains(outer: Box, inner: Box): boolean {
  return outer.xMin <= inner.xMin && outer.yMin <= inner.yMin && outer.xMax >= inner.xMax && outer.yMax >= inner.yMax;
}

export function union(a: Box, b: Box): Box {
  return box(Math.min(a.xMin, b.xMin), Math.min(a.yMin, b.yMin), Math.max(a.xMax, b.xMax), Math.max(a.yMax, b.yMax));
}

export function intersection(a: Box, b: Box): Box {
  const [xMin, yMin] = [Math.max(a.xMin, b.xMin), Math.max(a.yMin, b.yMin)];
  const common = box(xMin, yMin, Math.min(a.xMax, b.xMax), Math.min(a.yMax, b.yMax));
  return isEmpty(common) ? NOWHERE : common;
}

export function shifted({ xMin, yMin, xMax, yMax }: Box, dx: number, dy: number): Box {
  return box(xMin + dx, yMin + dy, xMax + dx, yMax + dy);
}

/** The box around points that are given as x, y, x, y and so on. */
export function boxAround(points: readonly number[], matrix: Matrix = IDENTITY): Box {
  let { xMin, yMin, xMax, yMax } = NOWHERE;
  for (let index = 0; index < points.length; index += 2) {
    const x = mapX(matrix, points[index], points[index + 1]);
    const y = mapY(matrix, points[index], points[index + 1]);
    xMin = Math.min(xMin, x);
    yMin = Math.min(yMin, y);
    xMax = Math.max(xMax, x);
    yMax = Math.max(yMax, y);
  }
  return box(xMin, yMin, xMax, yMax);
}

export function corners({ xMin, yMin, xMax, yMax }: Box): number[] {
  return [xMin, yMin, xMax, yMin, xMax, yMax, xMin, yMax];
}

/** The box must be finite or empty. */
export function mapBox(matrix: Matrix, source: Box): Box {
  return isEmpty(source) ? NOWHERE : boxAround(corners(source), matrix);
}

/** Rounding errors below this do not earn a box another row or column of pixels. */
const SLACK = 1e-6;

export function wholePixels({ xMin, yMin, xMax, yMax }: Box): Box {
  return box(Math.floor(xMin + SLACK), Math.floor(yMin + SLACK), Math.ceil(xMax - SLACK), Math.ceil(yMax - SLACK));
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export interface Circle {
  x: number;
  y: number;
  radius: number;
}

export function circleAt(start: Circle, end: Circle, position: number): Circle {
  const radius = mix(start.radius, end.radius, position);
  return { x: mix(start.x, end.x, position), y: mix(start.y, end.y, position), radius };
}
