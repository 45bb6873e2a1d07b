// The order and the contexts of the table of decompositions, which its generator shares.

/** From Arabic up to Latin Extended Additional. */
const FIRST_EARLY = 0x600;
const EARLY_END = 0x1e00;
/** The context of a singleton's part: these are mostly ideographs, and unlike the rest. */
export const SINGLETON = -2;

export function isWithin(value: number, base: number, count: number): boolean {
  return value >= base && value < base + count;
}

/** Rows are read in order of rank. Arabic and the Brahmic scripts ask about every character, so they come first. */
export function rankOf(codePoint: number): number {
  return isWithin(codePoint, FIRST_EARLY, EARLY_END - FIRST_EARLY) ? codePoint : codePoint + EARLY_END;
}

export function codePointOf(rank: number): number {
  return rank < EARLY_END ? rank : rank - EARLY_END;
}
