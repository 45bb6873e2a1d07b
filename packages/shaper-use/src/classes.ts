/** The model's classes of characters, each with its sigla in Microsoft's specification. */
export enum Class {
  /** O, IND, S and Rsv. */
  Other,
  /** B */
  Base,
  /** GB */
  GenericBase,
  /** CGJ, ZWJ and the variation selectors, which the grammar does not see. */
  Transparent,
  /** ZWNJ */
  NonJoiner,
  /** WJ, and the other invisible characters that carry no mark. */
  WordJoiner,
  /** CS */
  ConsonantWithStacker,
  /** SUB */
  Subjoined,
  /** CMAbv, CMBlw */
  ConsonantModifierAbove,
  ConsonantModifierBelow,
  /** SMAbv, SMBlw */
  SymbolModifierAbove,
  SymbolModifierBelow,
  /** Sk */
  Sakot,
  /** RK */
  ReorderingKiller,
  /** N, HN */
  JoiningNumber,
  NumberJoiner,
  /** G, J, SB, SE, HR, HM */
  Hieroglyph,
  HieroglyphJoiner,
  SegmentBegin,
  SegmentEnd,
  HieroglyphMirror,
  HieroglyphModifier,

  // A repha comes to rest before any class from here to `VowelModifierPre`.
  /** MPre, MAbv, MBlw, MPst */
  MedialPre,
  MedialAbove,
  MedialBelow,
  MedialPost,
  /** VAbv, VBlw, VPst */
  VowelAbove,
  VowelBelow,
  VowelPost,
  /** VMAbv, VMBlw, VMPst */
  VowelModifierAbove,
  VowelModifierBelow,
  VowelModifierPost,
  /** FAbv, FBlw, FPst */
  FinalAbove,
  FinalBelow,
  FinalPost,
  /** FMAbv, FMBlw, FMPst */
  FinalModifierAbove,
  FinalModifierBelow,
  FinalModifierPost,
  /** H, HVM, IS */
  Halant,
  HalantOrVowelModifier,
  InvisibleStacker,
  // The classes from here on are the ones that move.
  /** VPre, VMPre */
  VowelPre,
  VowelModifierPre,
  /** R */
  Repha,
}

/** What the grammar makes of a run of characters. The specification calls these clusters. */
export enum Syllable {
  Standard,
  Symbol,
  /** Marks that lack a base. */
  Broken,
  Numeral,
  // The kinds from here on take no part in joining.
  Hieroglyphs,
  Isolated,
}
