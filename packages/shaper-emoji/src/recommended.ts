import { Character, isRegionalIndicator } from "./characters.ts";
import { parseSequence } from "./parse.ts";
import { EmojiProperty, hasProperty, isKey } from "./properties.ts";
import { RECOMMENDED_SEQUENCES } from "./recommended.generated.ts";
import { withFirstTones } from "./tones.ts";

let recommended: Set<string> | undefined;

/** Basic_Emoji: one character, with the emoji selector if and only if its default is text. */
function isBasicEmoji(base: number, selector: number): boolean {
  const needed = hasProperty(base, EmojiProperty.EmojiPresentation) ? 0 : Character.EmojiSelector;
  return selector === needed && !isKey(base) && !isRegionalIndicator(base);
}

/** Whether a string is in Unicode's set of emoji recommended for general interchange, RGI_Emoji. */
export function isRecommendedEmoji(sequence: string): boolean {
  const [first, second] = parseSequence(sequence);
  if (!first) return false;
  if (!second && !first.modifier && !first.suffix) return isBasicEmoji(first.base, first.selector);
  recommended ??= new Set(RECOMMENDED_SEQUENCES.split(" "));
  return recommended.has(withFirstTones(sequence));
}
