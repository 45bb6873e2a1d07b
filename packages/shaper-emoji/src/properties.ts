import { runTable } from "@x/unicode/internal";
import { EMOJI_RUNS } from "./properties.generated.ts";

/** Unicode's emoji properties, as the bits that the generator writes. */
export enum EmojiProperty {
  Emoji = 1,
  EmojiPresentation = 2,
  ModifierBase = 4,
}

const properties = /* @__PURE__ */ runTable(EMOJI_RUNS);

export function hasProperty(codePoint: number, property: EmojiProperty): boolean {
  return (properties.get(codePoint) & property) !== 0;
}

/** The digits, `#` and `*`, which are the only emoji in ASCII. */
export function isKey(codePoint: number): boolean {
  return codePoint < 0x80 && hasProperty(codePoint, EmojiProperty.Emoji);
}

/** The black and the white large square, and the seven coloured ones. */
export function isColour(codePoint: number): boolean {
  return codePoint === 0x2b1b || codePoint === 0x2b1c || (codePoint >= 0x1f7e5 && codePoint <= 0x1f7eb);
}

export function isHairStyle(codePoint: number): boolean {
  return codePoint >= 0x1f9b0 && codePoint <= 0x1f9b3;
}

export function isGenderSign(codePoint: number): boolean {
  return codePoint === 0x2640 || codePoint === 0x2642;
}

export function isDirection(codePoint: number): boolean {
  return codePoint === 0x2b05 || codePoint === 0x27a1;
}

/** Man, woman and person. */
export function isAdult(codePoint: number): boolean {
  return codePoint === 0x1f468 || codePoint === 0x1f469 || codePoint === 0x1f9d1;
}

/** Boy, girl and child. */
export function isChild(codePoint: number): boolean {
  return codePoint === 0x1f466 || codePoint === 0x1f467 || codePoint === 0x1f9d2;
}

/** A person or a part of one: whatever can have a skin tone. */
export function isHuman(codePoint: number): boolean {
  return hasProperty(codePoint, EmojiProperty.ModifierBase);
}
