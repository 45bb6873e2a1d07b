import { CharacterKind, Property } from "@x/buffer/bits";
import { PagedTable } from "@x/buffer/internal";
import { characterProperties, runLookup } from "@x/unicode/internal";
import { JOINING_TYPE_RUNS } from "./joining-types.generated.ts";

/** Unicode's Joining_Type as bits, with the two Syriac joining groups that have rules of their own. */
export enum JoiningType {
  NonJoining = 0,
  /** Joins the next character. */
  Left = 1,
  /** Joins the previous character. */
  Right = 2,
  /** Join-causing characters too. */
  Dual = Left | Right,
  Alaph = Right | 4,
  DalathRish = Right | 8,
  Transparent = 16,
}

/**
 * How many characters on each side of a slice are searched for one that is not transparent. In HarfBuzz, a Beh with five
 * fathas does not join a slice that starts after them.
 */
export const CONTEXT_LENGTH = 5;

const listedTypeAt = /* @__PURE__ */ runLookup(JOINING_TYPE_RUNS);

export const joiningTypes: PagedTable = /* @__PURE__ */ new PagedTable((codePoint) => {
  const kind = characterProperties(codePoint) & Property.KindMask;
  const isMark = kind === CharacterKind.NonspacingMark || kind === CharacterKind.EnclosingMark;
  return isMark ? JoiningType.Transparent : listedTypeAt(codePoint);
});

/** The character's `JoiningType`. */
export function joiningTypeOf(codePoint: number): JoiningType {
  return joiningTypes.get(codePoint);
}

/** The type of the nearest character before `start` that is not transparent; `Transparent` if none is near. */
export function joiningTypeBefore(text: string, start: number): JoiningType {
  let type = JoiningType.Transparent;
  for (let index = start, count = 0; index > 0 && count < CONTEXT_LENGTH && type === JoiningType.Transparent; count++) {
    const pair = text.codePointAt(index - 2) ?? 0;
    type = joiningTypes.get(pair > 0xffff ? pair : text.charCodeAt(index - 1));
    index -= pair > 0xffff ? 2 : 1;
  }
  return type;
}

/** The type of the nearest character from `end` on that is not transparent; `Transparent` if none is near. */
export function joiningTypeAfter(text: string, end: number): JoiningType {
  for (let index = end, count = 0; index < text.length && count < CONTEXT_LENGTH; count++) {
    const codePoint = text.codePointAt(index) ?? 0;
    const type = joiningTypes.get(codePoint);
    if (type !== JoiningType.Transparent) return type;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return JoiningType.Transparent;
}
