// Works out which subtables the caller's features and language turn on.
import type { FeatureSetting } from "@x/buffer";
import type { FeatureName } from "../readers/feat.ts";
import type { Chain } from "./chains.ts";
import { FeatureType, settingFor } from "./feature-selectors.ts";

/** The flags of each chain, for the clusters from `start` up to the next range. */
export interface FlagRange {
  start: number;
  flags: number[];
}

interface Request {
  /** Of requests that contradict one another, the one with the lowest order counts. */
  order: number;
  start: number;
  end: number;
  setting: number;
  /** The same for settings that contradict one another. */
  choice: number;
  /** If set, the request only takes back this setting, and leaves any other choice alone. */
  undoes?: number;
}

const TYPE_AND_SELECTOR = /^(\d+):(\d+) ?$/;

enum SmallCaps {
  InLowerCase = 1,
  /** Fonts older than the lower case type have this instead. */
  InLetterCase = 3,
}

function settingKey(type: number, selector: number): number {
  return selector * 0x10000 + type;
}

/** `languages` holds the font's language tags that the text's language falls under, as selectors. */
export function findFlagRanges(
  chains: readonly Chain[],
  names: readonly FeatureName[],
  languages: readonly number[],
  features: readonly FeatureSetting[],
): FlagRange[] {
  const requests = features.flatMap(
    (feature, order) => requestByTag(feature, order, names) ?? requestBySelector(feature, order, names) ?? [],
  );
  const boundaries = new Set([0, ...requests.flatMap(({ start, end }) => [start, end])]);
  boundaries.delete(Infinity);
  const waiting = requests.sort((a, b) => b.start - a.start);
  let active: Request[] = [];
  return [...boundaries]
    .sort((a, b) => a - b)
    .map((start) => {
      while (waiting.at(-1)?.start === start) active.push(waiting.pop() as Request);
      active = active.filter(({ end }) => end > start).sort((a, b) => b.order - a.order);
      const settings = chooseSettings(active);
      for (const selector of languages) settings.add(settingKey(FeatureType.LanguageTag, selector));
      if (settings.has(settingKey(FeatureType.LowerCase, SmallCaps.InLowerCase))) {
        settings.add(settingKey(FeatureType.LetterCase, SmallCaps.InLetterCase));
      }
      return { start, flags: chains.map((chain) => chainFlags(chain, settings)) };
    });
}

/** The request that counts most comes last. */
function chooseSettings(requests: readonly Request[]): Set<number> {
  const chosen = new Map<number, number>();
  for (const { choice, setting, undoes } of requests) {
    if (undoes === undefined || (chosen.get(choice) ?? undoes) === undoes) chosen.set(choice, setting);
  }
  return new Set(chosen.values());
}

/**
 * An OpenType tag counts only if `feat` lists its type. Of two that contradict each other, HarfBuzz keeps the first:
 * "liga,-liga" leaves ligatures on.
 */
function requestByTag(
  { tag, value, start, end }: FeatureSetting,
  order: number,
  names: readonly FeatureName[],
): Request | undefined {
  const found = settingFor(tag, value);
  if (!found) return undefined;
  const [type, selector] = found;
  const nameOf = (wanted: number): FeatureName | undefined => names.find((name) => name.type === wanted);
  const name = nameOf(type) ?? (tag === "smcp" ? nameOf(FeatureType.LetterCase) : undefined);
  if (!name) return undefined;
  const choice = name.isExclusive || tag === "aalt" ? type : settingKey(type, selector | 1);
  return { order, start, end, setting: settingKey(type, selector), choice };
}

/** A type and selector, such as "17001:16003". It overrides any tag, and the later of two wins. */
function requestBySelector(
  { tag, value, start, end }: FeatureSetting,
  place: number,
  names: readonly FeatureName[],
): Request | undefined {
  const [type, selector] = TYPE_AND_SELECTOR.exec(tag)?.slice(1).map(Number) ?? [];
  if (type === undefined || type > 0xffff) return undefined;
  const name = names.find((one) => one.type === type);
  const request = { order: -1 - place, start, end, setting: settingKey(type, selector), choice: type };
  if (!name?.isExclusive) {
    const setting = settingKey(type, value ? selector : selector ^ 1);
    return { ...request, setting, choice: settingKey(type, selector | 1) };
  }
  if (value) return request;
  const fallback = name.settings()[name.defaultIndex]?.selector ?? 0;
  return { ...request, setting: settingKey(type, fallback), undoes: request.setting };
}

function chainFlags({ defaultFlags, features }: Chain, settings: ReadonlySet<number>): number {
  let flags = defaultFlags;
  for (const { type, selector, enableFlags, disableFlags } of features) {
    if (settings.has(settingKey(type, selector))) flags = (flags & disableFlags) | enableFlags;
  }
  return flags;
}

/** The selectors of the language tag type that apply to text in `language`. Selector n stands for tag n - 1. */
export function languageSelectors(tags: readonly string[], language: string): number[] {
  return tags.flatMap((tag, index) =>
    tag && `${language}-`.startsWith(`${tag.toLowerCase().replaceAll("_", "-")}-`) ? [index + 1] : [],
  );
}
