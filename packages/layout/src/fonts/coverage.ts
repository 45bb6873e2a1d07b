// Whether a font can draw a grapheme, allowing for what the shaper does when a character has no glyph.
import type { Face } from "@x/font";
import { combiningClass, compose, decompose } from "@x/unicode/internal";
import { Character, isFixedSpace, isInvisible } from "../text/characters.ts";
import { isHangulSyllable } from "../text/grapheme-classes.ts";

const COLOUR_TABLES = ["COLR", "CBDT", "sbix", "SVG "];

export function hasColour(face: Face): boolean {
  return COLOUR_TABLES.some((tag) => face.table(tag));
}

export function hasCharacter(face: Face, codePoint: number): boolean {
  if (face.glyphFor(codePoint) !== 0 || isInvisible(codePoint)) return true;
  const parts = decompose(codePoint);
  return parts?.every((part) => hasCharacter(face, part)) ?? false;
}

/** Whether the shaper makes up for the character with another of the font's. */
export function hasStandIn(face: Face, codePoint: number): boolean {
  if (isFixedSpace(codePoint)) return face.glyphFor(Character.Space) !== 0;
  return codePoint === Character.NonBreakingHyphen && face.glyphFor(Character.Hyphen) !== 0;
}

/** As far as the font has the parts. */
function decomposed(face: Face, codePoint: number): number[] {
  const parts = decompose(codePoint);
  if (!parts?.every((part) => hasCharacter(face, part))) return [codePoint];
  return parts.flatMap((part) => decomposed(face, part));
}

/** The base with all that composes with it, and then the rest. Only jamo can pass through a step that the font lacks. */
function composed(face: Face, codePoints: readonly number[]): number[] {
  const [first, ...marks] = codePoints.flatMap((codePoint) => decomposed(face, codePoint));
  const result = [first];
  for (const mark of marks.sort((a, b) => combiningClass(a) - combiningClass(b))) {
    const composite = compose(result[0], mark);
    if (composite && (face.glyphFor(composite) !== 0 || isHangulSyllable(composite))) result[0] = composite;
    else result.push(mark);
  }
  return result;
}

/** The places in a grapheme of the characters that the font has neither alone nor composed with the base. */
export function lackingPlaces(face: Face, codePoints: readonly number[]): number[] {
  const lacking = [...codePoints.keys()].filter((place) => !hasCharacter(face, codePoints[place]));
  if (lacking.length === 0) return lacking;
  const characters = composed(face, codePoints);
  if (!hasCharacter(face, characters[0])) return lacking;
  const uncomposed = new Set(characters);
  return lacking.filter((place) => uncomposed.has(codePoints[place]));
}
