const STATE_MASK = 0xffff;
const HALF = 0x8000;
/** A probability settles over this many bits, and then follows the recent ones. */
const LONGEST_MEMORY = 15;
/** Until a context has met a decision this often, it teaches the other contexts too. */
const YOUNG = 3;
/** Further bits of a large number are too random to be worth learning. */
const LONGEST_PREFIX = 256;

/**
 * Predicts the bits of a series of integers, for an arithmetic coder. The generator and the reader share it.
 *
 * An integer plus one is written as its count of bits in unary, and then its bits after the first. Each of these
 * decisions has a probability in every context, learned from the decisions before it. A context that meets a decision
 * for the first time starts from what other contexts have seen of it. Only integers are used, so every host agrees.
 */
export abstract class NumberModel {
  /** Hashed. The probability of a 1 in 16 bits, above 5 bits that count how often it was met; 0 for never. */
  private readonly states = new Int32Array(STATE_MASK + 1);

  /** Codes one decision: of the length so far if `prefix` is 0, and else of the bit after the prefix. */
  protected abstract codeBit(probability: number, length: number, prefix: number): number;

  /** Codes one integer. `series`, from 0 to 3, keeps apart numbers of different kinds; `context` hints at the value. */
  next(series: number, context = 0): number {
    const { states } = this;
    const shift = Math.imul(context + 1, 0x2f0b4c47) >> 15;
    let length = 0;
    let prefix = 0;
    while (prefix >> length === 0) {
      const general = Math.min(prefix, LONGEST_PREFIX) * 101 + length * 4 + series;
      const own = (general + shift) & STATE_MASK;
      const known = states[own];
      const state = known || ((states[general] || HALF << 5) & ~31) | 1;
      const bit = this.codeBit(state >> 5, length, prefix);
      if ((known & 31) < YOUNG) states[general] = learn(states[general] || HALF << 5, bit);
      states[own] = learn(state, bit);
      if (prefix) prefix = prefix * 2 + bit;
      else if (bit) length++;
      else prefix = 1;
    }
    return prefix - 1;
  }
}

function learn(state: number, bit: number): number {
  const count = state & 31;
  const step = (((bit ? 0xfe00 : 0x200) - (state >> 5)) * 2) / (count * 2 + 5);
  return state + (step << 5) + (count < LONGEST_MEMORY ? 1 : 0);
}
