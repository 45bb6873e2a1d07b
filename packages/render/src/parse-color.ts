import type { Color } from "./color.ts";
import { namedColors } from "./libraries/color-names.ts";

/** A colour that CSS has a name for, given in lower case. */
export function namedColor(name: string): Color | undefined {
  if (name === "transparent") return [0, 0, 0, 0];
  return Object.hasOwn(namedColors, name) ? [...namedColors[name as keyof typeof namedColors], 255] : undefined;
}

export function parseColor(name: string, value: unknown): Color {
  if (typeof value !== "string") throw new TypeError(`${name} must be a string, such as "#336699"`);
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(value.trim())?.[1];
  const color = digits ? hexadecimalColor(digits) : namedColor(value.trim().toLowerCase());
  if (color) return color;
  throw new RangeError(
    `${name} must be #rgb, #rgba, #rrggbb or #rrggbbaa in hexadecimal, or a name such as red, not ${JSON.stringify(value)}`,
  );
}

function hexadecimalColor(digits: string): Color {
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
  const channel = (index: number): number => Number.parseInt(pairs.slice(2 * index, 2 * index + 2), 16);
  return [channel(0), channel(1), channel(2), channel(3)];
}
