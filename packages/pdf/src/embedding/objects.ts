// PDF objects in a form that any library can write.

/** A JavaScript string is a PDF name. `Native` is an object of the library's. */
export type Value<Native> = string | number | boolean | Native | Value<Native>[] | Dictionary<Native>;

export interface Dictionary<Native> {
  [key: string]: Value<Native>;
}

export interface ObjectWriter<Native> {
  /** Writes a dictionary, or a stream if there are bytes, and gives a reference to it. Bytes with a `Filter` stay as they are. */
  indirect(dictionary: Dictionary<Native>, bytes?: Uint8Array): Native;
  string(text: string): Native;
  /** PDF/A-1 requires a list of a subset's glyphs, and later standards deprecate it. */
  readonly needsCidSet: boolean;
}

/** A stream that no library has written yet. */
export class Stream {
  constructor(
    readonly dictionary: Dictionary<Stream>,
    readonly bytes: Uint8Array,
  ) {}
}

/** Writes the streams in a value, and gives the value with references in their place. */
export function writeStreams<Native>(value: Value<Stream>, writer: ObjectWriter<Native>): Value<Native> {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => writeStreams(item, writer));
  const entries = Object.entries(value instanceof Stream ? value.dictionary : value);
  const dictionary = Object.fromEntries(entries.map(([key, item]) => [key, writeStreams(item, writer)]));
  return value instanceof Stream ? writer.indirect(dictionary, value.bytes) : dictionary;
}

export function ascii(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

/** Never in exponent notation, which PDF lacks. */
export function decimal(value: number, places: number): string {
  return String(rounded(value, places));
}

/** With at most six places, which JavaScript prints without an exponent. */
export function rounded(value: number, places: number): number {
  return Math.round(value * 10 ** places) / 10 ** places;
}
