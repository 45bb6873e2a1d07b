import { isModifier } from "./characters.ts";
import { type Element, parseSequence } from "./parse.ts";
import { isAdult, isChild, isColour, isDirection, isGenderSign, isHairStyle, isHuman } from "./properties.ts";

/** The order of what follows the base, from Unicode Technical Standard 51. */
enum Rank {
  Hair,
  Colour,
  SignOrObject,
  Direction,
}

function rankOf({ base }: Element): Rank {
  if (isHairStyle(base)) return Rank.Hair;
  if (isColour(base)) return Rank.Colour;
  return isDirection(base) ? Rank.Direction : Rank.SignOrObject;
}

function isObject(element: Element): boolean {
  return rankOf(element) === Rank.SignOrObject && !isGenderSign(element.base) && !isModifier(element.base);
}

/** Moves a skin tone that has strayed to the base, where it takes the place of a selector. */
function gatherModifier(base: Element, others: Element[]): Element[] {
  const holder = base.modifier ? base : others.find((other) => other.modifier || isModifier(other.base));
  if (!holder) return others;
  const modifier = holder.modifier || holder.base;
  holder.modifier = 0;
  base.modifier = modifier;
  base.selector = 0;
  return others.filter((other) => other !== holder || !isModifier(other.base));
}

function inOrder(elements: Element[]): Element[] {
  if (elements.every(({ base }) => isAdult(base) || isChild(base)) && elements.length > 1) {
    return elements.sort((a, b) => Number(isChild(a.base)) - Number(isChild(b.base)));
  }
  const humans = elements.filter(({ base }) => isHuman(base));
  // In any other group, the order says who stands where.
  if (humans.length > 1) return elements;
  const base = humans[0] ?? elements.find(isObject) ?? elements[0];
  const others = elements.filter((element) => element !== base);
  return [base, ...gatherModifier(base, others).sort((a, b) => rankOf(a) - rankOf(b))];
}

/**
 * Puts a ZWJ sequence in Unicode's order: the base, its skin tone or selector, hair, colour, gender sign or object,
 * direction. In a family, adults precede children. Any other string comes back as it is.
 */
export function reorderEmojiSequence(sequence: string): string {
  const elements = parseSequence(sequence);
  if (elements.length < 2) return sequence;
  return inOrder(elements)
    .map(({ base, selector, modifier }) => String.fromCodePoint(...[base, selector, modifier].filter(Boolean)))
    .join("\u200d");
}
