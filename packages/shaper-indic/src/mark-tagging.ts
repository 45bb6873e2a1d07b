// Stage 2, step 8. Each mark looks for its host, the glyph that it is to stay with in the sort, and takes its place:
//
// 1. Between the base and the last consonant, the host is the next consonant.
// 2. Elsewhere, it is the nearest glyph before that has a place of its own. Syllable modifiers host nothing.
// 3. A halant does not go left with a pre-base matra. Its host is the nearest glyph before it that stays.
// 4. HarfBuzz lets Gurmukhi's vowel sign II host a modifier that was typed before it, as in "ਕਂੀ".
//
// A search ends within its syllable, which has at most 64 glyphs.
import type { GlyphBuffer } from "@x/buffer";
import { Class, Classes, Place } from "./classes.ts";
import { cameFrom, findBefore, is, type Syllable } from "./syllable.ts";

const MARKS = Classes.Dependents | (1 << Class.SyllableModifier);

export function tagMarks(buffer: GlyphBuffer, syllable: Syllable): void {
  const { start, base, end } = syllable;
  const lastConsonant = findBefore(buffer, base + 1, end, Classes.Consonants);
  for (let index = start; index < end; index++) {
    if (cameFrom(buffer, index, MARKS)) buffer.setPlace(index, placeOfHost(buffer, syllable, index));
    // What is sorted to the very end stays there: in HarfBuzz, the first halant of Malayalam "ൎ്ക്" and ZWJ.
    if (index > base && index < lastConsonant && buffer.place(index) < Place.Modifier) {
      buffer.setPlace(index, placeOfHost(buffer, syllable, nextConsonant(buffer, index)));
    }
  }
}

/** For rule 1. A consonant is its own host. */
function nextConsonant(buffer: GlyphBuffer, index: number): number {
  let consonant = index;
  while (!is(buffer, consonant, Classes.Consonants)) consonant++;
  return consonant;
}

/** Rules 2 to 4. A glyph that is no mark keeps its place. */
function placeOfHost(buffer: GlyphBuffer, { start, end }: Syllable, index: number): Place {
  const category = buffer.category(index);
  if (category === Class.SyllableModifier && index + 1 < end) {
    if (buffer.category(index + 1) === Class.MatraAfterModifier) return buffer.place(index + 1);
  }
  if (!((1 << category) & Classes.Dependents)) return buffer.place(index);
  const place = placeOfGlyphBefore(buffer, start, index);
  return category === Class.Halant && place === Place.PreBaseMatra ? placeLeftBehind(buffer, start, index) : place;
}

function placeOfGlyphBefore(buffer: GlyphBuffer, start: number, mark: number): Place {
  for (let host = mark - 1; host >= start; host--) {
    const place = buffer.place(host);
    if (place !== Place.Modifier && !cameFrom(buffer, host, Classes.Dependents)) return place;
  }
  return Place.Start;
}

/** If only pre-base matras precede the halant, nothing moves, and it stays among them. */
function placeLeftBehind(buffer: GlyphBuffer, start: number, halant: number): Place {
  for (let host = halant - 1; host >= start; host--) {
    if (buffer.place(host) !== Place.PreBaseMatra) return buffer.place(host);
  }
  return Place.PreBaseMatra;
}
