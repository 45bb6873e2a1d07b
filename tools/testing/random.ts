/** A seeded source of choices, for test input that is the same on every run. */
export class Random {
  private state = 0;

  constructor(seed: string) {
    for (let index = 0; index < seed.length; index++) this.state = Math.imul(this.state, 31) + seed.charCodeAt(index);
  }

  /** An integer from 0 to `limit` - 1: a counter, mixed by multiplying and shifting. */
  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % limit;
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` results of `make`. */
  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, make);
  }
}
