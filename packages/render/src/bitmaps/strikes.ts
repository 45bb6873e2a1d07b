import { type Budget, Cost } from "../limits.ts";

/** The bitmaps of one size. */
export interface Strike {
  address: number;
  ppem: number;
}

/** The best first: from the smallest that need not be enlarged upwards, and then the others from the largest down. */
export function strikesBySize(
  size: number,
  count: number,
  strikeAt: (index: number) => Strike,
  budget: Budget,
): Strike[] {
  budget.spend(Cost.Point * count);
  const rank = ({ ppem }: Strike): number => (ppem >= size ? ppem : 0x20000 - ppem);
  const strikes = Array.from({ length: count }, (_, index) => strikeAt(index));
  return strikes.filter(({ ppem }) => ppem > 0).sort((a, b) => rank(a) - rank(b));
}

/** A view would keep the whole font in memory for as long as the glyph is cached. */
export function copyOf(file: Uint8Array, budget: Budget): Uint8Array {
  budget.spend(file.length);
  return new Uint8Array(file);
}
