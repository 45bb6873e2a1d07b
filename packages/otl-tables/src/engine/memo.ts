enum Hash {
  FirstBits = 4,
  /** Below this many bits, room costs little: a table grows fourfold when half full. Others wait for three-quarters. */
  SmallBits = 10,
  /** 2^32 over the golden ratio. */
  Multiplier = 0x9e3779b1 | 0,
}

/** The bytes that the tables built for one font may still take. */
export class Budget {
  /** Once it is spent, it borrows from the `lender`, which keeps `reserve` bytes for itself. */
  constructor(
    public bytesLeft: number,
    private readonly lender?: Budget,
    private readonly reserve = 0,
  ) {}

  take(bytes: number, reserve = 0): boolean {
    if (bytes + reserve > this.bytesLeft) return this.lender?.take(bytes, this.reserve) ?? false;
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
  private hashShift = 32 - Hash.FirstBits;
  count = 0;
  private readonly entryLength: number;

  constructor(
    valueCount: number,
    private readonly budget: Budget,
  ) {
    this.entryLength = valueCount + 1;
    this.entries = new Int32Array(this.entryLength << Hash.FirstBits);
  }

  /** Where the key's values start in `entries`; 0 if it is not there. */
  find(key: number): number {
    const address = this.entryFor(key);
    return this.entries[address] === 0 ? 0 : address + 1;
  }

  /** For a memo of single values from 0 up: the key's value, or -1. The hottest loops call it, so it is kept apart. */
  get(key: number): number {
    const { entries } = this;
    let address = (Math.imul(key, Hash.Multiplier) >>> this.hashShift) << 1;
    for (; entries[address] !== ~key; address = (address + 2) & (entries.length - 1)) {
      if (entries[address] === 0) return -1;
    }
    return entries[address + 1];
  }

  /** Adds a single value, and gives it back. */
  set(key: number, value: number): number {
    this.add(key, value);
    return value;
  }

  /** Adds a key that is not there, with up to three values, and tells where they start. `entries` may be replaced. */
  add(key: number, first: number, second = 0, third = 0): number {
    const addedBits = this.bitsToAdd();
    if (addedBits > 0) this.makeRoom(addedBits);
    this.count++;
    const { entries, entryLength } = this;
    const address = this.entryFor(key);
    entries[address] = ~key;
    entries[address + 1] = first;
    if (entryLength > 2) entries[address + 2] = second;
    if (entryLength > 3) entries[address + 3] = third;
    return address + 1;
  }

  /** What it takes once it holds one more key. */
  get nextBytes(): number {
    return this.entries.byteLength << this.bitsToAdd();
  }

  /** How far it must grow to hold one more key. */
  private bitsToAdd(): number {
    const bits = 32 - this.hashShift;
    if (bits < Hash.SmallBits) return this.count < 1 << (bits - 1) ? 0 : 2;
    return this.count < 3 << (bits - 2) ? 0 : 1;
  }

  private makeRoom(addedBits: number): void {
    const { entries, entryLength } = this;
    if (!this.budget.take((entries.byteLength << addedBits) - entries.byteLength)) {
      entries.fill(0);
      this.count = 0;
      return;
    }
    this.hashShift -= addedBits;
    this.entries = new Int32Array(entries.length << addedBits);
    for (let address = 0; address < entries.length; address += entryLength) {
      if (entries[address] === 0) continue;
      const target = this.entryFor(~entries[address]);
      for (let field = 0; field < entryLength; field++) this.entries[target + field] = entries[address + field];
    }
  }

  /** The entry that has the key, or else the free one where it belongs. */
  private entryFor(key: number): number {
    const { entries, entryLength } = this;
    let address = Math.imul(Math.imul(key, Hash.Multiplier) >>> this.hashShift, entryLength);
    for (let stored = entries[address]; stored !== ~key && stored !== 0; stored = entries[address]) {
      address += entryLength;
      if (address === entries.length) address = 0;
    }
    return address;
  }
}
