// Plug-ins such as svg-to-pdfkit ask the document's font object to encode text, and write the operators themselves.
import type { Font } from "@x/core";
import { detailedMetrics } from "@x/font";
import { thousandths } from "../embedding/metrics.ts";
import type { DocumentFonts, Encoded, Subset } from "../embedding/subsets.ts";
import { hex } from "../embedding/to-unicode.ts";
import type { Family } from "../fonts/family.ts";
import { type Cluster, clustersOf } from "../text/clusters.ts";
import { withoutHardBreaks } from "../text/paragraph.ts";
import type { TextRun } from "../text/runs.ts";
import { reachOf, spell } from "../text/spelling.ts";
import { Aliases } from "./aliases.ts";
import type { FontOutput } from "./font-output.ts";
import { type GlyphPosition, type Internals, type PdfkitFont, silentFont, type TextOptions } from "./internals.ts";
import { textStyle } from "./style.ts";

/** In thousandths of the em. svg-to-pdfkit leaves out a glyph that has no width. */
const LEAST_WIDTH = 0.001;

export class PlugInFonts {
  private count = 0;
  private readonly aliases: Aliases;

  constructor(
    private readonly doc: Internals,
    private readonly fonts: DocumentFonts,
    private readonly output: FontOutput,
  ) {
    this.aliases = new Aliases(output);
  }

  /** What a plug-in has written, with the codes that are not its font's own shown in the fonts that have them. */
  translate(content: unknown): unknown {
    return typeof content === "string" ? this.aliases.translate(content) : content;
  }

  /** An object that looks like PDFKit's fonts. What it takes for a glyph is a whole cluster, which so stays together. */
  fontObject(family: Family, own: PdfkitFont | undefined): PdfkitFont {
    const id = `Family${this.count++}`;
    const main = (): Subset => this.fonts.encoderOf(family.fonts[0]).firstSubset;
    const unicode: Record<number, number[]> = {};
    const styleOf = (features: TextOptions["features"]) => textStyle({ features, language: this.doc.options.lang }, 1);
    const encode = (text: string, features?: TextOptions["features"]): [string[], GlyphPosition[]] => {
      const { runs } = family.line(withoutHardBreaks(`${text}`), styleOf(features));
      const glyphs = runs.flatMap((run) =>
        clustersOf(run).map((cluster) => this.encodeCluster(id, main(), run, cluster)),
      );
      for (const { digits, text } of glyphs) {
        unicode[Number.parseInt(digits, 16)] = Array.from(text, (character) => character.codePointAt(0) ?? 0);
      }
      return [glyphs.map(({ digits }) => digits), glyphs.map(({ position }) => position)];
    };
    return Object.assign(own ? Object.create(own) : metricsObject(family, id), {
      id,
      unicode,
      encode,
      ref: () => this.output.referenceOf(main()),
      widthOfString: (text: string, size: number, features?: TextOptions["features"]) =>
        family.width(withoutHardBreaks(`${text}`), styleOf(features)) * size,
    });
  }

  /** The codes follow each other by their own widths, and their glyphs are moved to make up for that. */
  private encodeCluster(id: string, main: Subset, { font, level }: TextRun, cluster: Cluster) {
    const encoder = this.fonts.encoderOf(font);
    let pen = 0;
    const spelled = spell(font, cluster, level % 2 === 1, true);
    const codes = spelled.map(({ glyphs, text, width: own, x }, place): Encoded => {
      // Here no ActualText holds a word together. Poppler would see a space in the least gap before a letter with a
      // mark, as in `భపె`, and may copy a mark after the next letter if both start at one x, as in `ట్టిన`.
      const next = spelled[place + 1];
      const room = (next?.x ?? cluster.advance) - x - Number(level % 2 === 0 && next?.width === 0);
      const width = own && Math.max(0, Math.min(room, reachOf(font)));
      const moved = glyphs.map((placed) => ({ ...placed, x: placed.x + x - pen }));
      pen += width;
      return encoder.encode({ glyphs: moved, text, width });
    });
    const isOwn = !main.drawings && codes.every(({ subset }) => subset === main);
    const digits = isOwn ? codes.map((code) => code.digits).join("") : hex(this.aliases.numberOf(id, codes));
    const [xAdvance, advanceWidth] = [thousandths(font, cluster.advance), thousandths(font, pen) || LEAST_WIDTH];
    return { digits, text: cluster.text, position: { xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0, advanceWidth } };
  }
}

function boxOf(font: Font): number[] {
  const { xMin, yMin, xMax, yMax } = detailedMetrics(font).box;
  return [xMin, yMin, xMax, yMax].map((edge) => thousandths(font, edge));
}

function metricsObject(family: Family, id: string): object {
  return { ...silentFont(family.metrics, 0, id), bbox: boxOf(family.fonts[0]) };
}
