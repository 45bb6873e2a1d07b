/** What a character is to a Hangul syllable. The first three are also a glyph's `category`, once it is in one. */
export enum Kind {
  Other,
  Leading,
  Vowel,
  Trailing,
  /** A precomposed syllable with no trailing consonant. */
  OpenSyllable,
  ClosedSyllable,
  ToneMark,
}

enum Syllables {
  First = 0xac00,
  Last = 0xd7a3,
  /** An open syllable is followed by its 27 closed ones. */
  OpenSpacing = 28,
  Vowels = 21,
}

/** The jamo of the first syllable. It has no trailing consonant, so that code is the one before the first. */
enum FirstJamo {
  Leading = 0x1100,
  Vowel = 0x1161,
  Trailing = 0x11a7,
}

/** One of the jamo of a precomposed syllable, by the arithmetic of the Unicode Standard's section 3.12. */
export function jamoOf(syllable: number, kind: Kind): number {
  const number = syllable - Syllables.First;
  if (kind === Kind.Trailing) return FirstJamo.Trailing + (number % Syllables.OpenSpacing);
  const openNumber = Math.floor(number / Syllables.OpenSpacing);
  if (kind === Kind.Vowel) return FirstJamo.Vowel + (openNumber % Syllables.Vowels);
  return FirstJamo.Leading + Math.floor(openNumber / Syllables.Vowels);
}

/** Unicode's Hangul_Syllable_Type, and the two tone marks. */
export function kindOf(codePoint: number): Kind {
  if (codePoint >= Syllables.First) {
    if (codePoint <= Syllables.Last) {
      return (codePoint - Syllables.First) % Syllables.OpenSpacing === 0 ? Kind.OpenSyllable : Kind.ClosedSyllable;
    }
    if (codePoint >= 0xd7b0 && codePoint <= 0xd7c6) return Kind.Vowel;
    return codePoint >= 0xd7cb && codePoint <= 0xd7fb ? Kind.Trailing : Kind.Other;
  }
  if (codePoint < 0x1100) return Kind.Other;
  if (codePoint < 0x1160) return Kind.Leading;
  if (codePoint < 0x11a8) return Kind.Vowel;
  if (codePoint < 0x1200) return Kind.Trailing;
  if (codePoint === 0x302e || codePoint === 0x302f) return Kind.ToneMark;
  return codePoint >= 0xa960 && codePoint <= 0xa97c ? Kind.Leading : Kind.Other;
}

export function isJamo(kind: Kind): boolean {
  return kind >= Kind.Leading && kind <= Kind.Trailing;
}
