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
 * the first. Sorting has put it after both, and HarfBuzz moves it back: "לִַֽ" is patah, meteg, hiriq.
 */
export function placeMetegBetweenVowels(buffer: GlyphBuffer, start: number, end: number): void {
  // The marks are sorted, so only the first sheva or hiriq can have a patah or qamats before it.
  let secondVowel = start + 1;
  while (secondVowel < end - 1 && !hasEitherClass(buffer, secondVowel, Point.Sheva, Point.Hiriq)) secondVowel++;
  const accent = secondVowel + 1;
  if (accent >= end || !hasEitherClass(buffer, accent, Point.Meteg, Point.AccentBelow)) return;
  if (!hasEitherClass(buffer, secondVowel - 1, Point.Patah, Point.Qamats)) return;
  buffer.mergeClusters(secondVowel, accent + 1);
  buffer.move(accent, secondVowel);
}
