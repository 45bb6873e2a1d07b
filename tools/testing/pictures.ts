// Reads and compares pictures in tests.
import { decode } from "fast-png";

export interface Pixels {
  width: number;
  height: number;
  channels: number;
  data: ArrayLike<number>;
}

/** For PNG files of 8 bits a channel, with no palette. */
export function readPng(file: Uint8Array): Pixels {
  const { width, height, channels, data, depth, palette } = decode(file);
  if (depth !== 8 || palette) throw new RangeError("The PNG has a palette, or a depth other than 8");
  return { width, height, channels, data };
}

export function pixel({ width, channels, data }: Pixels, x: number, y: number): number[] {
  return Array.from({ length: channels }, (_, channel) => data[(y * width + x) * channels + channel]);
}

/** One colour channel of an opaque picture, which is white past its edges. */
function shade({ width, height, channels, data }: Pixels, x: number, y: number, channel: number): number {
  return x < width && y < height ? data[(y * width + x) * channels + (channels < 3 ? 0 : channel)] : 255;
}

function distance(a: Pixels, b: Pixels, x: number, y: number): number {
  let largest = 0;
  for (let channel = 0; channel < 3; channel++) {
    largest = Math.max(largest, Math.abs(shade(a, x, y, channel) - shade(b, x, y, channel)));
  }
  return largest;
}

export const BLANK: Pixels = { width: 0, height: 0, channels: 1, data: [] };

export function crop(picture: Pixels, left: number, top: number, width: number, height: number): Pixels {
  const data = new Uint8Array(width * height * 3);
  for (let at = 0; at < data.length; at++) {
    const index = Math.floor(at / 3);
    data[at] = shade(picture, left + (index % width), top + Math.floor(index / width), at % 3);
  }
  return { width, height, channels: 3, data };
}

/** For an opaque picture on white. */
export function cropToInk(picture: Pixels): Pixels {
  let [left, top, right, bottom] = [picture.width, picture.height, 0, 0];
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (distance(picture, BLANK, x, y) < 32) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }
  if (!right) throw new RangeError("The picture is blank");
  return crop(picture, left, top, right - left, bottom - top);
}

/** The share of the pixels of two opaque pictures that differ by more than `tolerance` in a channel. */
export function differingShare(a: Pixels, b: Pixels, tolerance: number): number {
  const [width, height] = [Math.max(a.width, b.width), Math.max(a.height, b.height)];
  let count = 0;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (distance(a, b, x, y) > tolerance) count++;
  return count / (width * height);
}
