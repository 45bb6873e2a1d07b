import { Character } from "./characters.ts";
import { type Element, parseSequence, readSequence, requireString } from "./parse.ts";
import {
  EmojiProperty,
  hasProperty,
  isAdult,
  isColour,
  isDirection,
  isGenderSign,
  isHairStyle,
  isHuman,
} from "./properties.ts";

/** `single` is one emoji character with nothing after it. */
export type EmojiSequenceKind =
  | "single"
  | "presentation"
  | "modifier"
  | "regional-flag"
  | "tag-flag"
  | "keycap"
  | "zwj-hair"
  | "zwj-gendered-person"
  | "zwj-multi-person-group"
  | "zwj-role"
  | "zwj-colour"
  | "zwj-direction"
  | "zwj-other";

/** A sequence that uses several mechanisms is named for the one that Unicode orders last. */
function joinedKind([first, ...rest]: readonly Element[]): EmojiSequenceKind {
  const joined = rest.map(({ base }) => base);
  if (joined.some(isDirection)) return "zwj-direction";
  if (joined.some(isGenderSign)) return "zwj-gendered-person";
  if (isHuman(first.base) && joined.some(isHuman)) return "zwj-multi-person-group";
  if (isAdult(first.base) && joined.some((base) => !isColour(base) && !isHairStyle(base))) return "zwj-role";
  if (joined.some(isColour)) return "zwj-colour";
  return joined.some(isHairStyle) ? "zwj-hair" : "zwj-other";
}

export function kindOf(elements: readonly Element[]): EmojiSequenceKind {
  if (elements.length > 1) return joinedKind(elements);
  const [{ suffix, modifier, selector }] = elements;
  if (suffix) return suffix;
  if (modifier) return "modifier";
  return selector ? "presentation" : "single";
}

/** The kind of a string that is exactly one emoji sequence; `undefined` for any other string. */
export function emojiSequenceKind(sequence: string): EmojiSequenceKind | undefined {
  const elements = parseSequence(sequence);
  return elements.length > 0 ? kindOf(elements) : undefined;
}

/**
 * The style that the emoji at the start of `text` asks for, by a selector, by its kind or by default.
 * `undefined` if the text does not start with an emoji.
 */
export function emojiPresentation(text: string): "text" | "emoji" | undefined {
  requireString(text, "text");
  const elements = readSequence(text, 0);
  if (elements.length === 0) return undefined;
  if (elements.some(({ selector }) => selector === Character.TextSelector)) return "text";
  const [{ base, selector, modifier, suffix }] = elements;
  const isEmojiByKind = elements.length > 1 || selector || modifier || suffix === "tag-flag";
  return isEmojiByKind || hasProperty(base, EmojiProperty.EmojiPresentation) ? "emoji" : "text";
}
