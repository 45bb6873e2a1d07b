// What comes of the layout's style and its spans, at each place in the text.
import { countWhile } from "../search.ts";
import { Trait } from "../text/traits.ts";
import { areSameFeatures, copyFeatures } from "./features.ts";
import { copyStyle } from "./run-style.ts";
import { SpanTree } from "./span-tree.ts";
import type { RunStyle, Span, Writable } from "./types.ts";

/** Text that the same spans cover. */
export interface Segment {
  readonly start: number;
  readonly end: number;
  readonly style: RunStyle;
  readonly spanCount: number;
}

/** Whole graphemes that are set alike, however they are painted. The painted fields of its style mean nothing. */
export interface Stretch {
  readonly start: number;
  end: number;
  readonly style: RunStyle;
}

const FIELDS = [
  "fonts",
  "size",
  "language",
  "features",
  "letterSpacing",
  "wordSpacing",
  "baselineShift",
  "color",
  "underline",
  "strikeThrough",
] as const;
const NO_SEGMENTS: readonly Segment[] = [];

function areSameFonts(a: RunStyle["fonts"], b: RunStyle["fonts"]): boolean {
  return a === b || (a.length === b.length && a.every((font, place) => font === b[place]));
}

function isSetAlike(a: RunStyle, b: RunStyle): boolean {
  if (a === b) return true;
  if (a.size !== b.size || a.language !== b.language || a.baselineShift !== b.baselineShift) return false;
  if (a.letterSpacing !== b.letterSpacing || a.wordSpacing !== b.wordSpacing) return false;
  return areSameFonts(a.fonts, b.fonts) && areSameFeatures(a.features, b.features);
}

/** The style of text that is set in one style and painted in another. */
export function paintedAs(setting: RunStyle, paint: RunStyle): RunStyle {
  if (isSetAlike(setting, paint)) return paint;
  return copyStyle(setting, { color: paint.color, underline: paint.underline, strikeThrough: paint.strikeThrough });
}

/** A span's fields, without the arrays and objects that the caller may go on to change. */
function ownField(span: Span, field: keyof RunStyle): unknown {
  if (field === "fonts") return span.fonts?.slice();
  return field === "features" ? copyFeatures(span.features) : span[field];
}

function resolveSegments(tree: SpanTree, spans: readonly Span[], base: RunStyle): Segment[] {
  const spanCounts = tree.fold(0, (count) => count + 1);
  const styles: Writable<RunStyle>[] = spanCounts.map((count) => (count > 0 ? copyStyle(base) : base));
  for (const field of FIELDS) {
    if (spans.every((span) => span[field] === undefined)) continue;
    const values = spans.map((span) => ownField(span, field));
    const winners = tree.fold(-1, (last, _, number) => (values[number] === undefined ? last : Math.max(last, number)));
    winners.forEach((winner, segment) => {
      if (winner >= 0) (styles[segment] as Record<string, unknown>)[field] = values[winner];
    });
  }
  const { edges } = tree;
  return styles.map((style, at) => ({ start: edges[at], end: edges[at + 1], style, spanCount: spanCounts[at] }));
}

/** A mark is set as its base is, even one that UAX #29 leaves out of the grapheme, such as Myanmar's AA. */
function isAttached(traits: readonly number[], index: number): boolean {
  if (traits[index] & Trait.InsideGrapheme) return true;
  return (traits[index] & Trait.Mark) !== 0 && !(traits[index - 1] & Trait.HardBreak);
}

function resolveStretches(segments: readonly Segment[], traits: readonly number[]): Stretch[] {
  const stretches: Stretch[] = [];
  let start = 0;
  for (const segment of segments) {
    if (segment.end <= start) continue;
    let { end } = segment;
    while (isAttached(traits, end)) end++;
    const last = stretches.at(-1);
    if (last && isSetAlike(last.style, segment.style)) last.end = end;
    else stretches.push({ start, end, style: segment.style });
    start = end;
  }
  return stretches;
}

export class Styles {
  /** There is at least one. */
  readonly stretches: readonly Stretch[];
  /** There is none in a text without spans. */
  readonly segments = NO_SEGMENTS;
  private readonly tree: SpanTree | undefined = undefined;

  constructor(
    readonly base: RunStyle,
    spans: readonly Span[],
    traits: readonly number[],
  ) {
    const length = traits.length - 1;
    if (spans.length === 0 || length === 0) {
      this.stretches = [{ start: 0, end: length, style: base }];
      return;
    }
    this.tree = new SpanTree(spans, length);
    this.segments = resolveSegments(this.tree, spans, base);
    this.stretches = resolveStretches(this.segments, traits);
  }

  /** The end of the text counts as part of the last. */
  stretchNumberAt(index: number): number {
    const { stretches } = this;
    return stretches.length === 1 ? 0 : countWhile(stretches.length - 1, (number) => stretches[number].end <= index);
  }

  segmentNumberAt(index: number): number {
    const { segments } = this;
    return countWhile(segments.length - 1, (number) => segments[number].end <= index);
  }

  settingAt(index: number): RunStyle {
    return this.stretches[this.stretchNumberAt(index)].style;
  }

  spansOver(segment: number): Span[] {
    return this.tree?.spansOver(segment) ?? [];
  }
}
