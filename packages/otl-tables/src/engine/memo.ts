const FIRST_CAPACITY_BITS = 4;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** The bytes that the tables built for one font may still take. */
export class Budget {
  constructor(public bytesLeft: number) {}

  take(bytes: number): boolean {
    if (bytes > this.bytesLeft) return false;
    this.bytesLeft -= bytes;
    return true;
  }
}

/**
 * Remembers answers read from a font, as a hash table from an integer to a few integers. It grows while the budget
 * lasts, and after that forgets all that it holds whenever it is full, so that the font is searched again.
 */
export class Memo {
  /** Each entry is its key, complemented so that 0 marks a free entry, and then its values. */
  entries: Int32Array;
  /** Leaves as many bits of a hash as there are entries. */
  private hashShift = 32 - FIRST_CAPACITY_BITS;
  count = 0;
  private readonly entryLength: number;

  constructor(
    valueCount: number,
    private readonly budget: Budget,
  ) {
    this.entryLength = valueCount + 1;
    this.entries = new Int32Array(this.entryLength << FIRST_CAPACITY_BITS);
  }

  /** Where the key's values start in `entries`; 0 if it is not there. */
  find(key: number): number {
    const { entries, entryLength } = this;
    let address = Math.imul(Math.imul(key, GOLDEN_RATIO) >>> this.hashShift, entryLength);
    for (let stored = entries[address]; stored !== ~key; stored = entries[address]) {
      if (stored === 0) return 0;
      address = (address + entryLength) % entries.length;
    }
    return address + 1;
  }

  /** Adds a key that is not there, with up to three values, and tells where they start. `entries` may be replaced. */
  add(key: number, first: number, second = 0, third = 0): number {
    if (++this.count > 1 << (31 - this.hashShift)) this.makeRoom();
    const { entries, entryLength } = this;
    let address = (Math.imul(key, GOLDEN_RATIO) >>> this.hashShift) * entryLength;
    while (entries[address] !== 0) address = (address + entryLength) % entries.length;
    entries[address] = ~key;
    entries[address + 1] = first;
    if (entryLength > 2) entries[address + 2] = second;
    if (entryLength > 3) entries[address + 3] = third;
    return address + 1;
  }

  private makeRoom(): void {
    const { entries, entryLength } = this;
    this.count = 1;
    if (!this.budget.take(entries.byteLength)) {
      entries.fill(0);
      return;
    }
    this.hashShift--;
    this.entries = new Int32Array(entries.length * 2);
    for (let address = 0; address < entries.length; address += entryLength) {
      if (entries[address] === 0) continue;
      const last = address + entryLength - 1;
      this.add(~entries[address], entries[address + 1], entries[Math.min(address + 2, last)], entries[last]);
    }
  }
}
