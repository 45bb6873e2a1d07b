import type { Font, Shaper } from "@x/core";
import { BoundedCache } from "../bounded-cache.ts";
import { type Metrics, metricsOf } from "../embedding/metrics.ts";
import { Paragraph, type TextStyle } from "../text/paragraph.ts";
import type { ShapedLine } from "../text/runs.ts";

const WIDTHS_IN_A_GENERATION = 8192;
const LINES_IN_A_GENERATION = 4096;
const PLAIN: TextStyle = {};

/** It ends in a line feed, which no other part has. */
function styleKey({ direction, language, features, letterSpacing, wordSpacing }: TextStyle): string {
  if (!(direction || language || features || letterSpacing || wordSpacing)) return "\n";
  const listed = typeof features === "object" ? JSON.stringify(features) : features;
  return `${[direction, language, listed, letterSpacing, wordSpacing]}\n`;
}

/** A font and those that it falls back to. Lengths are in ems: multiply them by the size. */
export class Family {
  /** Those of a line that any of the fonts fits in. */
  readonly metrics: Metrics;
  private cachedFor: Shaper | undefined = undefined;
  private widths = new BoundedCache<number>(0);
  private lines = new BoundedCache<ShapedLine>(0);

  constructor(
    private readonly owner: { readonly shaper: Shaper },
    readonly fonts: readonly Font[],
  ) {
    this.metrics = metricsOf(fonts);
  }

  /** The width of `line(text, style)`. Those of words are remembered. */
  width(text: string, style: TextStyle = PLAIN): number {
    const key = this.keyOf(text, style);
    return this.widths.get(key) ?? this.widths.set(key, this.paragraph(text, style).width(0, text.length));
  }

  /** All the text as one line, with its trailing spaces. Hard breaks draw nothing. Words are remembered, and shared. */
  line(text: string, style: TextStyle = PLAIN): ShapedLine {
    const key = this.keyOf(text, style);
    return this.lines.get(key) ?? this.lines.set(key, this.paragraph(text, style).line(0, text.length));
  }

  /** Text that is to be cut into lines, whose directions are resolved together. */
  paragraph(text: string, style: TextStyle = PLAIN): Paragraph {
    return new Paragraph(this.owner.shaper, this.fonts, text, style);
  }

  private keyOf(text: string, style: TextStyle): string {
    if (this.cachedFor !== this.owner.shaper) {
      this.cachedFor = this.owner.shaper;
      this.widths = new BoundedCache(WIDTHS_IN_A_GENERATION);
      this.lines = new BoundedCache(LINES_IN_A_GENERATION);
    }
    return styleKey(style) + text;
  }
}
