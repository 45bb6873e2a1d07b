import type { FeatureSetting } from "@x/buffer/internal";

export type FeatureOption = string | Record<string, boolean | number | undefined>;

/** The caller's features, parsed. */
export interface FeatureList {
  readonly settings: readonly FeatureSetting[];
  /** Equal for lists that can share a plan: the ranges' bounds are not part of it. */
  readonly planKey: string;
}

export const NO_FEATURES: FeatureList = { settings: [], planKey: "" };

// An optional sign; a tag, bare or in quotes; an optional range; an optional value.
const FEATURE =
  /^([-+]?)\s*(?:(\w{1,4})(?!\w)|"([ -~]{4})"|'([ -~]{4})')\s*(?:\[\s*(\d*)\s*(?:([:;])\s*(\d*)\s*)?\]\s*)?(?:(?:=\s*)?(\d+|on|off))?$/i;
const LONGEST_FEATURE = 200;
const RECENT_RECORDS = 8;

export function hasRange({ start, end }: FeatureSetting): boolean {
  return start !== 0 || end !== Infinity;
}

function parseFeature(text: string): FeatureSetting {
  const match = text.length <= LONGEST_FEATURE && FEATURE.exec(text);
  if (!match) throw new RangeError(`features: "${text}" is malformed; write it like liga, -kern, aalt=2 or kern[3:5]`);
  const [, sign, bare, doubleQuoted, singleQuoted, from, colon, to, given = sign === "-" ? "0" : "1"] = match;
  const start = Number(from ?? 0);
  return {
    tag: (bare ?? doubleQuoted ?? singleQuoted).padEnd(4),
    value: /^o/i.test(given) ? Number(given.length === 2) : Math.min(Number(given), 0xffffffff),
    start,
    end: to ? Number(to) : from && !colon ? start + 1 : Infinity,
  };
}

function parseEntry([key, value]: [string, unknown]): FeatureSetting {
  if (typeof value !== "boolean" && typeof value !== "number") {
    throw new TypeError(`features: the value of "${key}" must be a boolean or a number`);
  }
  if (!Number.isInteger(+value) || +value < 0) {
    throw new RangeError(`features: the value of "${key}" must be a whole number from 0 up`);
  }
  return parseFeature(`${key.trim()}=${Math.min(+value, 0xffffffff)}`);
}

function listOf(settings: FeatureSetting[]): FeatureList {
  return { settings, planKey: settings.map((one) => `${one.tag}${one.value}${hasRange(one) ? "[" : ","}`).join("") };
}

/** Parses HarfBuzz's syntax, or that of CSS's `font-feature-settings`. */
export function parseFeatureString(text: string): FeatureList {
  const items = text.split(",").map((item) => item.trim());
  return listOf(items.filter((item) => item !== "" && item !== "normal").map(parseFeature));
}

/** Parses features given as an object, and knows the last few again without allocating. */
export class FeatureRecords {
  private readonly recent: { entries: [string, unknown][]; list: FeatureList }[] = [];

  parse(record: Record<string, unknown>): FeatureList {
    const { recent } = this;
    for (let index = 0; index < recent.length; index++) {
      if (hasEntries(record, recent[index].entries)) return recent[index].list;
    }
    if (Object.prototype.toString.call(record) !== "[object Object]") {
      throw new TypeError("features must be a string, or an object of tags and values");
    }
    const entries = Object.entries(record);
    const list = listOf(entries.filter(([, value]) => value !== undefined).map(parseEntry));
    // An array or a map would pass for an empty object.
    if (entries.length > 0 && recent.unshift({ entries, list }) > RECENT_RECORDS) recent.pop();
    return entries.length > 0 ? list : NO_FEATURES;
  }
}

function hasEntries(record: Record<string, unknown>, entries: [string, unknown][]): boolean {
  let count = 0;
  for (const key in record) {
    if (count === entries.length || entries[count][0] !== key || entries[count][1] !== record[key]) return false;
    count++;
  }
  return count === entries.length;
}
