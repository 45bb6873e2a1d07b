// The operators that show runs inside a text object (ISO 32000, 9.4).
import type { Font } from "@x/core";
import { decimal } from "../embedding/objects.ts";
import type { DocumentFonts, Subset } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import { type ClusterRun, clusterRunOf, isSpace } from "./clusters.ts";
import type { ShapedLine, TextRun } from "./runs.ts";
import { type PlacedCode, reachOf } from "./spelling.ts";
import { type Word, wordsOf } from "./words.ts";

export interface TextState {
  readonly fonts: DocumentFonts;
  readonly size: number;
  /** The horizontal scaling that is in force, as a factor. */
  readonly stretch: number;
  /** Makes the subset one of the page's resources, and gives its name there. */
  nameOf(subset: Subset): string;
}

/** Lengths are in ems from the origin of the text matrix, with y upwards. */
export class TextOperators {
  private readonly operators: string[] = [];
  /** The inside of a TJ array that has not been written yet. */
  private shown = "";
  private isApart = false;
  private font: Font | undefined = undefined;
  private subset: Subset | undefined = undefined;
  /** Where the last Td led. */
  private line = { x: 0, y: 0 };
  /** Where the next code would be drawn; `undefined` if readers disagree about that. */
  private pen: number | undefined = 0;

  constructor(private readonly state: TextState) {}

  /** Shows a line whose baseline starts at (x, y). */
  addLine({ runs }: Pick<ShapedLine, "runs">, x: number, y: number): void {
    for (const run of runs) this.addRun(run, x + run.x, y);
  }

  /** Shows a run whose left edge is at (x, y). */
  addRun(run: TextRun, x: number, y: number): void {
    this.addClusters(clusterRunOf(run), x, y);
  }

  /** Gives the x at which they end. */
  addClusters(run: ClusterRun, x: number, y: number): number {
    this.setApart(run.level > 0);
    const standIn = this.isBlank(run) ? this.font : undefined;
    const { font } = run;
    let start = x;
    for (const word of wordsOf(run)) {
      if (standIn) this.addBlank(standIn, word, start, y, standIn.unitsPerEm / font.unitsPerEm);
      else this.addWord(font, word, start, y);
      start += word.advance / font.unitsPerEm;
    }
    return start;
  }

  finish(): string {
    this.setApart(false);
    this.endArray();
    return this.operators.join("\n");
  }

  /** Marked content keeps pdf.js from taking a whole line for right-to-left because part of it is. */
  private setApart(isApart: boolean): void {
    if (isApart !== this.isApart) this.add(isApart ? "/Span BMC" : "EMC");
    this.isApart = isApart;
  }

  private isBlank({ font, clusters }: ClusterRun): boolean {
    const encoder = this.state.fonts.encoderOf(font);
    return clusters.every((cluster) => isSpace(cluster) && !cluster.glyphs.some(({ glyph }) => encoder.hasInk(glyph)));
  }

  /** Spaces from another font are shown in the current one, as a change of font makes pdf.js reorder each side alone. */
  private addBlank(font: Font, word: Word, x: number, y: number, scale: number): void {
    for (const { text, width } of word.codes) {
      this.addCode(
        font,
        { glyphs: [], text, width: Math.min(Math.round(width * scale), reachOf(font)), x: 0, y: 0 },
        x,
        y,
      );
    }
  }

  private addWord(font: Font, { codes, actualText }: Word, x: number, y: number): void {
    if (actualText) this.add(`/Span << /ActualText <feff${hexText(actualText)}> >> BDC`);
    for (const code of codes) this.addCode(font, code, x, y);
    if (actualText) this.add("EMC");
  }

  private addCode(font: Font, { x, y, glyphs, width, text }: PlacedCode, wordX: number, wordY: number): void {
    const { subset, digits } = this.state.fonts.encoderOf(font).encode({ glyphs, width, text });
    if (subset !== this.subset) this.add(`/${this.state.nameOf(subset)} ${decimal(this.state.size, 6)} Tf`);
    [this.font, this.subset] = [font, subset];
    const origin = this.moveTo(wordX + x / font.unitsPerEm, wordY + y / font.unitsPerEm);
    this.shown += `<${digits}>`;
    // pdf.js passes over a format character, and over a move that follows it in the same array.
    this.pen = /\p{Cf}$/u.test(text) ? undefined : origin + width / font.unitsPerEm;
  }

  /** Gives the x that the rounded operands lead to, so that errors do not add up. */
  private moveTo(x: number, y: number): number {
    const { size, stretch } = this.state;
    const down = decimal((y - this.line.y) * size, 4);
    if (this.pen !== undefined && down === "0") {
      const back = decimal((this.pen - x) * 1000, 2);
      if (back !== "0") this.shown += back;
      return this.pen - Number(back) / 1000;
    }
    const across = decimal((x - this.line.x) * size * stretch, 4);
    this.add(`${across} ${down} Td`);
    this.line = {
      x: this.line.x + (Number(across) / size / stretch || 0),
      y: this.line.y + (Number(down) / size || 0),
    };
    return this.line.x;
  }

  private add(operator: string): void {
    this.endArray();
    this.operators.push(operator);
  }

  private endArray(): void {
    if (this.shown) this.operators.push(`[${this.shown.replaceAll("><", "")}] TJ`);
    this.shown = "";
  }
}
