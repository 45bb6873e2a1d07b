import type { Font, Shaper } from "@x/core";
import { checkNumber, checkObject } from "@x/font/internal";
import type { Alignment, LayoutOptions } from "./options.ts";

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
