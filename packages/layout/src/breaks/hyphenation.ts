// Asks the caller's `hyphenate` about one word.
import type { Hyphenator } from "../options.ts";
import { Trait } from "../text/traits.ts";

const SOFT_HYPHEN = "\u00ad";
/** In code units. No language has a longer word, and hyphenators can take quadratic time. */
const LONGEST_WORD = 256;

function isInWord(text: string, traits: readonly number[], index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  if (traits[index] & (Trait.WordLetter | Trait.InsideGrapheme)) return true;
  return (traits[index] & (Trait.Mark | Trait.ComplexContext)) === Trait.Mark || text[index] === SOFT_HYPHEN;
}

function partsOf(word: string, result: unknown): readonly string[] {
  const parts = typeof result === "string" ? result.split(SOFT_HYPHEN) : result;
  if (!Array.isArray(parts) || parts.some((part) => typeof part !== "string")) {
    throw new TypeError("hyphenate must return a string or an array of strings, and not a promise of one");
  }
  if (parts.join("") === word) return parts;
  throw new RangeError(`hyphenate must keep the letters of "${word}", but gave "${parts.join("-")}"`);
}

/** Marks the places for a hyphen in the word around `index`. As in CSS, a word that has soft hyphens gets no others. */
export function markHyphens(
  text: string,
  traits: number[],
  index: number,
  hyphenate: Hyphenator,
  languageAt: (index: number) => string | undefined,
): void {
  traits[index] |= Trait.HyphenIsKnown;
  if (!isInWord(text, traits, index - 1) || !isInWord(text, traits, index)) return;
  let start = index;
  let end = index;
  while (isInWord(text, traits, start - 1)) traits[start--] |= Trait.HyphenIsKnown;
  while (isInWord(text, traits, end)) traits[end++] |= Trait.HyphenIsKnown;
  const word = text.slice(start, end);
  if (word.length > LONGEST_WORD || word.includes(SOFT_HYPHEN) || !(traits[start] & Trait.WordLetter)) return;
  let place = start;
  for (const part of partsOf(word, hyphenate(word, { language: languageAt(start) }))) {
    place += part.length;
    if (place > start && place < end) traits[place] |= Trait.Hyphen;
  }
}
