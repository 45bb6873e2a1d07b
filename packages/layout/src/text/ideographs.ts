import { scriptOf } from "@x/unicode";
import { LineBits, lineProperties } from "./line-classes.ts";

/** Whether justification adds room beside a character: the wide ones of East Asia, but for Hangul, which has spaces. */
export function isIdeographic(codePoint: number): boolean {
  return (
    codePoint > 0x2000 && (lineProperties.get(codePoint) & LineBits.EastAsian) !== 0 && scriptOf(codePoint) !== "Hang"
  );
}
