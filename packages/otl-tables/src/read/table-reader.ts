import { fittingCount, follow16, follow32, int16, LimitError, readTag, type ShapingFace, uint16 } from "@x/buffer";

/** What decoding costs, in units of about one array element. */
export enum Cost {
  Number = 1,
  /** It is followed, checked and looked up, and most of a damaged list is reported. */
  Offset = 4,
  MapEntry = 4,
  Record = 8,
  /** A table may cost this much, and `PerByte` more for each of its bytes. */
  Allowance = 1 << 21,
  PerByte = 16,
}

/** Decodes the subtable that starts at `address`. */
export type Decoder<Value> = (reader: TableReader, address: number) => Value;

/**
 * Decodes one table into plain data. Overlapping subtables and glyph ranges let a few bytes state a vast amount, so a
 * subtable is decoded once however many offsets lead to it, and every list is paid for from one budget.
 */
export class TableReader {
  private budget: number;
  private readonly decoded = new Map<unknown, Map<number, unknown>>();

  constructor(
    private readonly face: ShapingFace,
    private readonly name: string,
    readonly bytes: Uint8Array,
  ) {
    this.budget = Cost.Allowance + Cost.PerByte * bytes.length;
  }

  uint16(address: number): number {
    return uint16(this.bytes, address);
  }

  int16(address: number): number {
    return int16(this.bytes, address);
  }

  tag(address: number): string {
    return readTag(this.bytes, address);
  }

  spend(cost: number): void {
    this.budget -= cost;
    if (this.budget < 0) throw new LimitError(`The ${this.name} table states more than its size can account for`);
  }

  report(reason: string): void {
    this.face.reportProblem(this.name, reason);
  }

  /** Where the 16-bit offset at `field` leads from `base`; 0 for a null offset. */
  follow(base: number, field: number): number {
    const address = follow16(this.bytes, base, field);
    if (address < this.bytes.length) return address;
    this.report("an offset leads outside the table");
    return 0;
  }

  follow32(base: number, field: number): number {
    const address = follow32(this.bytes, base, field);
    if (!address && this.uint16(field) | this.uint16(field + 2)) this.report("an offset leads outside the table");
    return address;
  }

  /** The subtable at `address`; `undefined` for a null offset. */
  decode<Value>(address: number, decoder: Decoder<Value>): Value | undefined {
    if (!address) return undefined;
    const known = this.decoded.get(decoder) ?? new Map<number, unknown>();
    this.decoded.set(decoder, known);
    if (!known.has(address)) {
      this.spend(2 * Cost.Record);
      known.set(address, decoder(this, address));
    }
    return known.get(address) as Value;
  }

  /** The subtable that the 16-bit offset at `field` leads to from `base`. */
  child<Value>(base: number, field: number, decoder: Decoder<Value>): Value | undefined {
    return this.decode(this.follow(base, field), decoder);
  }

  /** The subtables of a count at `list` and the 16-bit offsets after it. */
  children<Value>(base: number, list: number, decoder: Decoder<Value>): (Value | undefined)[] {
    return this.array(list + 2, this.uint16(list), 2, (field) => this.child(base, field, decoder), Cost.Offset);
  }

  /** As many of `count` records of `size` bytes as the table holds. */
  array<Item>(first: number, count: number, size: number, item: (address: number) => Item, cost = Cost.Record): Item[] {
    const length = size ? fittingCount(this.bytes, first, count, size) : Math.max(count, 0);
    if (length < count) this.report("a list runs past the end of the table");
    this.spend(length * cost);
    const items: Item[] = [];
    for (let index = 0; index < length; index++) items.push(item(first + index * size));
    return items;
  }

  /** A 16-bit count at `list`, then the records. */
  counted<Item>(list: number, size: number, item: (address: number) => Item): Item[] {
    return this.array(list + 2, this.uint16(list), size, item);
  }

  numbers(first: number, count: number): number[] {
    return this.array(first, count, 2, (address) => this.uint16(address), Cost.Number);
  }
}

/** A 16-bit count, then that many 16-bit numbers. */
export function countedNumbers(reader: TableReader, list: number): number[] {
  return reader.numbers(list + 2, reader.uint16(list));
}

/** A count at `list`, then records of `size` bytes that start with a tag. One without a value is left out. */
export function byTag<Value>(
  reader: TableReader,
  list: number,
  size: number,
  valueAt: (field: number) => Value | undefined,
): Map<string, Value> {
  const entries = reader.counted(list, size, (record) => [reader.tag(record), valueAt(record + 4)] as const);
  return new Map(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
}

export function present<Item>(items: readonly (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined);
}

/** A reader for a table whose major version is one of `versions`; `undefined` if the font has no such table. */
export function openTable(face: ShapingFace, name: string, versions = [1]): TableReader | undefined {
  const bytes = face.table(name);
  if (!bytes?.length) return undefined;
  const reader = new TableReader(face, name, bytes);
  if (versions.includes(reader.uint16(0))) return reader;
  reader.report(`version ${reader.uint16(0)} is unknown`);
  return undefined;
}
