import { type Box, box, isEmpty } from "../geometry.ts";
import { type Budget, checkPixels } from "../limits.ts";
import type { Rectangle } from "../options.ts";

/** Pixels, row by row from the top. `x` and `y` tell where the top left corner lies. */
export interface Picture extends Rectangle {
  /** 1: coverage. 4: red, green, blue and alpha, not premultiplied, as `ImageData` has them. */
  channels: 1 | 4;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Transparent. `area` is in whole pixels. */
export function createPicture(area: Box, channels: 1 | 4, budget: Budget): Picture {
  const { xMin, yMin, xMax, yMax } = isEmpty(area) ? box(0, 0, 0, 0) : area;
  const [width, height] = [xMax - xMin, yMax - yMin];
  checkPixels(width, height, "A glyph");
  budget.spend(width * height);
  return { x: xMin, y: yMin, width, height, channels, data: new Uint8ClampedArray(width * height * channels) };
}

export function areaOf({ x, y, width, height }: Picture): Box {
  return box(x, y, x + width, y + height);
}

/** The index of a pixel, counted in pixels. */
export function pixelAt(picture: Picture, x: number, y: number): number {
  return (y - picture.y) * picture.width + x - picture.x;
}

/** Lays a colour over one pixel of four channels. `alpha` is from 0 to 255. */
export function blendPixel(
  data: Uint8ClampedArray,
  at: number,
  red: number,
  green: number,
  blue: number,
  alpha: number,
): void {
  const below = data[at + 3] * (1 - alpha / 255);
  const total = alpha + below;
  const share = alpha / total;
  data[at] += (red - data[at]) * share;
  data[at + 1] += (green - data[at + 1]) * share;
  data[at + 2] += (blue - data[at + 2]) * share;
  data[at + 3] = total;
}

/** Lays `source`, moved by whole pixels, over `target`. Coverage is drawn on colours in `color`. */
export function drawPicture(target: Picture, source: Picture, dx: number, dy: number, color: ArrayLike<number>): void {
  const left = Math.max(target.x, source.x + dx);
  const count = Math.min(target.x + target.width, source.x + dx + source.width) - left;
  const bottom = Math.min(target.y + target.height, source.y + dy + source.height);
  const drawRow = target.channels === 1 ? coverRow : source.channels === 1 ? fillRow : overlayRow;
  for (let y = Math.max(target.y, source.y + dy); y < bottom; y++) {
    drawRow(target.data, pixelAt(target, left, y), source, pixelAt(source, left - dx, y - dy), count, color);
  }
}

type DrawRow = (
  target: Uint8ClampedArray,
  to: number,
  source: Picture,
  from: number,
  count: number,
  color: ArrayLike<number>,
) => void;

const coverRow: DrawRow = (target, to, { data, channels }, from, count) => {
  for (let index = 0, at = (from + 1) * channels - 1; index < count; index++, at += channels) {
    if (data[at]) target[to + index] += data[at] * (1 - target[to + index] / 255);
  }
};

const fillRow: DrawRow = (target, to, { data }, from, count, color) => {
  for (let index = 0; index < count; index++) {
    const alpha = data[from + index] * color[3];
    if (alpha) blendPixel(target, 4 * (to + index), color[0], color[1], color[2], alpha / 255);
  }
};

const overlayRow: DrawRow = (target, to, { data }, from, count) => {
  for (let index = 0, at = 4 * from; index < count; index++, at += 4) {
    if (data[at + 3]) blendPixel(target, 4 * (to + index), data[at], data[at + 1], data[at + 2], data[at + 3]);
  }
};
