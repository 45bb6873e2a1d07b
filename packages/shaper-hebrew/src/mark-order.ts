import type { GlyphBuffer } from "@x/buffer";
import { combiningClass } from "@x/unicode";

/** Canonical combining classes. */
enum Point {
  Sheva = 10,
  Hiriq = 14,
  Patah = 17,
  Qamats = 18,
  Meteg = 22,
  AccentBelow = 220,
}

function hasEitherClass(buffer: GlyphBuffer, index: number, first: Point, second: Point): boolean {
  const markClass = combiningClass(buffer.codePoint(index));
  return markClass === first || markClass === second;
}

/**
 * Where one letter carries two vowels, as in the Biblical spelling of Jerusalem, a meteg or an accent below belongs to
 * the first. Sorting has put it after both.
 */
export function placeMetegBetweenVowels(buffer: GlyphBuffer, start: number, end: number): void {
  for (let index = start + 2; index < end; index++) {
    if (
      hasEitherClass(buffer, index, Point.Meteg, Point.AccentBelow) &&
      hasEitherClass(buffer, index - 1, Point.Sheva, Point.Hiriq) &&
      hasEitherClass(buffer, index - 2, Point.Patah, Point.Qamats)
    ) {
      buffer.mergeClusters(index - 1, index + 1);
      buffer.swap(index - 1, index);
      return;
    }
  }
}
