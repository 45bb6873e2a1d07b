import { Cost, type Decoder, present, type TableReader } from "./table-reader.ts";

export interface LookupFlags {
  /** In a cursive attachment, the last glyph stays on the baseline. */
  readonly rightToLeft: boolean;
  readonly ignoreBaseGlyphs: boolean;
  readonly ignoreLigatures: boolean;
  readonly ignoreMarks: boolean;
  /** If not 0, marks of other attachment classes are skipped. */
  readonly markAttachmentClass: number;
  /** An index into GDEF's `markGlyphSets`. Marks outside that set are skipped. */
  readonly markFilteringSet: number | undefined;
}

export interface Lookup<Subtable> {
  /** For an extension lookup, the type that it stands for. 0 for a null offset. */
  readonly type: number;
  readonly isExtension: boolean;
  readonly flags: LookupFlags;
  /** Decoded on first use. One that cannot be decoded is left out, and listed in `font.problems`. */
  readonly subtables: readonly Subtable[];
}

/** What tells GSUB's lookups from GPOS's. A decoder gives `undefined` for a format that it does not know. */
export interface LookupTypes<Subtable> {
  extensionType: number;
  decoders: Record<number, Decoder<Subtable | undefined> | undefined>;
}

/** The decoder of a lookup type that has only one format. */
export function inFormat1<Subtable>(decoder: Decoder<Subtable>): Decoder<Subtable | undefined> {
  return (reader, subtable) => (reader.uint16(subtable) === 1 ? decoder(reader, subtable) : undefined);
}

function lookupFlags(bits: number, markFilteringSet: number): LookupFlags {
  return {
    rightToLeft: (bits & 1) !== 0,
    ignoreBaseGlyphs: (bits & 2) !== 0,
    ignoreLigatures: (bits & 4) !== 0,
    ignoreMarks: (bits & 8) !== 0,
    markAttachmentClass: bits >> 8,
    markFilteringSet: bits & 16 ? markFilteringSet : undefined,
  };
}

function decodeLookup<Subtable>(reader: TableReader, lookup: number, types: LookupTypes<Subtable>): Lookup<Subtable> {
  const count = reader.uint16(lookup + 4);
  const addresses = reader.array(lookup + 6, count, 2, (field) => reader.follow(lookup, field), Cost.Offset);
  const stated = addresses.filter(Boolean);
  const isExtension = reader.uint16(lookup) === types.extensionType;
  const type = reader.uint16(isExtension && stated.length ? stated[0] + 2 : lookup);
  const decoder = types.decoders[type];

  const extended = (extension: number): number =>
    reader.uint16(extension) === 1 && reader.uint16(extension + 2) === type
      ? reader.follow32(extension, extension + 4)
      : 0;
  const decodeSubtable = (address: number): Subtable | undefined => {
    const subtable = decoder && reader.decode(isExtension ? extended(address) : address, decoder);
    if (!subtable) reader.report("a lookup has a subtable of no known type and format");
    return subtable;
  };

  let subtables: Subtable[] | undefined;
  return {
    type,
    isExtension,
    flags: lookupFlags(reader.uint16(lookup + 2), reader.uint16(lookup + 6 + 2 * count)),
    get subtables() {
      subtables ??= present(stated.map(decodeSubtable));
      return subtables;
    },
  };
}

export function decodeLookupList<Subtable>(
  reader: TableReader,
  list: number,
  types: LookupTypes<Subtable>,
): Lookup<Subtable>[] {
  const missing: Lookup<Subtable> = { type: 0, isExtension: false, flags: lookupFlags(0, 0), subtables: [] };
  return reader.children(list, list, (_, lookup) => decodeLookup(reader, lookup, types)).map((item) => item ?? missing);
}
