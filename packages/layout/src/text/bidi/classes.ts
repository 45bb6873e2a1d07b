/** Bidi_Class. The order lets one comparison test for a group. */
export enum BidiClass {
  L,
  R,
  AL,
  EN,
  AN,
  ES,
  ET,
  CS,
  NSM,
  // Neutrals, from here to PDI.
  ON,
  B,
  S,
  // What counts as white space at the end of a line, from here on.
  WS,
  LRI,
  RLI,
  FSI,
  PDI,
  // What rule X9 removes, from here on.
  BN,
  PDF,
  LRE,
  RLE,
  LRO,
  RLO,
}

/** Bidi_Paired_Bracket_Type, in the bits above the class. */
export enum BidiBits {
  ClassMask = 31,
  OpeningBracket = 32,
  ClosingBracket = 64,
}

export function isIsolateInitiator(bidiClass: BidiClass): boolean {
  return bidiClass >= BidiClass.LRI && bidiClass <= BidiClass.FSI;
}

export function directionOfLevel(level: number): BidiClass {
  return level & 1 ? BidiClass.R : BidiClass.L;
}

/** L or R, with numbers counting as R, as in rules N0 and N1; ON for any other class. */
export function strongDirection(bidiClass: BidiClass): BidiClass {
  if (bidiClass === BidiClass.L) return BidiClass.L;
  return bidiClass <= BidiClass.AN ? BidiClass.R : BidiClass.ON;
}
