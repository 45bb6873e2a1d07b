import { countedNumbers, type TableReader } from "./table-reader.ts";

/** Features are named by their index in the table's `features`. */
export interface LanguageSystem {
  /** Four characters, such as `"URD "`; `dflt` for a script's default. */
  readonly tag: string;
  readonly requiredFeatureIndex: number | undefined;
  readonly featureIndices: readonly number[];
}

export interface Script {
  /** Four characters, such as `latn` or `DFLT`. */
  readonly tag: string;
  readonly defaultLanguageSystem: LanguageSystem | undefined;
  readonly languageSystems: readonly LanguageSystem[];
}

const NO_REQUIRED_FEATURE = 0xffff;

function languageSystemAt(reader: TableReader, tag: string, table: number): LanguageSystem {
  const required = table ? reader.uint16(table + 2) : NO_REQUIRED_FEATURE;
  return {
    tag,
    requiredFeatureIndex: required === NO_REQUIRED_FEATURE ? undefined : required,
    featureIndices: reader.decode(table && table + 4, countedNumbers) ?? [],
  };
}

function decodeScript(reader: TableReader, script: number): Omit<Script, "tag"> {
  const fallback = reader.follow(script, script);
  return {
    defaultLanguageSystem: fallback ? languageSystemAt(reader, "dflt", fallback) : undefined,
    languageSystems: reader.counted(script + 2, 6, (record) =>
      languageSystemAt(reader, reader.tag(record), reader.follow(script, record + 4)),
    ),
  };
}

export function decodeScriptList(reader: TableReader, list: number): Script[] {
  return reader.counted(list, 6, (record) => ({
    tag: reader.tag(record),
    defaultLanguageSystem: undefined,
    languageSystems: [],
    ...reader.child(list, record + 4, decodeScript),
  }));
}
