// Where `lineBreak` and `wordBreak` depart from UAX #14.
import { generalCategory } from "@x/unicode";
import { LineBreaker } from "linebreak";
import { Character } from "../text/characters.ts";
import { LineBits, LineClass, lineClassOf, lineProperties } from "../text/line-classes.ts";
import { Trait } from "../text/traits.ts";
import type { LineClassTable } from "./opportunities.ts";

/** The classes that Unicode 18 changed, as Chromium still has them. */
function olderClass(codePoint: number): LineClass | undefined {
  if (codePoint === 0xb7 || codePoint === 0x387) return LineClass.AL;
  if (codePoint === 0x2012 || codePoint === 0x2013) return LineClass.HH;
  return codePoint === Character.SoftHyphen ? LineClass.BA : undefined;
}

/** Small kana break as ideographs do. */
export const browserClasses: LineClassTable = {
  get(codePoint) {
    const properties = lineProperties.get(codePoint);
    if ((properties & LineBits.ClassMask) === LineClass.CJ) return properties - LineClass.CJ + LineClass.ID;
    return olderClass(codePoint) ?? properties;
  },
};

/**
 * In Chromium, no white space hangs but the space, the tab and the ideographic space. And a space does not hold on to a
 * joiner or non-joiner after it, as Persian text often has by mistake: a line may break between the two.
 */
export function tailorSpaces(text: string, traits: number[]): void {
  for (const { index } of text.matchAll(/[\u1680\u2000-\u200a\u205f]/g)) traits[index] &= ~Trait.Hangs;
  for (const { index } of text.matchAll(/ [\u200c\u200d]/g)) traits[index + 1] &= ~Trait.InsideGrapheme;
}

const isAscii = (unit: number): boolean => unit > Character.Space && unit < 0x7f;
const isLatin1 = (unit: number): boolean => isAscii(unit) || (unit >= Character.NoBreakSpace && unit <= 0xff);

/** These rules come from trying every pair in Chromium. */
function asciiBreak(text: string, index: number): boolean {
  const before = text[index - 1];
  const after = text[index];
  // The hyphen of `1-2` and `a-2` is no minus sign.
  if (before === "-")
    return /\d/.test(after) ? /[a-z\d]/i.test(text.charAt(index - 2)) : !"!$),./:;?]}".includes(after);
  if (before === "?") return !"!\"'),./:;?]}".includes(after);
  return "(<[{".includes(after) && '!"#%&)*+,.:;=>\\]|}~'.includes(before);
}

/**
 * Whether Chromium breaks at `index`, where it does not go by UAX #14: after any space, between two characters of ASCII,
 * and between two of Latin-1, which it takes out of their context.
 */
export function browserBreak(text: string, index: number): boolean | undefined {
  const before = text.charCodeAt(index - 1);
  const after = text.charCodeAt(index);
  if (before === Character.Space || before === Character.Tab) return true;
  if (isAscii(before) && isAscii(after)) return asciiBreak(text, index);
  if (!isLatin1(before) || !isLatin1(after) || text[index - 1] === "-") return undefined;
  return new LineBreaker(text.slice(index - 1, index + 1), browserClasses).nextBreak()?.position === 1;
}

/** The classes that CSS has `break-all` treat as ideographs. */
function isLetterClass(lineClass: LineClass): boolean {
  const { AL, HL, NU, SA, AI, XX, AK, AS } = LineClass;
  return [AL, HL, NU, SA, AI, XX, AK, AS].includes(lineClass);
}

/** Chromium breaks `1+2` on both sides of the sign. */
function classInWord(codePoint: number, isBrowser: boolean): LineClass {
  const lineClass = (isBrowser ? olderClass(codePoint) : undefined) ?? lineClassOf(codePoint);
  return codePoint === 0x2b || isLetterClass(lineClass) ? LineClass.AL : lineClass;
}

/** Whether `break-all` adds a break between two graphemes, given by their first characters. */
export function breaksAll(before: number, after: number, isBrowser: boolean): boolean {
  const { AL, BA, CL, CP, EX, HH, HY, IS, OP, PO, PR, SY } = LineClass;
  const left = classInWord(before, isBrowser);
  const right = classInWord(after, isBrowser);
  // Chromium adds none after U+2010 or an en dash, or in `-$`.
  if (isBrowser && (left === HH || (left === HY && right === PR))) return false;
  if (right === PO) return isBrowser && (left === EX || left === PO || left === PR);
  if (left === IS && (right === OP || right === PR)) return false;
  // Chromium lets `-` and `|` start a line.
  const canStart = right === AL || right === OP || right === PR || (isBrowser && (right === BA || right === HY));
  return canStart && [AL, BA, CL, CP, EX, HH, HY, IS, PO, SY].includes(left);
}

/** Whether `keep-all` holds a character to its like: a letter or number of a script that needs no dictionary. */
export function isKeptTogether(codePoint: number): boolean {
  return /^[LN]/.test(generalCategory(codePoint)) && lineClassOf(codePoint) !== LineClass.SA;
}
