/** The characters 128 to 255 of Mac OS Roman. */
const UPPER_HALF =
  "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø" +
  "¿¡¬√ƒ≈∆«»…\xa0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

export function macRomanCharacter(code: number): string {
  return code < 0x80 ? String.fromCharCode(code) : UPPER_HALF[code - 0x80];
}

/** -1 for a character that Mac OS Roman lacks. */
export function macRomanCode(codePoint: number): number {
  if (codePoint < 0x80) return codePoint;
  const index = UPPER_HALF.indexOf(String.fromCodePoint(codePoint));
  return index < 0 ? -1 : 0x80 + index;
}
