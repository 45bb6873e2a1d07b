// biome-ignore-all lint/style/useLiteralEnumMembers: the sets are made of an enum in this file, which the build folds.

/** The identification classes that the syllable grammar is written in: the values of `buffer.category`. */
export enum Class {
  Other,
  Consonant,
  Ra,
  Vowel,
  Placeholder,
  DottedCircle,
  ConsonantWithStacker,
  ConsonantMedial,
  Repha,
  Nukta,
  Halant,
  Joiner,
  NonJoiner,
  Matra,
  /** A matra that a syllable modifier may precede, as Gurmukhi's bindi does its vowel sign II. */
  MatraAfterModifier,
  SyllableModifier,
  /** A modifier that is no mark, such as Tamil's superscript digits. On its own it needs no dotted circle. */
  SpacingModifier,
  VedicSign,
  Symbol,
}

/** Sets of classes, a bit for each. */
export enum Classes {
  /** Whatever can be the base of a syllable, or take a consonant's place beside it. */
  Consonants = (1 << Class.Consonant) |
    (1 << Class.Ra) |
    (1 << Class.Vowel) |
    (1 << Class.Placeholder) |
    (1 << Class.DottedCircle) |
    (1 << Class.ConsonantWithStacker) |
    (1 << Class.ConsonantMedial),
  Nukta = 1 << Class.Nukta,
  Halant = 1 << Class.Halant,
  Joiner = 1 << Class.Joiner,
  NonJoiner = 1 << Class.NonJoiner,
  Joiners = Joiner | NonJoiner,
  Matras = (1 << Class.Matra) | (1 << Class.MatraAfterModifier),
  /** These have no place of their own, and move with a neighbour. */
  Dependents = Nukta | Halant | Joiners | (1 << Class.ConsonantMedial),
}

/** The ordering categories that a syllable is sorted by: the values of `buffer.place`. */
export enum Place {
  Start,
  RaToBecomeReph,
  /** While a syllable is sorted, its pre-base matras have a place each, from here to `PreBaseMatra`. */
  OutermostMatra,
  PreBaseMatra = 65,
  PreBaseConsonant,
  SyllableBase,
  AfterMain,
  BeforeSubjoined,
  BelowBaseConsonant,
  AfterSubjoined,
  BeforePost,
  PostBaseConsonant,
  AfterPost,
  /** Syllable modifiers and Vedic signs. */
  Modifier,
  End,
}

export enum SyllableKind {
  /** Built on a consonant, an independent vowel or a placeholder. */
  Based,
  Broken,
  Other,
}

/** A character's value in `CHARACTER_RUNS`: its class, and above that how far its place is from `Place.End`. */
export enum CharacterValue {
  ClassMask = 31,
  PlaceShift = 5,
}
