// The pieces of one paragraph as one text with spans, so that words, syllables and directions run on across calls.
import type { Span, TextDirection } from "@x/layout";
import type { Family } from "../fonts/family.ts";
import { type LineEnd, Paragraph } from "../text/paragraph.ts";
import type { StandIns } from "./standard-fonts.ts";
import { breakRules, isSetAlike, type Piece, type Style, textStyle, trailingSpacing } from "./style.ts";

/** What sets a passage, beside its pieces. */
export interface Setting {
  readonly standIns: StandIns;
  /** That of the last text that was shaped. */
  readonly family: Family;
  readonly direction: TextDirection | "auto";
}

/** Lengths are in points, after horizontal scaling. */
export class Passage {
  readonly text: string;
  readonly paragraph: Paragraph;
  /** That of the last piece, whose call is the one that wraps. */
  readonly style: Style;
  /** The length of one of the paragraph's ems. */
  readonly em: number;
  private readonly ends: readonly number[];

  constructor(
    readonly pieces: Piece[],
    readonly setting: Setting,
  ) {
    const { style } = pieces[pieces.length - 1];
    let text = "";
    this.ends = pieces.map((piece) => {
      text += piece.text;
      return text.length;
    });
    this.text = text;
    this.style = style;
    this.em = style.size * style.stretch;
    const spans = style.family && pieces.every((piece) => isSetAlike(piece.style, style)) ? undefined : this.spans();
    const common = textStyle(style.options, style.size, setting.direction);
    // A span that leaves a field out would take the paragraph's.
    const base = spans ? { ...common, language: undefined, features: undefined } : common;
    this.paragraph = new Paragraph(setting.standIns.shaper, (style.family ?? setting.family).fonts, text, base, spans);
  }

  /** The number of the piece that holds an index. */
  ownerAt(index: number): number {
    const owner = this.ends.findIndex((end) => index < end);
    return owner < 0 ? this.pieces.length - 1 : owner;
  }

  /** What the pieces have of a range. An empty one gives one empty piece. */
  slice(start: number, end: number): Piece[] {
    const parts = this.pieces.map((piece, owner) => {
      const offset = this.ends[owner - 1] ?? 0;
      return { ...piece, text: piece.text.slice(Math.max(0, start - offset), Math.max(0, end - offset)) };
    });
    return start < end ? parts.filter(({ text }) => text) : [parts[this.ownerAt(start)]];
  }

  /** The change must leave the text and how it is set. */
  replaceLast(change: (piece: Piece) => Piece): void {
    this.pieces.push(change(this.pieces.pop() as Piece));
  }

  /** Other text in the direction that this has. */
  withPieces(pieces: Piece[]): Passage {
    return new Passage(pieces, { ...this.setting, direction: this.paragraph.direction });
  }

  width(start: number, end: number): number {
    return this.paragraph.width(start, end) * this.em;
  }

  /** The character spacing after the end of a range. */
  spacingAfter(start: number, end: number): number {
    const { options, stretch } = this.pieces[this.ownerAt(end - 1)].style;
    return options.characterSpacing ? trailingSpacing(this.text.slice(start, end), options, stretch) : 0;
  }

  /** Where the line ends that has `width`, if those after it have `fullWidth`. */
  lineEnd(start: number, width: number, fullWidth: number): LineEnd {
    const { paragraph, em, text } = this;
    const { options } = this.style;
    const found = paragraph.lineEnd(start, width / em, breakRules(options), fullWidth / em);
    const gap = (options.wordSpacing || 0) * this.style.stretch;
    if (gap && found.isCut) {
      const excess = gap * (1 + this.countBareBreaks(start, found.end));
      return paragraph.lineEnd(start, (width - excess) / em, breakRules(options), (fullWidth - excess) / em);
    }
    if (gap) return { end: this.withSpacedWords(start, found.end, width), isCut: false };
    // Text fits the width that `widthOfString` gives for it.
    const spacing = start === 0 && found.end < text.length ? this.spacingAfter(0, text.length) : 0;
    return spacing > 0 && this.width(0, text.length) - spacing <= width + 1e-6
      ? { end: text.length, isCut: false }
      : found;
  }

  /** Whether all that is left is one word that fits a line. */
  isLastWord(start: number, width: number): boolean {
    const { paragraph, text, style } = this;
    if (this.lineEnd(start, width, width).end < text.length) return false;
    let end = start + 1;
    while (!paragraph.mayBreak(end, breakRules(style.options))) end++;
    return end === text.length;
  }

  /** The places inside a range where a line may break though no space comes before. */
  private countBareBreaks(start: number, end: number): number {
    let count = 0;
    for (let index = start + 1; index < end; index++) {
      if (this.text[index - 1] !== " " && this.paragraph.mayBreak(index, breakRules(this.style.options))) count++;
    }
    return count;
  }

  /** PDFKit fits a line as if word spacing followed every place where it may break, and not just the spaces. */
  private withSpacedWords(start: number, limit: number, width: number): number {
    const { options, stretch } = this.style;
    let [end, excess] = [start, 0];
    for (let index = start + 1; index <= limit; index++) {
      if (!this.paragraph.mayBreak(index, breakRules(options))) continue;
      if (this.text[index - 1] !== " ") excess += (options.wordSpacing ?? 0) * stretch;
      if (end > start && excess > 0 && this.width(start, index) + excess > width) break;
      end = index;
    }
    return end;
  }

  /** A line as it is when text is left out after it: as many whole graphemes as leave room for the ellipsis. */
  withEllipsis(start: number, end: number, ellipsis: string, width: number): Passage {
    const { paragraph } = this;
    const ending = (cut: number): Passage => {
      const pieces = this.slice(start, cut);
      const last = pieces[pieces.length - 1];
      return this.withPieces([...pieces.slice(0, -1), { ...last, text: last.text + ellipsis }]);
    };
    for (let cut = paragraph.visibleEnd(start, end); cut >= start; cut--) {
      const isEnd = cut === start || (paragraph.isGraphemeStart(cut) && paragraph.visibleEnd(cut - 1, cut) === cut);
      const shortened = isEnd && this.width(start, cut) <= width ? ending(cut) : undefined;
      if (shortened && shortened.width(0, shortened.text.length) <= width) return shortened;
    }
    return this.withPieces(this.slice(start, start));
  }

  private spans(): Span[] {
    const { standIns, family } = this.setting;
    return this.pieces.map(({ style }, owner) => {
      const { language, features, letterSpacing, wordSpacing } = textStyle(style.options, this.style.size);
      const fonts = style.family?.fonts ?? standIns.fontsFor(style.state._font, family.fonts[0]);
      const [start, end] = [this.boundary(owner - 1), this.boundary(owner)];
      return {
        start,
        end,
        fonts,
        size: style.size / this.style.size,
        language,
        features,
        letterSpacing,
        wordSpacing,
      };
    });
  }

  /** Where a piece's span ends, which is never inside a surrogate pair. */
  private boundary(owner: number): number {
    const end = this.ends[owner] ?? 0;
    return (this.text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end;
  }
}
