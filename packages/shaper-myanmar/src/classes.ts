/** The model's classes of characters. */
export enum Class {
  Other,
  /** A consonant or an independent vowel: what a virama can stack. */
  Letter,
  /** Nga, Ra and Mon Nga, the letters that can start a kinzi. */
  KinziLetter,
  /** A digit, or a stand-in for a consonant such as the dotted circle. */
  GenericBase,
  ConsonantWithStacker,
  Virama,
  Asat,
  MedialYa,
  MedialWa,
  MedialHa,
  MedialLa,
  VowelAbove,
  VowelBelow,
  VowelPost,
  DotBelow,
  PwoTone,
  /** Visarga and the tone marks that behave like it. */
  Tone,
  /** Superscript and subscript digits, which are tones after a syllable and plain text elsewhere. */
  ToneDigit,
  VariationSelector,
  /** ZWJ and ZWNJ. */
  Joiner,
  // The classes from here on are the ones that may move to the left.
  /** Anusvara, and the vowel sign ai. */
  Anusvara,
  MedialRa,
  VowelPre,
}

export enum Syllable {
  Consonant,
  /** Marks that lack a base. */
  Broken,
  Other,
}
