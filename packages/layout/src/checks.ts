// Checks of what a caller passes. Each error names the option.
import type { Font, ShapeOptions, Shaper } from "@x/core";
import { checkNumber } from "@x/font/internal";

export const LONGEST_LENGTH = 1e9;

/** The first of the allowed values is the default. */
export function checkChoice<Value>(name: string, value: Value | undefined, allowed: readonly Value[]): Value {
  if (value === undefined) return allowed[0];
  if (allowed.includes(value)) return value;
  if (typeof value !== typeof allowed[0]) throw new TypeError(`${name} must be a ${typeof allowed[0]}`);
  throw new RangeError(`${name} must be one of ${allowed.join(", ")}, not "${value}"`);
}

export function checkSize(name: string, value: number): number {
  if (checkNumber(name, value, 0, LONGEST_LENGTH) === 0) throw new RangeError(`${name} must be more than 0`);
  return value;
}

/** A length that may be negative, and is 0 by default. */
export function checkOffset(name: string, value: number | undefined): number {
  return value === undefined ? 0 : checkNumber(name, value, -LONGEST_LENGTH, LONGEST_LENGTH);
}

export function checkOptional<Value>(name: string, value: Value, type: "string" | "boolean" | "function"): Value {
  if (value === undefined || typeof value === type) return value;
  throw new TypeError(`${name} must be a ${type}`);
}

export function checkArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw new TypeError(`${name} must be an array`);
}

export function checkFonts(name: string, fonts: readonly Font[]): void {
  let areFonts = Array.isArray(fonts);
  for (let place = 0; areFonts && place < fonts.length; place++) areFonts = fonts[place]?.face !== undefined;
  if (!areFonts) throw new TypeError(`${name} must be an array of fonts from loadFont`);
  if (fonts.length === 0) throw new RangeError(`${name} must hold at least one font`);
}

/** Has the shaper refuse a bad language or features, where no text may reach it with them as they are. */
export function checkShaping(
  shaper: Shaper,
  font: Font,
  { language, features }: Pick<ShapeOptions, "language" | "features">,
): void {
  if (language !== undefined || features !== undefined) shaper.shape(font, "", { language, features });
}
