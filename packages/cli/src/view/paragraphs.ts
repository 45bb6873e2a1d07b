// The paragraph mode of x-view, which lays the text out before it is drawn.
import type { Font } from "@x/all";
import { type LayoutOptions, layoutText, type MissingCharacter } from "@x/layout";
import { canDraw, type LaidOutText } from "@x/render";
import type { Invocation } from "../command.ts";
import { InputError } from "../errors.ts";
import { type FlagTable, type FlagValues, parseChoice, parseNumbers } from "../flags.ts";
import { mapFeatureRanges } from "../input/feature-list.ts";
import type { SHAPING_FLAGS } from "../input/input-flags.ts";
import type { LineShaper } from "../input/line-shaper.ts";
import { TextPositions } from "../input/text-positions.ts";

export const PARAGRAPH_FLAGS = {
  width: { value: "PIXELS", help: "Wrap the text to this width" },
  align: { value: "ALIGNMENT", help: "start, end, left, right, center or justify (default: start)" },
  "fallback-font": { value: "FILE", repeats: true, help: "A font for what those before it lack; may be repeated" },
} as const satisfies FlagTable;

type Table = typeof PARAGRAPH_FLAGS & typeof SHAPING_FLAGS;

const ALIGNMENTS = ["start", "end", "left", "right", "center", "justify"] as const;
/** These speak of a line as one run, where a paragraph has many. */
const RUN_FLAGS = [
  "script",
  "sideways",
  "text-before",
  "text-after",
  "unicodes-before",
  "unicodes-after",
  "bot",
  "eot",
  "preserve-default-ignorables",
  "remove-default-ignorables",
  "invisible-glyph",
  "not-found-glyph",
  "not-found-variation-selector-glyph",
  "normalize-glyphs",
  "verify",
];
const MISSING_SHOWN = 10;

/** What the flags ask of a layout; `undefined` if they ask for none. */
export function paragraphOptions(
  flags: FlagValues<Table>,
  { options, usesFallback }: LineShaper,
): Partial<LayoutOptions> | undefined {
  const asked = Object.keys(PARAGRAPH_FLAGS).find((name) => name in flags);
  if (asked === undefined) return undefined;
  const { direction, language } = options;
  const clash = usesFallback ? "shapers=fallback" : RUN_FLAGS.find((name) => name in flags);
  if (clash) throw new InputError(`--${clash} cannot be used with --${asked}`);
  if (direction === "ttb" || direction === "btt")
    throw new InputError(`--direction must be ltr or rtl with --${asked}`);
  const width = flags.width === undefined ? undefined : parseNumbers("--width", flags.width, 1)[0];
  if (width !== undefined && width < 0) throw new InputError("--width cannot be negative");
  return { width, direction, language, align: parseChoice("--align", flags.align ?? "start", ALIGNMENTS) };
}

export function layOutParagraphs(
  { flags, warn }: Invocation<Table>,
  { shaper, options: { features } }: LineShaper,
  fonts: readonly Font[],
  text: string,
  options: LayoutOptions,
): LaidOutText {
  const positions = new TextPositions(text, flags["utf8-clusters"] ?? false);
  const ranged = mapFeatureRanges(features, (position) => positions.offsetOf(position));
  const layout = layoutText(shaper, fonts, text, { ...options, features: ranged, canDraw });
  if (layout.missing.length > 0) warn(`no font has ${listCodePoints(layout.missing)}; add one with --fallback-font`);
  return layout;
}

export function spaceLines({ size, width, height, lines }: LaidOutText, space: number): LaidOutText {
  return {
    size,
    width,
    height: Math.max(0, height + (lines.length - 1) * space),
    lines: lines.map(({ baseline, runs }, number) => ({ baseline: baseline + number * space, runs })),
  };
}

function listCodePoints(missing: readonly MissingCharacter[]): string {
  const distinct = [...new Set(missing.map(({ codePoint }) => codePoint))];
  const names = distinct
    .slice(0, MISSING_SHOWN)
    .map((point) => `U+${point.toString(16).toUpperCase().padStart(4, "0")}`);
  return names.join(", ") + (distinct.length > MISSING_SHOWN ? ` or ${distinct.length - MISSING_SHOWN} more` : "");
}
