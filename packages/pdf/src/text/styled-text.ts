// For hosts that cut a paragraph into pieces, and place and paint each themselves: it is still shaped as a whole.
import type { Font, ShapeOptions, Shaper } from "@x/core";
import type { Span, TextDirection } from "@x/layout";
import type { HostRun } from "@x/layout/internal";
import { type Cluster, clustersOf } from "./clusters.ts";
import { Paragraph } from "./paragraph.ts";
import type { ShapedLine, TextRun } from "./runs.ts";

/** Text that the host paints in one way. Stretches follow each other and cover the text. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly fonts: readonly Font[];
  readonly size: number;
  readonly letterSpacing?: number | undefined;
  readonly language?: string | undefined;
  /** In the form of PDFKit and fontkit: a list of tags to turn on, or an object. */
  readonly features?: readonly string[] | Record<string, boolean | number> | null | undefined;
}

/** A cluster, or as much of one as lies in one stretch. */
export interface TextCluster extends Cluster {
  readonly start: number;
  readonly font: Font;
  readonly level: number;
  readonly script: string;
}

/** What comes before the combining marks, and the dashes, quotation marks and currency signs. */
function isOfLatinText(unit: number): boolean {
  return unit < 0x300 || (unit >= 0x2010 && unit <= 0x2027) || (unit >= 0x20a0 && unit < 0x20d0);
}

/** Whether a change of style between two texts leaves shaping unbroken. In Latin text it does not, as in the hosts alone. */
export function shapesAcross(before: string, after: string): boolean {
  return !isOfLatinText(before.charCodeAt(before.length - 1) || 0) || !isOfLatinText(after.charCodeAt(0) || 0);
}

export function featuresOf(features: Stretch["features"]): ShapeOptions["features"] {
  return Array.isArray(features) ? features.join() || undefined : ((features as Record<string, number>) ?? undefined);
}

/** A ligature would swallow a letter of another colour. Any change of size prevents it, even one too small to show. */
function spansOf(text: string, stretches: readonly Stretch[]): Span[] {
  let isNudged = false;
  return stretches.map(({ start, end, fonts, size, letterSpacing, language, features }) => {
    if (start > 0 && !shapesAcross(text[start - 1], text.charAt(start))) isNudged = !isNudged;
    const nudged = isNudged ? size * (1 + Number.EPSILON) : size;
    return { start, end, fonts, size: nudged, letterSpacing, language, features: featuresOf(features) };
  });
}

/** From left to right. */
function textClustersOf(run: TextRun): TextCluster[] {
  const { font, level, glyphs: all } = run;
  let first = 0;
  return clustersOf(run).map(({ text, glyphs, advance }) => {
    const start = glyphs.length > 0 ? all.cluster(first) : run.start;
    first += glyphs.length;
    return { text, glyphs, advance, start, font, level, script: all.script };
  });
}

/** Lengths are in the unit of the stretches' sizes. The text is one paragraph. */
export class StyledText {
  readonly direction: TextDirection;
  private readonly paragraph: Paragraph;
  /** What the paragraph's lengths are multiplied by. */
  private readonly scale: number = 1;
  /** Where the stretches start, if there are several. */
  private readonly joins: ReadonlySet<number> | undefined = undefined;

  constructor(
    shaper: Shaper,
    private readonly text: string,
    stretches: readonly Stretch[],
    direction: TextDirection | "auto",
  ) {
    const [{ fonts, size, letterSpacing = 0, language, features }] = stretches;
    if (stretches.length === 1) {
      const style = { direction, language, features: featuresOf(features), letterSpacing: letterSpacing / size };
      this.paragraph = new Paragraph(shaper, fonts, text, style);
      this.scale = size;
    } else {
      this.paragraph = new Paragraph(shaper, fonts, text, { direction }, spansOf(text, stretches));
      this.joins = new Set(stretches.map(({ start }) => start));
    }
    this.direction = this.paragraph.direction;
  }

  get length(): number {
    return this.text.length;
  }

  /** Only `direction` is at hand afterwards. For all else the text is shaped again. */
  forget(): void {
    this.paragraph.forget();
  }

  isGraphemeStart(index: number): boolean {
    return this.paragraph.isGraphemeStart(index);
  }

  /** The width of some text where it stands. A cluster counts at its first character. */
  advance(start: number, end: number): number {
    return this.paragraph.advance(start, end) * this.scale;
  }

  /** The width of some text that is cut from what follows and precedes it. */
  width(start: number, end: number): number {
    return this.paragraph.width(start, end) * this.scale;
  }

  /** Whether there is only one stretch. A `line` is then in ems of its size. */
  get isUniform(): boolean {
    return this.joins === undefined;
  }

  line(start: number, end: number): ShapedLine {
    // The hosts show no hyphen at a soft one.
    let visibleEnd = end;
    while (visibleEnd > start && this.text[visibleEnd - 1] === "\u00ad") visibleEnd--;
    return this.paragraph.line(start, visibleEnd);
  }

  /** Some text as a line, from left to right. */
  clusters(start: number, end: number): TextCluster[] {
    const { runs } = this.line(start, end);
    if (runs.length === 1 && !this.joins) return textClustersOf(runs[0]);
    return runs.flatMap((run) => {
      let glyphsBefore = 0;
      return textClustersOf(run).flatMap((cluster) => {
        glyphsBefore += cluster.glyphs.length;
        return this.partsOf(cluster, run, glyphsBefore - cluster.glyphs.length);
      });
    });
  }

  /** The parts stand in the order of their text, and each draws its glyphs where they are in the whole cluster. */
  private partsOf(whole: TextCluster, run: HostRun, firstGlyph: number): TextCluster | TextCluster[] {
    const end = whole.start + whole.text.length;
    const starts = [whole.start];
    for (let index = whole.start + 1; index < end; index++) if (this.joins?.has(index)) starts.push(index);
    if (starts.length === 1) return whole;
    const parts = starts.map((start, place) => {
      const text = whole.text.slice(start - whole.start, (starts[place + 1] ?? end) - whole.start);
      return { ...whole, start, text, glyphs: [] as Cluster["glyphs"], advance: 0 };
    });
    for (const [place, glyph] of whole.glyphs.entries()) {
      const origin = run.originOf(firstGlyph + place);
      const part = parts.findLast(({ start }) => start <= origin) ?? parts[0];
      part.glyphs = [...part.glyphs, glyph];
      part.advance += run.glyphs.xAdvance(firstGlyph + place);
    }
    let pen = 0;
    for (const part of whole.level & 1 ? parts.reverse() : parts) {
      part.glyphs = part.glyphs.map((glyph) => ({ ...glyph, x: glyph.x - pen }));
      pen += part.advance;
    }
    return parts;
  }
}
