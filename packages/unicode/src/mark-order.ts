/**
 * Hebrew's combining classes 10 to 26 in the order that fonts expect, which is the SBL Hebrew manual's: shin and sin
 * dots, dagesh, rafe, holam, the vowels below with sheva and hiriq last, then meteg.
 */
const HEBREW_ORDER = [24, 25, 21, 23, 19, 11, 12, 13, 15, 16, 17, 18, 10, 14, 20, 22, 26];

/**
 * The class that a mark is sorted by before shaping. It is the combining class, except where canonical order is not
 * the order that fonts are made for.
 */
export function markOrderOf(codePoint: number, combiningClass: number): number {
  // Tai Tham's sakot and Tibetan's padma come after every tone mark and vowel.
  if (codePoint === 0x1a60 || codePoint === 0xfc6) return 254;
  // Tibetan's tsa-phru belongs to the letter, so it precedes the vowels.
  if (codePoint === 0xf39) return 127;
  if (combiningClass >= 10 && combiningClass <= 26) return 10 + HEBREW_ORDER.indexOf(combiningClass);
  // Shadda precedes the other Arabic vowel marks.
  if (combiningClass >= 27 && combiningClass <= 33) return combiningClass === 33 ? 27 : combiningClass + 1;
  switch (combiningClass) {
    // Telugu's length marks, and Thai's vowels below, precede the virama.
    case 84:
      return 4;
    case 91:
      return 5;
    case 103:
      return 3;
    // Tibetan's vowel u precedes its vowels above.
    case 130:
      return 132;
    case 132:
      return 131;
    default:
      return combiningClass;
  }
}
