// Shows runs inside a text object, in a way that readers copy as typed.
import type { Font } from "@x/core";
import type { Encoder } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import { ClusterEncoder, type KnownCluster } from "./cluster-encoder.ts";
import { type Cluster, clustersOf } from "./clusters.ts";
import { CodeWriter, type TextState } from "./code-writer.ts";
import type { ShapedLine, TextRun } from "./runs.ts";
import { reachOf } from "./spelling.ts";
import { spellAlone, type Word } from "./words.ts";

/** Some readers select ActualText only whole, and some scripts have no spaces. */
const CLUSTERS_IN_A_WORD = 24;

const clusterEncoders = /* @__PURE__ */ new WeakMap<Encoder, ClusterEncoder>();

const needsActualText = (cluster: KnownCluster): boolean => cluster.needsActualText;
const isUnturned = (cluster: KnownCluster): boolean => cluster.isUnturned;

/** The end of the word, or of the single space, that starts at `start`. */
function wordEnd(clusters: readonly KnownCluster[], start: number): number {
  const limit = clusters[start].isSpace ? start + 1 : Math.min(start + CLUSTERS_IN_A_WORD, clusters.length);
  let end = start + 1;
  while (end < limit && !clusters[end].isSpace) end++;
  return end;
}

/** Lengths are in ems from the origin of the text matrix, with y upwards. */
export class TextOperators {
  private readonly writer: CodeWriter;

  constructor(private readonly state: TextState) {
    this.writer = new CodeWriter(state);
  }

  /** Shows a line whose baseline starts at (x, y). */
  addLine({ runs }: ShapedLine, x: number, y: number): void {
    for (const run of runs) this.addRun(run, x + run.x, y);
  }

  /** Shows a run, or its whole clusters from the glyph `from` up to `to`, with the left edge at (x, y). */
  addRun(run: TextRun, x: number, y: number, from = 0, to = run.glyphs.length): void {
    const { font, level } = run;
    if (from < to) this.addClusters(font, level, this.encoderOf(font).clustersOf(run, from, to), x, y);
    else if (run.start < run.end) this.addUnseen(font, level, clustersOf(run)[0], x, y);
  }

  /** Shows clusters from `encoderOf(font)` side by side. */
  addClusters(font: Font, level: number, clusters: readonly KnownCluster[], x: number, y: number): void {
    const current = this.writer.subset?.font ?? font;
    this.writer.setApart(level > 0);
    if (current !== font && this.areBlank(font, clusters)) this.showBlanks(current, font, clusters, x, y);
    else if (clusters.some(isUnturned)) this.showUnturned(this.encoderOf(font), clusters, x, y);
    else if (clusters.some(needsActualText)) this.showWords(this.encoderOf(font), clusters, x, y);
    else this.showClusters(this.encoderOf(font), clusters, x, y);
  }

  /** Text that has no glyph must still copy. */
  addUnseen(font: Font, level: number, cluster: Cluster, x: number, y: number): void {
    this.writer.setApart(level > 0);
    this.addWord(font, spellAlone(font, cluster, level % 2 === 1), x, y);
  }

  /** Shows codes that the caller has spelled. */
  addWord(font: Font, { codes, actualText }: Word, x: number, y: number): void {
    if (actualText !== undefined) this.writer.openActualText(hexText(actualText));
    this.writer.show(this.encoderOf(font).encode(codes), x, y, font.unitsPerEm);
    if (actualText !== undefined) this.writer.closeActualText();
  }

  finish(): string {
    return this.writer.finish();
  }

  encoderOf(font: Font): ClusterEncoder {
    const encoder = this.state.fonts.encoderOf(font);
    if (!clusterEncoders.has(encoder)) clusterEncoders.set(encoder, new ClusterEncoder(encoder));
    return clusterEncoders.get(encoder) as ClusterEncoder;
  }

  private areBlank(font: Font, clusters: readonly KnownCluster[]): boolean {
    const encoder = this.state.fonts.encoderOf(font);
    return clusters.every(({ isSpace, glyphs }) => isSpace && !glyphs.some(({ glyph }) => encoder.hasInk(glyph)));
  }

  /** Spaces from another font are shown in the current one, as a change of font makes pdf.js reorder each side alone. */
  private showBlanks(current: Font, font: Font, clusters: readonly KnownCluster[], x: number, y: number): void {
    let left = x;
    for (const { text, advance, glyphs } of clusters) {
      const own = Math.min(advance, font.horizontalAdvance(glyphs[0].glyph)) / font.unitsPerEm;
      const width = Math.max(0, Math.min(Math.round(own * current.unitsPerEm), reachOf(current)));
      this.addWord(current, { codes: [{ glyphs: [], text, width, x: 0, y: 0 }] }, left, y);
      left += advance / font.unitsPerEm;
    }
  }

  /** One ActualText gives the order of the words too. */
  private showUnturned(encoder: ClusterEncoder, clusters: readonly KnownCluster[], x: number, y: number): void {
    this.writer.openActualText(clusters.reduceRight((text, cluster) => text + cluster.hexText, ""));
    this.showClusters(encoder, clusters, x, y);
    this.writer.closeActualText();
  }

  /** Each word gets ActualText if any of its clusters needs it. */
  private showWords(encoder: ClusterEncoder, clusters: readonly KnownCluster[], x: number, y: number): void {
    for (let start = 0, left = x; start < clusters.length; ) {
      const word = clusters.slice(start, wordEnd(clusters, start));
      const isMarked = word.some(needsActualText);
      if (isMarked) this.writer.openActualText(word.reduce((text, cluster) => text + cluster.hexText, ""));
      left = this.showClusters(encoder, word, left, y, isMarked);
      if (isMarked) this.writer.closeActualText();
      start += word.length;
    }
  }

  /** Gives the x of their right edge. */
  private showClusters(
    encoder: ClusterEncoder,
    clusters: readonly KnownCluster[],
    x: number,
    y: number,
    isMarked = false,
  ): number {
    let left = x;
    for (let place = 0; place < clusters.length; place++) {
      const cluster = clusters[place];
      const isLast = isMarked && place === clusters.length - 1;
      this.writer.show(isLast ? encoder.lastCodesOf(cluster) : encoder.codesOf(cluster), left, y, encoder.unitsPerEm);
      left += cluster.advance / encoder.unitsPerEm;
    }
    return left;
  }
}
