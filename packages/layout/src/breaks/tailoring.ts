// Where `lineBreak` and `wordBreak` depart from UAX #14.
import { CharacterKind, Property } from "@x/buffer/bits";
import { characterProperties } from "@x/unicode/internal";
import { Character } from "../text/characters.ts";
import { LineBits, LineClass, lineClassOf, lineProperties } from "../text/line-classes.ts";
import type { LineClassTable } from "./opportunities.ts";

const MIDDLE_DOT = 0xb7;

/** Small kana break as ideographs do, and the middle dot is a letter, as it was before Unicode 18. */
export const browserClasses: LineClassTable = {
  get(codePoint) {
    const properties = lineProperties.get(codePoint);
    if ((properties & LineBits.ClassMask) === LineClass.CJ) return properties - LineClass.CJ + LineClass.ID;
    return codePoint === MIDDLE_DOT ? LineClass.AL : properties;
  },
};

const isPrintableAscii = (unit: number): boolean => unit > Character.Space && unit < 0x7f;

/**
 * Whether Chromium breaks at `index`, where it does not go by UAX #14: after any space, and between two characters of
 * ASCII. These rules come from trying every pair in it.
 */
export function browserBreak(text: string, index: number): boolean | undefined {
  const unit = text.charCodeAt(index - 1);
  if (unit === Character.Space || unit === Character.Tab) return true;
  if (!isPrintableAscii(unit) || !isPrintableAscii(text.charCodeAt(index))) return undefined;
  const before = text[index - 1];
  const after = text[index];
  // The hyphen of `1-2` and `a-2` is no minus sign.
  if (before === "-")
    return /\d/.test(after) ? /[a-z\d]/i.test(text.charAt(index - 2)) : !"!$),./:;?]}".includes(after);
  if (before === "?") return !"!\"'),./:;?]}".includes(after);
  return "(<[{".includes(after) && '!"#%&)*+,.:;=>\\]|}~'.includes(before);
}

/** The classes that CSS has `break-all` treat as ideographs. */
function isLetterClass(lineClass: LineClass): boolean {
  const { AL, HL, NU, SA, AI, XX, AK, AS } = LineClass;
  return [AL, HL, NU, SA, AI, XX, AK, AS].includes(lineClass);
}

/** Chromium breaks `1+2` on both sides of the sign. */
function classInWord(codePoint: number): LineClass {
  const lineClass = lineClassOf(codePoint);
  return codePoint === 0x2b || isLetterClass(lineClass) ? LineClass.AL : lineClass;
}

/** Whether `break-all` adds a break between two graphemes, given by their first characters. */
export function breaksAll(before: number, after: number, isBrowser: boolean): boolean {
  const { AL, BA, CL, CP, EX, HH, HY, IS, OP, PO, PR, SY } = LineClass;
  const left = classInWord(before);
  const right = classInWord(after);
  if (right === PO) return isBrowser && (left === EX || left === PO || left === PR);
  if (left === IS && (right === OP || right === PR)) return false;
  // Chromium lets a hyphen start a line.
  const canStart = right === AL || right === OP || right === PR || (isBrowser && [BA, HY, HH].includes(right));
  return canStart && [AL, BA, CL, CP, EX, HH, HY, IS, PO, SY].includes(left);
}

/** Whether `keep-all` holds a character to its like: a letter or digit of a script that needs no dictionary. */
export function isKeptTogether(codePoint: number): boolean {
  const kind = characterProperties(codePoint) & Property.KindMask;
  return (
    (kind === CharacterKind.Letter || kind === CharacterKind.DecimalNumber) && lineClassOf(codePoint) !== LineClass.SA
  );
}
