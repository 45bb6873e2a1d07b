// Checks of what a caller passes. Each error names the argument.

/** Positions of up to 8 em still fit in 32 bits at this scale. */
export const LARGEST = 2 ** 28;

export function checkObject(name: string, value: unknown): void {
  if (Object.prototype.toString.call(value) !== "[object Object]") throw new TypeError(`${name} must be an object`);
}

export function checkString(name: string, value: unknown): void {
  if (typeof value !== "string") throw new TypeError(`${name} must be a string`);
}

export function checkNumber(name: string, value: unknown, min = 0, max = LARGEST, mustBeWhole = false): number {
  if (typeof value !== "number") throw new TypeError(`${name} must be a number`);
  if (value >= min && value <= max && !(mustBeWhole && value % 1)) return value;
  throw new RangeError(`${name} must be a ${mustBeWhole ? "whole " : ""}number from ${min} to ${max}, not ${value}`);
}

export function checkGlyph(glyph: number): void {
  checkNumber("glyph", glyph, 0, LARGEST, true);
}
