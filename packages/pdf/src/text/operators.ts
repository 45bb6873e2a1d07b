// The operators that show runs inside a text object (ISO 32000, 9.4).
import type { Font } from "@x/core";
import { decimal, rounded } from "../embedding/objects.ts";
import type { DocumentFonts, Encoder, Subset } from "../embedding/subsets.ts";
import { ClusterEncoder, type EncodedWord, type Showing } from "./cluster-encoder.ts";
import { clustersOf, isSpace, isSpaceUnit, wordEnd } from "./clusters.ts";
import { LetterEncoder } from "./letter-encoder.ts";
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

interface Encoders {
  readonly letters: LetterEncoder;
  readonly clusters: ClusterEncoder;
}

const encoders = /* @__PURE__ */ new WeakMap<Encoder, Encoders>();

/** Lengths are in ems from the origin of the text matrix, with y upwards. */
export class TextOperators {
  private operators = "";
  /** Whether the operators end inside a string of a TJ array. */
  private isShowing = false;
  private isApart = false;
  private subset: Subset | undefined = undefined;
  /** Where the last Td led. */
  private lineX = 0;
  private lineY = 0;
  /** Where the next code would be drawn; NaN if readers disagree about that. */
  private pen = 0;

  constructor(private readonly state: TextState) {}

  /** Shows a line whose baseline starts at (x, y). */
  addLine({ runs }: Pick<ShapedLine, "runs">, x: number, y: number): void {
    for (const run of runs) this.addRun(run, x + run.x, y);
  }

  /** Shows a run, or its whole clusters from the glyph `from` up to `to`, with the left edge at (x, y). */
  addRun(run: TextRun, x: number, y: number, from = 0, to = run.glyphs.length): void {
    const { font, glyphs } = run;
    this.setApart(run.level > 0);
    if (glyphs.length === 0) {
      if (run.start < run.end) this.addWord(font, spellAlone(font, clustersOf(run)[0], run.level % 2 === 1), x, y);
      return;
    }
    if (this.subset && this.subset.font !== font && this.isBlank(run, from, to)) {
      this.addBlanks(this.subset.font, run, x, y, from, to);
      return;
    }
    const { letters, clusters } = this.encodersOf(font);
    for (let start = from, units = 0; start < to; ) {
      const left = x + units / font.unitsPerEm;
      const plain = run.level & 1 ? undefined : letters.encodeWords(run, start, to);
      if (plain) {
        this.place(plain, left, y);
        start = letters.end;
        units += letters.advance;
        continue;
      }
      const end = wordEnd(run, start, to);
      this.show(clusters.encodeWord(run, start, end), left, y);
      while (start < end) units += glyphs.xAdvance(start++);
    }
  }

  /** Shows codes that the caller has spelled. */
  addWord(font: Font, word: Word, x: number, y: number): void {
    this.show(this.encodersOf(font).clusters.encode(word), x, y);
  }

  finish(): string {
    this.setApart(false);
    this.endArray();
    return this.operators;
  }

  private encodersOf(font: Font): Encoders {
    const encoder = this.state.fonts.encoderOf(font);
    let found = encoders.get(encoder);
    if (!found) {
      found = { letters: new LetterEncoder(encoder), clusters: new ClusterEncoder(encoder) };
      encoders.set(encoder, found);
    }
    return found;
  }

  /** Marked content keeps pdf.js from taking a whole line for right-to-left because part of it is. */
  private setApart(isApart: boolean): void {
    if (isApart !== this.isApart) this.add(isApart ? "/Span BMC" : "EMC");
    this.isApart = isApart;
  }

  private isBlank(run: TextRun, from: number, to: number): boolean {
    const encoder = this.state.fonts.encoderOf(run.font);
    for (let index = from; index < to; index++) {
      if (!isSpaceUnit(run.text.charCodeAt(run.glyphs.cluster(index))) || encoder.hasInk(run.glyphs.glyph(index)))
        return false;
    }
    return clustersOf(run, from, to).every(isSpace);
  }

  /** Spaces from another font are shown in the current one, as a change of font makes pdf.js reorder each side alone. */
  private addBlanks(font: Font, run: TextRun, x: number, y: number, from: number, to: number): void {
    let left = x;
    for (const { text, advance, glyphs } of clustersOf(run, from, to)) {
      const own = Math.min(advance, run.font.horizontalAdvance(glyphs[0].glyph)) / run.font.unitsPerEm;
      const width = Math.max(0, Math.min(Math.round(own * font.unitsPerEm), reachOf(font)));
      this.addWord(font, { codes: [{ glyphs: [], text, width, x: 0, y: 0 }] }, left, y);
      left += advance / run.font.unitsPerEm;
    }
  }

  private show({ marking, showings }: EncodedWord, x: number, y: number): void {
    if (marking) this.add(marking);
    for (const showing of showings) this.place(showing, x, y);
    if (marking) this.add("EMC");
  }

  private place(showing: Showing, x: number, y: number): void {
    const { subset } = showing;
    if (subset !== this.subset) this.add(`/${this.state.nameOf(subset)} ${decimal(this.state.size, 6)} Tf`);
    this.subset = subset;
    this.pen = this.openAt(x + showing.x, y + showing.y) + showing.end - showing.x;
    this.operators += showing.items;
  }

  /** Leaves a string open at a place. Gives the x that the rounded operands lead to, so that errors do not add up. */
  private openAt(x: number, y: number): number {
    const { size, stretch } = this.state;
    const down = y === this.lineY ? 0 : rounded((y - this.lineY) * size, 4);
    if (down !== 0 || Number.isNaN(this.pen)) {
      const across = rounded((x - this.lineX) * size * stretch, 4);
      this.add(`${decimal(across, 4)} ${decimal(down, 4)} Td`);
      this.lineX += across / size / stretch || 0;
      this.lineY += down / size || 0;
      this.pen = this.lineX;
    }
    const back = Math.round((this.pen - x) * 1e5) / 100;
    if (!this.isShowing) this.operators += back ? `\n[${back}<` : "\n[<";
    else if (back !== 0) this.operators += `>${back}<`;
    this.isShowing = true;
    return this.pen - back / 1000;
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
