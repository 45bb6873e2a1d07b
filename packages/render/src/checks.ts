import type { Font } from "@x/core";
import { checkNumber } from "@x/font/internal";

const LONGEST = 2 ** 40;

export function checkLength(name: string, value: unknown, min: number = -LONGEST): number {
  return checkNumber(name, value, min, LONGEST);
}

export function checkFont(font: Font): void {
  if (!font?.face) throw new TypeError("font must be a font from loadFont");
}

export function checkSize(size: number): number {
  if (checkLength("size", size, 0) === 0) throw new RangeError("size must be more than 0");
  return size;
}
