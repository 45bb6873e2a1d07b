import { checkNumber } from "@x/font/internal";

type Key = number | string;

interface Entry {
  value: unknown;
  bytes: number;
}

/** What an entry takes up besides its data. */
const OVERHEAD = 400;

/** Keeps glyphs that have been read and rendered, within a bound on memory. Any fonts and sizes can share one. */
export class GlyphCache {
  // When the recent entries fill half the room they become the older ones, and those are dropped. Use renews an entry.
  private recent = new Map<Key, Entry>();
  private older = new Map<Key, Entry>();
  private recentBytes = 0;
  private olderBytes = 0;
  private readonly owners = new WeakMap<object, number>();
  private serial = 0;

  constructor(readonly maxBytes: number = 32 * 2 ** 20) {
    checkNumber("maxBytes", maxBytes, 0, Number.MAX_SAFE_INTEGER);
  }

  /** About how much memory the entries take; never more than `maxBytes`. */
  get bytes(): number {
    return this.recentBytes + this.olderBytes;
  }

  /** @internal */
  get<T>(key: Key): T | undefined {
    const entry = this.recent.get(key);
    return (entry ? entry.value : this.renew(key)) as T | undefined;
  }

  /** @internal */
  set<T>(key: Key, value: T, dataBytes: number): T {
    this.add(key, { value, bytes: dataBytes + OVERHEAD });
    return value;
  }

  /** @internal A number that this cache has not given before. */
  nextSerial(): number {
    return ++this.serial;
  }

  /** @internal A number that stands for an object in keys, without keeping it alive. */
  serialOf(owner: object): number {
    if (!this.owners.has(owner)) this.owners.set(owner, this.nextSerial());
    return this.owners.get(owner) as number;
  }

  private renew(key: Key): unknown {
    const entry = this.older.get(key);
    if (!entry) return undefined;
    this.older.delete(key);
    this.olderBytes -= entry.bytes;
    this.add(key, entry);
    return entry.value;
  }

  private add(key: Key, entry: Entry): void {
    if (entry.bytes > this.maxBytes / 2) return;
    if (this.recentBytes + entry.bytes > this.maxBytes / 2) {
      this.older = this.recent;
      this.olderBytes = this.recentBytes;
      this.recent = new Map();
      this.recentBytes = 0;
    }
    this.recent.set(key, entry);
    this.recentBytes += entry.bytes;
  }
}
