// The operators that show runs inside a text object (ISO 32000, 9.4).
import type { Font } from "@x/core";
import { decimal, rounded } from "../embedding/objects.ts";
import type { DocumentFonts, Encoder, Subset } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import { ClusterEncoder, type EncodedCode, type KnownCluster } from "./cluster-encoder.ts";
import { type Cluster, clustersOf } from "./clusters.ts";
import type { ShapedLine, TextRun } from "./runs.ts";
import { reachOf } from "./spelling.ts";
import { spellAlone, type Word } from "./words.ts";

export interface TextState {
  readonly fonts: DocumentFonts;
  readonly size: number;
  /** The horizontal scaling that is in force, as a factor. */
  readonly stretch: number;
  /** Makes the subset one of the page's resources, and gives its name there. */
  nameOf(subset: Subset): string;
}

/** Some readers select ActualText only whole, and some scripts have no spaces. */
const CLUSTERS_IN_A_WORD = 24;

const clusterEncoders = /* @__PURE__ */ new WeakMap<Encoder, ClusterEncoder>();

/** The end of the word, or of the single space, that starts at `start`. */
function wordEnd(clusters: readonly KnownCluster[], start: number): number {
  const limit = clusters[start].isSpace ? start + 1 : Math.min(start + CLUSTERS_IN_A_WORD, clusters.length);
  let end = start + 1;
  while (end < limit && !clusters[end].isSpace) end++;
  return end;
}

/** The rule is that of `spellAlone`. */
function needsActualText({ isRightToLeft, isPlain, isSpace }: KnownCluster): boolean {
  return !(isRightToLeft || isPlain || isSpace);
}

/** Lengths are in ems from the origin of the text matrix, with y upwards. */
export class TextOperators {
  private operators = "";
  /** Whether the operators end inside a string of a TJ array. */
  private isShowing = false;
  private isApart = false;
  private subset: Subset | undefined = undefined;
  /** Where the last Td led. V8 takes -0 for a fraction, and so need not compile all this again on meeting the first. */
  private lineX = -0;
  private lineY = -0;
  /** Where the next code would be drawn. `penX` is NaN if readers disagree about that. */
  private penX = -0;
  private penY = -0;

  constructor(private readonly state: TextState) {}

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
    const current = this.subset?.font ?? font;
    this.setApart(level > 0);
    if (current !== font && this.areBlank(font, clusters)) this.showBlanks(current, font, clusters, x, y);
    else if (clusters.some(needsActualText)) this.showWords(this.encoderOf(font), clusters, x, y);
    else this.showClusters(this.encoderOf(font), clusters, x, y);
  }

  /** Text that has no glyph must still copy. */
  addUnseen(font: Font, level: number, cluster: Cluster, x: number, y: number): void {
    this.setApart(level > 0);
    this.addWord(font, spellAlone(font, cluster, level % 2 === 1), x, y);
  }

  /** Shows codes that the caller has spelled. */
  addWord(font: Font, { codes, actualText }: Word, x: number, y: number): void {
    if (actualText !== undefined) this.openActualText(hexText(actualText));
    this.showCodes(this.encoderOf(font).encode(codes), x, y, font.unitsPerEm);
    if (actualText !== undefined) this.add("EMC");
  }

  finish(): string {
    this.setApart(false);
    this.endArray();
    return this.operators;
  }

  encoderOf(font: Font): ClusterEncoder {
    const encoder = this.state.fonts.encoderOf(font);
    if (!clusterEncoders.has(encoder)) clusterEncoders.set(encoder, new ClusterEncoder(encoder));
    return clusterEncoders.get(encoder) as ClusterEncoder;
  }

  /** Marked content keeps pdf.js from taking a whole line for right-to-left because part of it is. */
  private setApart(isApart: boolean): void {
    if (isApart !== this.isApart) this.add(isApart ? "/Span BMC" : "EMC");
    this.isApart = isApart;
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

  /** Each word gets ActualText if any of its clusters needs it. */
  private showWords(encoder: ClusterEncoder, clusters: readonly KnownCluster[], x: number, y: number): void {
    for (let start = 0, left = x; start < clusters.length; ) {
      const word = clusters.slice(start, wordEnd(clusters, start));
      const isMarked = word.some(needsActualText);
      if (isMarked) this.openActualText(word.reduce((text, cluster) => text + cluster.hexText, ""));
      left = this.showClusters(encoder, word, left, y, isMarked);
      if (isMarked) this.add("EMC");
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
      this.showCodes(isLast ? encoder.lastCodesOf(cluster) : encoder.codesOf(cluster), left, y, encoder.unitsPerEm);
      left += cluster.advance / encoder.unitsPerEm;
    }
    return left;
  }

  private showCodes(codes: readonly EncodedCode[], left: number, baseline: number, unitsPerEm: number): void {
    for (let place = 0; place < codes.length; place++) {
      const code = codes[place];
      const x = left + code.x / unitsPerEm;
      const y = baseline + code.y / unitsPerEm;
      if (code.subset !== this.subset) this.choose(code.subset);
      if (y !== this.penY || Number.isNaN(this.penX)) this.startLine(x, y);
      const back = Math.round((this.penX - x) * 1e5) / 100;
      if (!this.isShowing) this.operators += back ? `\n[${back}<` : "\n[<";
      else if (back !== 0) this.operators += `>${back}<`;
      this.isShowing = true;
      this.operators += code.digits;
      this.penX = code.isFormat ? Number.NaN : x + code.width / unitsPerEm;
    }
  }

  private choose(subset: Subset): void {
    this.add(`/${this.state.nameOf(subset)} ${decimal(this.state.size, 6)} Tf`);
    this.subset = subset;
  }

  /** It keeps the place that the rounded operands lead to, so that errors do not add up. */
  private startLine(x: number, y: number): void {
    const { size, stretch } = this.state;
    const across = rounded((x - this.lineX) * size * stretch, 4);
    const down = rounded((y - this.lineY) * size, 4);
    this.add(`${across} ${down} Td`);
    this.lineX += across / size / stretch || 0;
    this.lineY += down / size || 0;
    this.penX = this.lineX;
    this.penY = y;
  }

  private openActualText(digits: string): void {
    this.add(`/Span << /ActualText <feff${digits}> >> BDC`);
  }

  private add(operator: string): void {
    this.endArray();
    this.operators += this.operators ? `\n${operator}` : operator;
  }

  private endArray(): void {
    if (this.isShowing) this.operators += ">] TJ";
    this.isShowing = false;
  }
}
