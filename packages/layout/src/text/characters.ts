import { Property } from "@x/buffer/bits";
import { characterProperties } from "@x/unicode/internal";

export enum Character {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  NoBreakSpace = 0xa0,
  SoftHyphen = 0xad,
  Hyphen = 0x2010,
  NonBreakingHyphen = 0x2011,
  FigureSpace = 0x2007,
  NarrowNoBreakSpace = 0x202f,
  FirstSurrogate = 0xd800,
  ObjectReplacement = 0xfffc,
  Replacement = 0xfffd,
}

const CURSIVE_SCRIPTS = "Arab Syrc Nkoo Mong Adlm Rohg Mand Mani Phag Phlp Sogd Ougr Chrs";

/** A lone surrogate reads as U+FFFD, as it does to the shaper. */
export function codePointAt(text: string, index: number): number {
  const codePoint = text.codePointAt(index) ?? 0;
  return codePoint >> 11 === 0xd800 >> 11 ? Character.Replacement : codePoint;
}

/** Whether `index` is between the halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && codePointAt(text, index - 1) > 0xffff;
}

export function unitCount(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** The line break classes BK, CR, LF and NL. */
export function isHardBreak(codePoint: number): boolean {
  if (codePoint <= Character.CarriageReturn) return codePoint >= Character.LineFeed;
  return codePoint === 0x85 || codePoint === 0x2028 || codePoint === 0x2029;
}

/** The spaces that the shaper can make from a font's ordinary space. */
export function isFixedSpace(codePoint: number): boolean {
  if (codePoint < 0x2000) return codePoint === Character.NoBreakSpace;
  return codePoint <= 0x200a || [Character.NarrowNoBreakSpace, 0x205f, 0x3000].includes(codePoint);
}

/** The white space that may hang past the end of a line: all but the spaces that forbid a break. */
export function canHang(codePoint: number): boolean {
  if (codePoint < 0x2000) return codePoint === Character.Space || codePoint === Character.Tab || codePoint === 0x1680;
  return isFixedSpace(codePoint) && codePoint !== Character.FigureSpace && codePoint !== Character.NarrowNoBreakSpace;
}

/** The word separators of CSS Text, which justification widens. */
export function isWordSeparator(codePoint: number): boolean {
  if (codePoint < 0x1361) return codePoint === Character.Space || codePoint === Character.NoBreakSpace;
  return [0x1361, 0x10100, 0x10101, 0x1039f, 0x1091f].includes(codePoint);
}

/** The scripts whose letters join, and so are never spaced apart. */
export function isCursive(script: string): boolean {
  return CURSIVE_SCRIPTS.includes(script);
}

/** Whether the shaper draws nothing for the character, with or without a glyph for it. */
export function isInvisible(codePoint: number): boolean {
  return (characterProperties(codePoint) & Property.Ignorable) !== 0;
}
