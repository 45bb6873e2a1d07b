import type { GlyphExtents } from "@x/buffer";

export type Box = [left: number, bottom: number, right: number, top: number];

export const NOWHERE: Box = [Infinity, Infinity, -Infinity, -Infinity];
export const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

/** Whether the box has an area. */
export function hasInk([left, bottom, right, top]: Box): boolean {
  return left < right && bottom < top;
}

export function boxOf(points: readonly { x: number; y: number }[]): Box {
  let [left, bottom, right, top] = NOWHERE;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return [left, bottom, right, top];
}

export function boxExtents([left, bottom, right, top]: Box): GlyphExtents {
  return { xBearing: left, yBearing: top, width: (right - left) | 0, height: (bottom - top) | 0 };
}

export function extentsBox({ xBearing, yBearing, width, height }: GlyphExtents): Box {
  return [xBearing, yBearing + height, xBearing + width, yBearing];
}

export function union(a: Box, b: Box): Box {
  return a.map((edge, side) => (side < 2 ? Math.min : Math.max)(edge, b[side])) as Box;
}

export function intersection(a: Box, b: Box): Box {
  const shared = a.map((edge, side) => (side < 2 ? Math.max : Math.min)(edge, b[side])) as Box;
  return hasInk(shared) ? shared : NOWHERE;
}

/** The box around a box whose corners have gone through `move`. */
export function movedBox(box: Box, move: Move): Box {
  return hasInk(box) ? boxOf([0, 2].flatMap((x) => [1, 3].map((y) => move(box[x], box[y])))) : NOWHERE;
}

export type Move = (x: number, y: number) => { x: number; y: number };
