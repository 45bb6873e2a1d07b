import type { Font, ShapeOptions, Shaper } from "@x/core";
import { checkNumber, checkObject } from "@x/font/internal";
import type { TextDirection } from "./text/bidi/levels.ts";

export type Alignment = "start" | "end" | "left" | "right" | "center" | "justify";

/** Finds words, as an `Intl.Segmenter` with the granularity `word` does. */
export interface WordSegmenter {
  segment(text: string): Iterable<{ index: number }>;
}

/** Lengths are in the unit of `size`. An option set to `undefined` is an option left out. */
export interface LayoutOptions {
  /** The size of the em. */
  size: number;
  /** What to wrap to. Without it, only a hard break ends a line. */
  width?: number | undefined;
  /** With `auto`, the default, each paragraph takes the direction of its first letter. */
  direction?: TextDirection | "auto" | undefined;
  /** BCP 47. */
  language?: string | undefined;
  /** As for `shape`. Ranges are indices into the whole text. */
  features?: ShapeOptions["features"];
  /** The default is `start`. */
  align?: Alignment | undefined;
  /** A length, not a factor. By default each line is as high as its fonts ask. */
  lineHeight?: number | undefined;
  /** As in CSS: a word longer than the line sticks out, unless this is `break-word`. */
  overflowWrap?: "normal" | "break-word" | undefined;
  /** The distance between tab stops, in spaces. The default is 8. */
  tabSize?: number | undefined;
  /** Whether justification may lengthen Arabic and Syriac words. The default is true. */
  tatweel?: boolean | undefined;
  /** For scripts that are written without spaces. The default is `Intl.Segmenter`. */
  segmenter?: WordSegmenter | undefined;
}

type Defaulted = "size" | "width" | "direction" | "align" | "overflowWrap" | "tabSize" | "tatweel";

/** The options, checked and with their defaults. The shaper checks `language` and `features`. */
export type Settings = LayoutOptions & { [Name in Defaulted]: NonNullable<LayoutOptions[Name]> };

const ALIGNMENTS: readonly Alignment[] = ["start", "end", "left", "right", "center", "justify"];
const LARGEST_SIZE = 1e9;

/** The first of the allowed values is the default. */
function checkChoice<Value>(name: string, value: Value | undefined, allowed: readonly Value[]): Value {
  if (value === undefined) return allowed[0];
  if (allowed.includes(value)) return value;
  if (typeof value !== typeof allowed[0]) throw new TypeError(`${name} must be a ${typeof allowed[0]}`);
  throw new RangeError(`${name} must be one of ${allowed.join(", ")}, not "${value}"`);
}

function checkSize(name: string, value: number): number {
  if (checkNumber(name, value, 0, LARGEST_SIZE) === 0) throw new RangeError(`${name} must be more than 0`);
  return value;
}

export function checkArguments(shaper: Shaper, fonts: readonly Font[], text: string): void {
  if (typeof shaper?.shape !== "function") throw new TypeError("shaper must be a shaper from createShaper");
  if (!Array.isArray(fonts) || [...fonts].some((font) => font?.face === undefined)) {
    throw new TypeError("fonts must be an array of fonts from loadFont");
  }
  if (fonts.length === 0) throw new RangeError("fonts must hold at least one font");
  if (typeof text !== "string") throw new TypeError("text must be a string");
}

export function readOptions(options: LayoutOptions): Settings {
  if (options === undefined) throw new TypeError("options must be given, with a size");
  checkObject("options", options);
  const { width = Infinity, tabSize = 8, lineHeight, segmenter, language, features } = options;
  if (segmenter !== undefined && typeof segmenter?.segment !== "function") {
    throw new TypeError("segmenter must have a segment method, as an Intl.Segmenter has");
  }
  return {
    size: checkSize("size", options.size),
    width: checkNumber("width", width, 0, Infinity),
    direction: checkChoice("direction", options.direction, ["auto", "ltr", "rtl"] as const),
    align: checkChoice("align", options.align, ALIGNMENTS),
    lineHeight: lineHeight === undefined ? undefined : checkSize("lineHeight", lineHeight),
    overflowWrap: checkChoice("overflowWrap", options.overflowWrap, ["normal", "break-word"] as const),
    tabSize: checkNumber("tabSize", tabSize, 0, 1000),
    tatweel: checkChoice("tatweel", options.tatweel, [true, false]),
    segmenter,
    language,
    features,
  };
}
