/** Longer keys are sentences, which seldom come again. */
const LONGEST_KEY = 96;

/** Remembers values by short strings. It has two generations, and what is not asked for during one is dropped. */
export class BoundedCache<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();

  constructor(private readonly generationSize: number) {}

  get(key: string): Value | undefined {
    if (key.length > LONGEST_KEY) return undefined;
    const value = this.young.get(key);
    if (value !== undefined) return value;
    const kept = this.old.get(key);
    return kept === undefined ? undefined : this.set(key, kept);
  }

  /** Gives the value back. */
  set(key: string, value: Value): Value {
    if (key.length > LONGEST_KEY) return value;
    if (this.young.size >= this.generationSize) [this.old, this.young] = [this.young, new Map()];
    this.young.set(detached(key), value);
    return value;
  }
}

/** A slice would keep alive the whole text that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
