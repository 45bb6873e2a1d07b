// The options, checked and with their defaults. The shaper checks `language` and `features`.
import type { ClusterLevel, Font, Shaper } from "@x/core";
import { checkNumber, checkObject } from "@x/font/internal";
import { checkChoice, checkFonts, checkOffset, checkOptional, checkShaping, checkSize } from "./checks.ts";
import type { Alignment, LayoutOptions, WrapOptions, WritingMode } from "./options.ts";
import { copyFeatures } from "./style/features.ts";
import { Style } from "./style/run-style.ts";
import { checkSpans, type MeasuredBox, readBoxes } from "./style/span-checks.ts";
import type { RunStyle, Span } from "./style/types.ts";

/** How a library that sets text in its own way departs from a browser. Not API. */
export interface HostRules {
  /** Has the last word on a break between two graphemes, the second of which is no space. */
  canBreak?: ((index: number, byDefault: boolean) => boolean) | undefined;
  /** Whether a line fits only if its trailing spaces do. */
  spacesMustFit?: boolean | undefined;
  /** Whether a tab is as wide as a space, wherever it is. */
  tabIsSpace?: boolean | undefined;
}

type Defaulted<Options, Names extends keyof Options> = { readonly [Name in Names]-?: NonNullable<Options[Name]> };

export interface Settings
  extends Pick<LayoutOptions, "lineHeight" | "hyphenate" | "segmenter" | "canDraw">,
    Defaulted<LayoutOptions, "size" | "direction" | "writingMode" | "lineBreak" | "wordBreak" | "overflowWrap">,
    Defaulted<LayoutOptions, "alignBaselines" | "tabSize" | "tatweel" | "dottedCircle" | "clusterLevel" | "spans"> {
  /** That of text outside all spans. */
  readonly style: RunStyle;
  readonly boxes: ReadonlyMap<number, MeasuredBox> | undefined;
  readonly host: HostRules;
}

export interface WrapSettings
  extends Pick<WrapOptions, "lineBounds">,
    Defaulted<WrapOptions, "width" | "align" | "maxLines" | "ellipsis" | "textIndent" | "textWrap"> {}

const ALIGNMENTS: readonly Alignment[] = ["start", "end", "left", "right", "center", "justify"];
const WRITING_MODES: readonly WritingMode[] = ["horizontal-tb", "vertical-rl", "vertical-lr"];
const CLUSTER_LEVELS: readonly ClusterLevel[] = [0, 1, 2, 3];
const DIRECTIONS = ["auto", "ltr", "rtl"] as const;
const LINE_BREAKS = ["unicode", "browser"] as const;
const WORD_BREAKS = ["normal", "break-all", "keep-all"] as const;
const OVERFLOW_WRAPS = ["normal", "break-word"] as const;
const TEXT_WRAPS = ["wrap", "balance"] as const;
const ON_OR_OFF = [true, false];
const OFF_OR_ON = [false, true];
const NO_SPANS: readonly Span[] = [];

const DEFAULT_WRAP: WrapSettings = {
  width: Infinity,
  lineBounds: undefined,
  align: "start",
  maxLines: Infinity,
  ellipsis: "",
  textIndent: 0,
  textWrap: "wrap",
};

function baseStyle(fonts: readonly Font[], options: LayoutOptions): RunStyle {
  const style = new Style();
  style.fonts = fonts.slice();
  style.size = checkSize("size", options.size);
  style.language = options.language;
  style.features = options.features && copyFeatures(options.features);
  style.letterSpacing = checkOffset("letterSpacing", options.letterSpacing);
  style.wordSpacing = checkOffset("wordSpacing", options.wordSpacing);
  return style;
}

export function readSettings(
  shaper: Shaper,
  fonts: readonly Font[],
  text: string,
  options: LayoutOptions,
  host: HostRules,
): Settings {
  if (typeof shaper?.shape !== "function") throw new TypeError("shaper must be a shaper from createShaper");
  checkFonts("fonts", fonts);
  if (typeof text !== "string") throw new TypeError("text must be a string");
  if (options === undefined) throw new TypeError("options must be given, with a size");
  checkObject("options", options);
  const { tabSize = 8, lineHeight, segmenter, spans, boxes } = options;
  if (segmenter !== undefined && typeof segmenter?.segment !== "function") {
    throw new TypeError("segmenter must have a segment method, as an Intl.Segmenter has");
  }
  if (spans !== undefined) checkSpans(spans, text, shaper, fonts[0]);
  const style = baseStyle(fonts, options);
  if (spans !== undefined || style.letterSpacing !== 0) checkShaping(shaper, fonts[0], style);
  return {
    style,
    size: style.size,
    spans: spans?.slice() ?? NO_SPANS,
    boxes: boxes === undefined ? undefined : readBoxes(boxes, text),
    direction: checkChoice("direction", options.direction, DIRECTIONS),
    writingMode: checkChoice("writingMode", options.writingMode, WRITING_MODES),
    lineHeight: lineHeight === undefined ? undefined : checkSize("lineHeight", lineHeight),
    alignBaselines: checkChoice("alignBaselines", options.alignBaselines, OFF_OR_ON),
    lineBreak: checkChoice("lineBreak", options.lineBreak, LINE_BREAKS),
    wordBreak: checkChoice("wordBreak", options.wordBreak, WORD_BREAKS),
    overflowWrap: checkChoice("overflowWrap", options.overflowWrap, OVERFLOW_WRAPS),
    hyphenate: checkOptional("hyphenate", options.hyphenate, "function"),
    segmenter,
    tabSize: checkNumber("tabSize", tabSize, 0, 1000),
    tatweel: checkChoice("tatweel", options.tatweel, ON_OR_OFF),
    canDraw: checkOptional("canDraw", options.canDraw, "function"),
    dottedCircle: checkChoice("dottedCircle", options.dottedCircle, ON_OR_OFF),
    clusterLevel: checkChoice("clusterLevel", options.clusterLevel, CLUSTER_LEVELS),
    host,
  };
}

export function readWrapSettings(options: WrapOptions, defaults = DEFAULT_WRAP): WrapSettings {
  const { width, align, maxLines, textIndent, textWrap } = options;
  return {
    width: width === undefined ? defaults.width : checkNumber("width", width, 0, Infinity),
    lineBounds: checkOptional("lineBounds", options.lineBounds, "function") ?? defaults.lineBounds,
    align: align === undefined ? defaults.align : checkChoice("align", align, ALIGNMENTS),
    maxLines: maxLines === undefined ? defaults.maxLines : checkNumber("maxLines", maxLines, 1, Infinity, true),
    ellipsis: checkOptional("ellipsis", options.ellipsis, "string") ?? defaults.ellipsis,
    textIndent: textIndent === undefined ? defaults.textIndent : checkOffset("textIndent", textIndent),
    textWrap: textWrap === undefined ? defaults.textWrap : checkChoice("textWrap", textWrap, TEXT_WRAPS),
  };
}
