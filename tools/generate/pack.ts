// Writes what `PackedReader` and `runLookup` of @x/unicode read.

const LAST_BASE = 64;
const BASE = 27;

export function digit(value: number): string {
  return String.fromCharCode(value + (value + 35 >= 92 ? 36 : 35));
}

export function packIntegers(values: Iterable<number>): string {
  let packed = "";
  for (const value of values) {
    if (!Number.isInteger(value) || value < 0) throw new RangeError(`Cannot pack ${value}`);
    let digits = digit(value % LAST_BASE);
    for (let rest = Math.floor(value / LAST_BASE); rest > 0; rest = Math.floor(rest / BASE)) {
      digits = digit(LAST_BASE + (rest % BASE)) + digits;
    }
    packed += digits;
  }
  return packed;
}

/** Packs each value's difference from the one before, for `nextSigned`. */
export function packDeltas(values: readonly number[]): string {
  const deltas = values.map((value, index) => value - (values[index - 1] ?? 0));
  return packIntegers(deltas.map((delta) => (delta < 0 ? -2 * delta - 1 : 2 * delta)));
}

/** The runs of a property of code points. Where `valueAt` gives `undefined` any value will do, which saves space. */
export function findRuns(
  valueAt: (codePoint: number) => number | undefined,
  start = 0,
  end = 0x110000,
): { lengths: number[]; values: number[] } {
  const lengths: number[] = [];
  const values: number[] = [];
  for (let codePoint = start; codePoint < end; codePoint++) {
    const value = valueAt(codePoint) ?? values.at(-1) ?? 0;
    if (value === values.at(-1)) {
      lengths[lengths.length - 1]++;
    } else {
      lengths.push(1);
      values.push(value);
    }
  }
  return { lengths, values };
}

export function packRuns(valueAt: (codePoint: number) => number | undefined): [lengths: string, values: string] {
  const { lengths, values } = findRuns(valueAt);
  if (values.at(-1) === 0) {
    lengths.pop();
    values.pop();
  }
  return [packIntegers(lengths), packIntegers(values)];
}

/** A line that exports a generated value. */
export function constant(name: string, value: string | readonly (string | number)[] | Record<string, string>): string {
  const collection = Array.isArray(value) ? `readonly ${typeof value[0]}[]` : "Partial<Record<string, string>>";
  const type = typeof value === "string" ? "string" : collection;
  return `export const ${name}: ${type} = ${JSON.stringify(value)};\n`;
}
