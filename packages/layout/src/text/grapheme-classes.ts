/** Grapheme_Cluster_Break, with the two other properties that its rules ask about folded in. */
export enum GraphemeClass {
  Other,
  /** CR, LF and Control. */
  Control,
  Prepend,
  RegionalIndicator,
  Pictographic,
  /** Indic_Conjunct_Break=Consonant. */
  Consonant,
  L,
  V,
  T,
  LV,
  LVT,
  // What continues a grapheme, from here on.
  SpacingMark,
  Joiner,
  /** The one extender that ends a conjunct. */
  NonJoiner,
  Extend,
  /** Indic_Conjunct_Break=Linker. */
  Linker,
}

/** Hangul syllables are left out of the table, as their class follows from arithmetic. */
export function isHangulSyllable(codePoint: number): boolean {
  return codePoint >= 0xac00 && codePoint <= 0xd7a3;
}
