/** The classes that the syllable grammar is written in: the values of `buffer.category`. */
export enum Class {
  Other,
  /** A consonant or an independent vowel. */
  Letter,
  Ro,
  Placeholder,
  Coeng,
  Joiner,
  /** Robat, and the two register shifters. */
  Robatic,
  VowelLeft,
  VowelBelow,
  VowelAbove,
  VowelRight,
  /** A sign that may stand anywhere among the vowels. */
  Sign,
  /** A sign that ends the syllable. */
  FinalSign,
}

export enum SyllableKind {
  Based,
  Broken,
  Other,
}
