// GPOS types 1 and 2.
import { type Device, decodeDevice } from "./devices.ts";
import { byCoverage, type ClassDefinition, type Coverage, classesAt, coverageAt, mapCovered } from "./glyph-sets.ts";
import { Cost, type TableReader } from "./table-reader.ts";

const LENGTHS = ["xPlacement", "yPlacement", "xAdvance", "yAdvance"] as const;

type Length = (typeof LENGTHS)[number];
type ValueFields = { [Name in Length]?: number } & { [Name in `${Length}Device`]?: Device };

/** In font units. It has the fields that its value format states, but for devices whose offset is null. */
export type ValueRecord = Readonly<ValueFields>;

export type PairValues = readonly [first: ValueRecord, second: ValueRecord];

export type AdjustmentSubtable =
  | { readonly kind: "single"; readonly values: ReadonlyMap<number, ValueRecord> }
  | {
      readonly kind: "pair";
      /** By first glyph, then by second glyph. */
      readonly pairs: ReadonlyMap<number, ReadonlyMap<number, PairValues>>;
    }
  | {
      readonly kind: "classPair";
      readonly coverage: Coverage;
      readonly firstClasses: ClassDefinition;
      readonly secondClasses: ClassDefinition;
      /** By first class, then by second class. */
      readonly pairs: readonly (readonly PairValues[])[];
    };

function valueSize(format: number): number {
  return format && 2 * (format & 1) + valueSize(format >> 1);
}

/** Device offsets count from `base`. */
function valueAt(reader: TableReader, base: number, address: number, format: number): ValueRecord {
  const value: ValueFields = {};
  let field = address;
  for (let bit = 0; bit < 8; bit++) {
    if (!(format & (1 << bit))) continue;
    const device = bit >= 4 && reader.child(base, field, decodeDevice);
    if (bit < 4) value[LENGTHS[bit]] = reader.int16(field);
    else if (device) value[`${LENGTHS[bit - 4]}Device`] = device;
    field += 2;
  }
  return value;
}

export function decodeSingleAdjustment(reader: TableReader, subtable: number): AdjustmentSubtable | undefined {
  const format = reader.uint16(subtable);
  const valueFormat = reader.uint16(subtable + 4);
  const read = (address: number): ValueRecord => valueAt(reader, subtable, address, valueFormat);
  if (format === 2) {
    const values = reader.counted(subtable + 6, valueSize(valueFormat), read);
    return { kind: "single", values: byCoverage(reader, subtable, values) };
  }
  if (format !== 1) return undefined;
  const value = read(subtable + 6);
  return { kind: "single", values: mapCovered(reader, subtable, subtable + 2, () => value) };
}

/** The two value records of each pair in one subtable. */
class PairFormat {
  readonly size: number;
  private readonly formats: number[];

  constructor(
    private readonly reader: TableReader,
    subtable: number,
  ) {
    this.formats = [reader.uint16(subtable + 4), reader.uint16(subtable + 6)];
    this.size = valueSize(this.formats[0]) + valueSize(this.formats[1]);
  }

  valuesAt(base: number, address: number): PairValues {
    const [first, second] = this.formats;
    this.reader.spend(Cost.Record);
    return [valueAt(this.reader, base, address, first), valueAt(this.reader, base, address + valueSize(first), second)];
  }
}

function glyphPairs(reader: TableReader, subtable: number, format: PairFormat): AdjustmentSubtable {
  const sets = reader.children(subtable, subtable + 8, (_, set) => {
    const entry = (record: number): [number, PairValues] => [reader.uint16(record), format.valuesAt(set, record + 2)];
    return new Map(reader.counted(set, 2 + format.size, entry));
  });
  return { kind: "pair", pairs: byCoverage(reader, subtable, sets) };
}

function classPairs(reader: TableReader, subtable: number, format: PairFormat): AdjustmentSubtable {
  const secondCount = reader.uint16(subtable + 14);
  const pairs = reader.array(subtable + 16, reader.uint16(subtable + 12), secondCount * format.size, (row) =>
    reader.array(row, secondCount, format.size, (record) => format.valuesAt(subtable, record)),
  );
  return {
    kind: "classPair",
    coverage: coverageAt(reader, subtable, subtable + 2),
    firstClasses: classesAt(reader, subtable, subtable + 8),
    secondClasses: classesAt(reader, subtable, subtable + 10),
    pairs,
  };
}

export function decodePairAdjustment(reader: TableReader, subtable: number): AdjustmentSubtable | undefined {
  const format = reader.uint16(subtable);
  if (format !== 1 && format !== 2) return undefined;
  return (format === 1 ? glyphPairs : classPairs)(reader, subtable, new PairFormat(reader, subtable));
}
