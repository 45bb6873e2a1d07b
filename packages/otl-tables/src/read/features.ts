import { uint24 } from "@x/buffer";
import { Cost, countedNumbers, type TableReader } from "./table-reader.ts";

/** Of `size`. Sizes are in points; the range excludes its start and includes its end. */
export interface SizeParameters {
  readonly kind: "size";
  readonly designSize: number;
  readonly subfamily: number;
  readonly subfamilyNameId: number;
  readonly rangeStart: number;
  readonly rangeEnd: number;
}

/** Of `ss01` to `ss20`. */
export interface StylisticSetParameters {
  readonly kind: "stylisticSet";
  readonly nameId: number;
}

/** Of `cv01` to `cv99`. A name id of 0 means that there is no such name. */
export interface CharacterVariantParameters {
  readonly kind: "characterVariant";
  readonly nameId: number;
  readonly tooltipNameId: number;
  readonly sampleTextNameId: number;
  /** The name of each variant. */
  readonly variantNameIds: readonly number[];
  /** The code points that have variants. */
  readonly characters: readonly number[];
}

export type FeatureParameters = SizeParameters | StylisticSetParameters | CharacterVariantParameters;

export interface Feature {
  readonly tag: string;
  readonly lookupIndices: readonly number[];
  readonly parameters: FeatureParameters | undefined;
}

const FIRST_FONT_NAME_ID = 256;
const LAST_FONT_NAME_ID = 32767;

/** `undefined` if the values contradict one another. */
function decodeSize(reader: TableReader, table: number): SizeParameters | undefined {
  const [size, subfamily, subfamilyNameId, start, end] = [0, 2, 4, 6, 8].map((field) => reader.uint16(table + field));
  const hasRange = (subfamily | subfamilyNameId | start | end) !== 0;
  const isNamed = subfamilyNameId >= FIRST_FONT_NAME_ID && subfamilyNameId <= LAST_FONT_NAME_ID;
  if (size === 0 || (hasRange && !(isNamed && start <= size && size <= end))) return undefined;
  return {
    kind: "size",
    designSize: size / 10,
    subfamily,
    subfamilyNameId,
    rangeStart: start / 10,
    rangeEnd: end / 10,
  };
}

function decodeStylisticSet(reader: TableReader, table: number): StylisticSetParameters {
  return { kind: "stylisticSet", nameId: reader.uint16(table + 2) };
}

function decodeCharacterVariant(reader: TableReader, table: number): CharacterVariantParameters {
  const variantCount = reader.uint16(table + 8);
  const firstNameId = reader.uint16(table + 10);
  reader.spend(variantCount * Cost.MapEntry);
  return {
    kind: "characterVariant",
    nameId: reader.uint16(table + 2),
    tooltipNameId: reader.uint16(table + 4),
    sampleTextNameId: reader.uint16(table + 6),
    variantNameIds: Array.from({ length: variantCount }, (_, index) => firstNameId + index),
    characters: reader.counted(table + 12, 3, (address) => uint24(reader.bytes, address)),
  };
}

function parametersOf(reader: TableReader, tag: string, feature: number): FeatureParameters | undefined {
  if (/^ss\d\d$/.test(tag)) return reader.child(feature, feature, decodeStylisticSet);
  if (/^cv\d\d$/.test(tag)) return reader.child(feature, feature, decodeCharacterVariant);
  if (tag !== "size") return undefined;
  // Early Adobe tools counted this offset from the FeatureList.
  const offset = reader.uint16(feature);
  const from = (base: number): SizeParameters | undefined => reader.decode(offset && base + offset, decodeSize);
  return from(feature) ?? from(reader.uint16(6));
}

/** The Feature table at `feature`, which is 0 for a null offset. */
export function featureAt(reader: TableReader, tag: string, feature: number): Feature {
  if (!feature) return { tag, lookupIndices: [], parameters: undefined };
  const lookupIndices = reader.decode(feature + 2, countedNumbers) ?? [];
  return { tag, lookupIndices, parameters: parametersOf(reader, tag, feature) };
}

export function decodeFeatureList(reader: TableReader, list: number): Feature[] {
  return reader.counted(list, 6, (record) => featureAt(reader, reader.tag(record), reader.follow(list, record + 4)));
}
