// Shapes text in the style that PDFKit's options describe.
import type { Font, ShapeOptions, Shaper } from "@x/core";
import { FontSplitter, Graphemes, itemize, resolveLevels, type TextItem } from "@x/layout/internal";
import { type Cluster, type ClusterRun, clustersOf, runWidth } from "../text/clusters.ts";
import type { TextOptions } from "./internals.ts";

export interface Style {
  readonly fonts: readonly Font[];
  readonly size: number;
  /** The horizontal scaling, as a factor. */
  readonly stretch: number;
  readonly options: TextOptions;
}

/** As in CSS, letters that join are not spaced apart. */
const CURSIVE_SCRIPTS = ["Adlm", "Arab", "Mand", "Mong", "Nkoo", "Phag", "Rohg", "Syrc"];

export function isWordGap({ text }: Cluster): boolean {
  return text === " " || text === "\u00a0";
}

export function withoutHardBreaks(text: string): string {
  return text.replace(/[\n-\r\u0085\u2028\u2029]/g, "");
}

export function directionOption(options: TextOptions): "auto" | "ltr" | "rtl" {
  const direction = options.direction ?? "auto";
  if (["auto", "ltr", "rtl"].includes(direction)) return direction;
  throw new RangeError(`direction must be one of auto, ltr, rtl, not "${direction}"`);
}

/** PDFKit takes a list of tags to turn on, or an object. A ligature would stand out among spaced letters. */
function featuresOf({ features, characterSpacing }: TextOptions, script: string): ShapeOptions["features"] {
  const given = Array.isArray(features) ? features.join() : (features ?? undefined);
  if (!characterSpacing || script !== "Latn") return given;
  return typeof given === "string" ? `-liga,${given}` : { liga: false, ...given };
}

/** In points, after horizontal scaling. */
export function widthOf(runs: readonly ClusterRun[], { size, stretch }: Style): number {
  return runs.reduce((sum, run) => sum + runWidth(run), 0) * size * stretch;
}

/** Adds `points`, before horizontal scaling, after each of the chosen clusters. */
export function widen(run: ClusterRun, { size }: Style, points: number, isChosen: (cluster: Cluster) => boolean): void {
  if (!points || !size) return;
  for (const cluster of run.clusters) if (isChosen(cluster)) cluster.advance += (points * run.font.unitsPerEm) / size;
}

/** One line of text, whose parts may have different styles and still join. */
export class Typesetter {
  /** In logical order. */
  readonly items: readonly TextItem[];
  private readonly graphemes: Graphemes;
  /** PDFKit has no tab stops, and few fonts have a glyph for a tab. */
  private readonly shapedText: string;

  constructor(
    private readonly shaper: Shaper,
    readonly text: string,
    levels: Uint8Array,
  ) {
    this.graphemes = new Graphemes(text);
    this.items = itemize(text, this.graphemes, { levels, paragraphLevels: levels });
    this.shapedText = text.replaceAll("\t", " ");
  }

  /** An item, or part of one, as runs from left to right. Character spacing is in them, and word spacing is not. */
  shape(item: TextItem, style: Style): ClusterRun[] {
    const { language, characterSpacing = 0 } = style.options;
    const { script, direction, level } = item;
    const features = featuresOf(style.options, script);
    const isSpaced = CURSIVE_SCRIPTS.includes(script) ? isWordGap : ({ advance }: Cluster): boolean => advance > 0;
    const runs = this.splitByFont(item, style.fonts).map(({ font, start, end }) => {
      const glyphs = this.shaper.shape(font, this.shapedText, { start, end, script, direction, language, features });
      const run = { font, level, clusters: clustersOf(glyphs, this.text, start, end) };
      widen(run, style, characterSpacing, isSpaced);
      return run;
    });
    return direction === "rtl" ? runs.reverse() : runs;
  }

  private splitByFont(item: TextItem, fonts: readonly Font[]): readonly (TextItem & { font: Font })[] {
    if (fonts.length === 1) return [{ ...item, font: fonts[0] }];
    const splitter = new FontSplitter(this.shapedText, this.graphemes, fonts);
    splitter.split(item);
    return splitter.items;
  }
}

/** PDFKit's `widthOfString`, which counts no spacing after the last character. */
export function measure(shaper: Shaper, text: string, style: Style): number {
  const line = withoutHardBreaks(text);
  // PDFKit measures the rest of a run of spaces again for each line that it fills, so a long run is not shaped.
  const spaces = /^ {16,}/.exec(line)?.[0].length;
  if (spaces) {
    const each = measure(shaper, "   ", style) - measure(shaper, "  ", style);
    return measure(shaper, line.slice(spaces - 2), style) + (spaces - 2) * each;
  }
  const typesetter = new Typesetter(shaper, line, resolveLevels(line, directionOption(style.options)).levels);
  const runs = typesetter.items.flatMap((item) => typesetter.shape(item, style));
  const endsJoined = CURSIVE_SCRIPTS.includes(typesetter.items.at(-1)?.script ?? "") && !/[ \u00a0]$/.test(line);
  return widthOf(runs, style) - (line && !endsJoined ? (style.options.characterSpacing || 0) * style.stretch : 0);
}
