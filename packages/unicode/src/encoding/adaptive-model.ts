// How the arithmetic coder learns the odds of each decision. The reader and the generators' writer share it.

/** The numbers of the format. A state is the probability of a 1 in 16 bits, above 8 bits for how fast it learns. */
export enum Coding {
  DigitCount = 91,
  /** The coder's range is kept above this, and so below 2 to the 30th. */
  LeastRange = 1 << 23,
  /** Even odds, moving by 64/256 of the way to the next bit. The rate then falls, and settles near 1/17. */
  FirstState = (0x8000 << 8) | 64,
  /** The rate of a state that starts from what other contexts have learned. */
  InheritedRate = 97,
  /** While a state learns faster than this, the state for all contexts learns with it. */
  SettledRate = 45,
  /** How near a probability may come to certainty. */
  Margin = 0x100,
  /** Further bits of a large number are too random to be worth learning. */
  LongestPrefix = 256,
  ContextShift = 15,
}

/** A state after one more bit. Only integers are used, so every host agrees. */
export function learn(state: number, bit: number): number {
  const rate = state & 255;
  const target = bit ? 0x10000 - Coding.Margin : Coding.Margin;
  return state + (((target - (state >> 8)) * rate) & ~255) - ((rate * rate) >> 8);
}
