import type { Direction } from "@x/buffer";

/** An OpenType tag, padded with spaces to four characters. */
export function fullTag(name: string, tag: string): string {
  if (typeof tag !== "string") throw new TypeError(`${name} must be a string`);
  if (!/^[ -~]{1,4}$/.test(tag)) throw new RangeError(`${name} must be a tag of 1 to 4 ASCII characters, not "${tag}"`);
  return tag.padEnd(4);
}

export function checkGlyph(glyph: number): void {
  if (typeof glyph !== "number") throw new TypeError("glyph must be a number");
  if (glyph >>> 0 !== glyph) throw new RangeError(`glyph must be an integer from 0 up, not ${glyph}`);
}

export function checkDirection(direction: Direction): void {
  if (!["ltr", "rtl", "ttb", "btt"].includes(direction)) {
    throw new RangeError(`direction must be "ltr", "rtl", "ttb" or "btt", not "${String(direction)}"`);
  }
}
