// The order and the contexts of the table of decompositions, which its generator shares.

const FIRST_BRAHMIC = 0x900;
const BRAHMIC_COUNT = 0x1500;
/** The context of a singleton's part: these are mostly ideographs, and unlike the rest. */
export const SINGLETON = -2;

/** Rows are read in order of rank. The Brahmic scripts ask about every character, so they come first. */
export function rankOf(codePoint: number): number {
  return (codePoint - FIRST_BRAHMIC) >>> 0 < BRAHMIC_COUNT ? codePoint : codePoint + FIRST_BRAHMIC + BRAHMIC_COUNT;
}

export function codePointOf(rank: number): number {
  return rank < FIRST_BRAHMIC + BRAHMIC_COUNT ? rank : rank - FIRST_BRAHMIC - BRAHMIC_COUNT;
}
