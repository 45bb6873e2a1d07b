import type { FeatureSetting } from "@x/buffer/internal";
import { checkNumber, checkObject } from "@x/font/internal";
import type { LookupChanges } from "../plan/lookup-changes.ts";

export type FeatureOption = string | readonly string[] | Record<string, boolean | number | undefined>;

/** The caller's features, parsed. */
export interface FeatureList {
  readonly settings: readonly FeatureSetting[];
  /** Equal for lists that can share a plan: the ranges' bounds are not part of it. */
  readonly planKey: string;
  readonly lookupChanges?: LookupChanges;
}

export const NO_FEATURES: FeatureList = { settings: [], planKey: "" };

// An optional sign; a tag, bare or in quotes, or an AAT type and selector; an optional range, whose end may be -1 for
// none; an optional value.
const FEATURE =
  /^([-+]?)\s*(?:(\w{1,4}|\d{1,5}:\d{1,5})(?!\w)|"([ -~]{4})"|'([ -~]{4})')\s*(?:\[\s*(\d*)\s*(?:([:;])\s*(?:-1|(\d*))\s*)?\]\s*)?(?:(?:=\s*)?(\+?\d+|on|off))?$/i;
const LONGEST_FEATURE = 200;
const RECENT_COLLECTIONS = 8;

export function hasRange({ start, end }: FeatureSetting): boolean {
  return start !== 0 || end !== Infinity;
}

export function withLookupChanges({ settings, planKey }: FeatureList, lookupChanges: LookupChanges): FeatureList {
  return { settings, planKey: planKey + lookupChanges.key, lookupChanges };
}

function checkValue(name: string, value: unknown): number {
  return checkNumber(name, value, 0, 0xffffffff, true);
}

function parseValue(text: string): number {
  if (text === "on") return 1;
  return text === "off" ? 0 : checkValue("features", Number(text));
}

function parseFeature(text: string): FeatureSetting {
  const match = text.length <= LONGEST_FEATURE && FEATURE.exec(text);
  if (!match) throw new RangeError(`features: "${text}" is malformed; write it like liga, -kern, aalt=2 or kern[3:5]`);
  const [, sign, bare, doubleQuoted, singleQuoted, from, colon, to, given = sign === "-" ? "0" : "1"] = match;
  const start = Number(from ?? 0);
  return {
    tag: (bare ?? doubleQuoted ?? singleQuoted).padEnd(4),
    value: parseValue(given.toLowerCase()),
    start,
    end: to ? Number(to) : from && !colon ? start + 1 : Infinity,
  };
}

function parseEntry([key, value]: [string, unknown]): FeatureSetting {
  const number = checkValue(`features.${key}`, typeof value === "boolean" ? +value : value);
  return parseFeature(`${key.trim()}=${number}`);
}

function listOf(settings: FeatureSetting[]): FeatureList {
  return {
    settings,
    planKey: settings.map((one) => `${one.tag}=${one.value}${hasRange(one) ? "[" : ","}`).join(""),
  };
}

/** Parses HarfBuzz's syntax, or that of CSS's `font-feature-settings`. */
export function parseFeatureString(text: string): FeatureList {
  const items = text.split(",").map((item) => item.trim());
  return listOf(items.filter((item) => item !== "" && item !== "normal").map(parseFeature));
}

/** An array or an object of features, as it was when it was parsed. */
interface ParsedCollection {
  /** `undefined` for an array. */
  readonly keys: readonly string[] | undefined;
  readonly values: readonly unknown[];
  readonly list: FeatureList;
}

/** Makes a parser for features given as an array or an object, which knows the last few again without allocating. */
export function collectionParser(): (features: object) => FeatureList {
  const recent: ParsedCollection[] = [];
  return (features) => {
    if (!Array.isArray(features)) checkObject("features", features);
    for (let index = 0; index < recent.length; index++) {
      if (isUnchanged(features, recent[index])) return recent[index].list;
    }
    recent.unshift(Array.isArray(features) ? parseArray([...features]) : parseRecord(features));
    if (recent.length > RECENT_COLLECTIONS) recent.pop();
    return recent[0].list;
  };
}

function parseArray(values: unknown[]): ParsedCollection {
  const settings = values.map((item, index) => {
    if (typeof item !== "string") throw new TypeError(`features[${index}] must be a string, such as "smcp"`);
    return parseFeature(item.trim());
  });
  return { keys: undefined, values, list: listOf(settings) };
}

function parseRecord(record: object): ParsedCollection {
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return { keys: Object.keys(record), values: Object.values(record), list: listOf(entries.map(parseEntry)) };
}

function isUnchanged(features: object, { keys, values }: ParsedCollection): boolean {
  if (Array.isArray(features)) return keys === undefined && hasItems(features, values);
  return keys !== undefined && hasEntries(features as Record<string, unknown>, keys, values);
}

function hasItems(array: unknown[], items: readonly unknown[]): boolean {
  for (let index = 0; index < items.length; index++) if (array[index] !== items[index]) return false;
  return array.length === items.length;
}

function hasEntries(record: Record<string, unknown>, keys: readonly string[], values: readonly unknown[]): boolean {
  let count = 0;
  for (const key in record) {
    if (keys[count] !== key || values[count] !== record[key]) return false;
    count++;
  }
  return count === keys.length;
}
