import type { ClusterLevel, Direction } from "@x/buffer/internal";
import { type FeatureList, type FeatureOption, FeatureRecords, NO_FEATURES, parseFeatureString } from "./features.ts";
import { canonicalScript } from "./script-tags.ts";
import type { ShapingStep } from "./steps.ts";

export type DefaultIgnorables = "hide" | "remove" | "preserve";

/** The defaults are HarfBuzz's. An option set to `undefined` is an option left out. */
export interface ShapeOptions {
  /** Guessed from the script. */
  direction?: Direction | undefined;
  /** ISO 15924, in any letter case. Guessed from the text. */
  script?: string | undefined;
  /** BCP 47. */
  language?: string | undefined;
  /** Such as `"-liga,ss01,aalt=2,kern[3:5]"`, CSS's `font-feature-settings`, or `{ liga: false }`. */
  features?: FeatureOption | undefined;
  clusterLevel?: ClusterLevel | undefined;
  /** Shapes this slice of the text; the rest is context. */
  start?: number | undefined;
  end?: number | undefined;
  /** Whether the text starts a paragraph, so that a mark at its start has no base. */
  beginningOfText?: boolean | undefined;
  endOfText?: boolean | undefined;
  /** `hide`, the default, draws them as a space of no width. */
  defaultIgnorables?: DefaultIgnorables | undefined;
  /** Whether a mark without a base gets a dotted circle. The default is true. */
  dottedCircle?: boolean | undefined;
  /** Whether to work out glyph flag 2, unsafe to concatenate. */
  concatFlags?: boolean | undefined;
  /** Whether to work out glyph flag 4, safe to insert a tatweel. */
  tatweelFlags?: boolean | undefined;
  /** Called with the glyphs after each lookup or reordering that changed them. */
  onStep?: ((step: ShapingStep) => void) | undefined;
}

const DIRECTIONS: readonly Direction[] = ["ltr", "rtl", "ttb", "btt"];
const CLUSTER_LEVELS: readonly ClusterLevel[] = [0, 1, 2, 3];
const IGNORABLE_MODES: readonly DefaultIgnorables[] = ["hide", "remove", "preserve"];
const PARSED_STRINGS = 256;

export function expectType(name: string, value: unknown, type: string): void {
  if (typeof value !== type || value === null) {
    throw new TypeError(
      `${name} must be ${type === "object" ? "an" : "a"} ${type}, not ${value === null ? value : typeof value}`,
    );
  }
}

/** Gives the list's own value, which the engine can then compare by identity. */
function oneOf<Value>(name: string, value: Value, allowed: readonly Value[]): Value {
  for (let index = 0; index < allowed.length; index++) if (allowed[index] === value) return allowed[index];
  expectType(name, value, typeof allowed[0]);
  throw new RangeError(`${name} must be one of ${allowed.join(", ")}, not "${value}"`);
}

export function booleanOption(name: string, value: boolean | undefined, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value !== "boolean") expectType(name, value, "boolean");
  return value;
}

export function indexOption(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value | 0;
  expectType(name, value, "number");
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}

export function directionOption(value: Direction | undefined): Direction | undefined {
  return value === undefined ? undefined : oneOf("direction", value, DIRECTIONS);
}

export function clusterLevelOption(value: ClusterLevel | undefined): ClusterLevel {
  return value === undefined ? 0 : oneOf("clusterLevel", value, CLUSTER_LEVELS);
}

export function ignorablesOption(value: DefaultIgnorables | undefined): DefaultIgnorables {
  return value === undefined ? "hide" : oneOf("defaultIgnorables", value, IGNORABLE_MODES);
}

function parseScript(text: string): string {
  if (/^[a-z]{4}$/i.test(text)) return canonicalScript(text);
  throw new RangeError(`script must be an ISO 15924 code of four letters, such as Latn, not "${text}"`);
}

/** Also takes a POSIX locale, such as `en_US.UTF-8`. */
function parseLanguage(text: string): string {
  const language = text
    .trim()
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/[.@].*/, "");
  if (language.length < 256 && /^([a-z\d]{1,8}(-[a-z\d]+)*)?$/.test(language)) return language;
  throw new RangeError(`language must be a BCP 47 tag, such as en or zh-Hant, not "${text}"`);
}

/** Parses a string option once, however often it is passed. */
class StringOption<Parsed> {
  private readonly parsed = new Map<string, Parsed>();

  constructor(
    private readonly name: string,
    private readonly parseText: (text: string) => Parsed,
  ) {}

  parse(text: string): Parsed {
    let value = this.parsed.get(text);
    if (value === undefined) {
      expectType(this.name, text, "string");
      value = this.parseText(text);
      if (this.parsed.size >= PARSED_STRINGS) this.parsed.clear();
      this.parsed.set(text, value);
    }
    return value;
  }
}

/** The options that need parsing. */
export class OptionParser {
  readonly script = new StringOption("script", parseScript);
  readonly language = new StringOption("language", parseLanguage);
  private readonly featureStrings = new StringOption("features", parseFeatureString);
  private readonly featureRecords = new FeatureRecords();

  features(option: FeatureOption | undefined): FeatureList {
    if (option === undefined) return NO_FEATURES;
    return typeof option === "string" ? this.featureStrings.parse(option) : this.featureRecords.parse(option);
  }
}
