import type { FeatureSetting } from "@x/buffer/internal";
import { checkNumber, checkObject } from "@x/font/internal";

export type FeatureOption = string | Record<string, boolean | number | undefined>;

/** The caller's features, parsed. */
export interface FeatureList {
  readonly featureSettings: readonly FeatureSetting[];
  /** Equal for lists that can share a plan: the ranges' bounds are not part of it. */
  readonly planKey: string;
}

export const NO_FEATURES: FeatureList = { featureSettings: [], planKey: "" };

// An optional sign; a tag, bare or in quotes; an optional range, whose end may be -1 for none; an optional value.
const FEATURE =
  /^([-+]?)\s*(?:(\w{1,4})(?!\w)|"([ -~]{4})"|'([ -~]{4})')\s*(?:\[\s*(\d*)\s*(?:([:;])\s*(?:-1|(\d*))\s*)?\]\s*)?(?:(?:=\s*)?(\+?\d+|on|off))?$/i;
const LONGEST_FEATURE = 200;
const RECENT_RECORDS = 8;

export function hasRange({ start, end }: FeatureSetting): boolean {
  return start !== 0 || end !== Infinity;
}

function checkValue(name: string, value: unknown): number {
  return checkNumber(name, value, 0, 0xffffffff, true);
}

function parseFeature(text: string): FeatureSetting {
  const match = text.length <= LONGEST_FEATURE && text.match(FEATURE);
  if (!match) throw new RangeError(`features: "${text}" is malformed; write it like liga, -kern, aalt=2 or kern[3:5]`);
  const [, sign, bare, doubleQuoted, singleQuoted, from, colon, to, given = sign === "-" ? "0" : "1"] = match;
  const start = Number(from ?? 0);
  return {
    tag: (bare ?? doubleQuoted ?? singleQuoted).padEnd(4),
    value: /^o/i.test(given) ? Number(given.length === 2) : checkValue("features", Number(given)),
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
    featureSettings: settings,
    planKey: settings.map((one) => `${one.tag}${one.value}${hasRange(one) ? "[" : ","}`).join(""),
  };
}

/** Parses HarfBuzz's syntax, or that of CSS's `font-feature-settings`. */
export function parseFeatureString(text: string): FeatureList {
  const items = text.split(",").map((item) => item.trim());
  return listOf(items.filter((item) => item !== "" && item !== "normal").map(parseFeature));
}

/** Makes a parser for features given as an object, which knows the last few again without allocating. */
export function recordParser(): (record: Record<string, unknown>) => FeatureList {
  const recent: [entries: [string, unknown][], list: FeatureList][] = [];
  return (record) => {
    checkObject("features", record);
    for (let index = 0; index < recent.length; index++)
      if (hasEntries(record, recent[index][0])) return recent[index][1];
    const entries = Object.entries(record);
    const list = listOf(entries.filter(([, value]) => value !== undefined).map(parseEntry));
    if (recent.unshift([entries, list]) > RECENT_RECORDS) recent.pop();
    return list;
  };
}

function hasEntries(record: Record<string, unknown>, entries: [string, unknown][]): boolean {
  let count = 0;
  for (const key in record) {
    if (count === entries.length || entries[count][0] !== key || entries[count][1] !== record[key]) return false;
    count++;
  }
  return count === entries.length;
}
