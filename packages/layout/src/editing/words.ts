// The words that a caret jumps between. As in Chromium, a row of punctuation counts as one, and so does a hard break.
import { CharacterKind, Property } from "@x/buffer/bits";
import { characterProperties } from "@x/unicode/internal";
import type { TextRange } from "../carets/types.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { codePointAt, isFixedSpace } from "../text/characters.ts";
import { segmentStarts } from "../text/segments.ts";
import { Trait } from "../text/traits.ts";

/** What a piece of the text is. Each of its code units has its kind, and the first has `Start` too. */
enum Piece {
  Unknown,
  Spaces,
  HardBreak,
  Word,
  Punctuation,
  KindMask = 7,
  Start = 8,
}

function kindAt(text: string, index: number): CharacterKind {
  return characterProperties(codePointAt(text, index)) & Property.KindMask;
}

/** Only the text around the places that are asked about is divided. */
export class Words {
  private readonly pieces: Uint8Array;

  constructor(private readonly shaped: ShapedText) {
    this.pieces = new Uint8Array(shaped.text.length);
  }

  /** Whether a caret that jumps forward stops here: after a word, or at the end of a paragraph. */
  stopsForward(index: number): boolean {
    if (index === this.pieces.length || this.pieceAt(index) === (Piece.HardBreak | Piece.Start)) return true;
    return index > 0 && this.startsPiece(index) && (this.pieceAt(index - 1) & Piece.KindMask) !== Piece.Spaces;
  }

  /** Whether one that jumps backward does: before a word. */
  stopsBackward(index: number): boolean {
    if (index === 0 || index === this.pieces.length) return index === 0;
    return this.startsPiece(index) && (this.pieceAt(index) & Piece.KindMask) !== Piece.Spaces;
  }

  /** At the end of a paragraph, that is its last piece. */
  rangeAt(index: number): TextRange {
    const { length } = this.pieces;
    const isPiece = (place: number): boolean => place >= 0 && place < length && !this.isHardBreak(place);
    const inside = isPiece(index) ? index : index - 1;
    if (!isPiece(inside)) return { start: index, end: index };
    let [start, end] = [inside, inside + 1];
    while (!this.startsPiece(start)) start--;
    while (end < length && !this.startsPiece(end)) end++;
    return { start, end };
  }

  private isHardBreak(index: number): boolean {
    return (this.shaped.traits[index] & Trait.HardBreak) !== 0;
  }

  private isSpace(index: number): boolean {
    const { text, traits, graphemes } = this.shaped;
    const isWhite = (traits[index] & Trait.Hangs) !== 0 || isFixedSpace(text.charCodeAt(index));
    // A space with a mark on it is something to be seen.
    return isWhite && graphemes.isBoundary(index) && graphemes.isBoundary(index + 1);
  }

  private startsPiece(index: number): boolean {
    return (this.pieceAt(index) & Piece.Start) !== 0;
  }

  private pieceAt(index: number): Piece {
    if (this.pieces[index] === Piece.Unknown) this.divideAround(index);
    return this.pieces[index];
  }

  private divideAround(index: number): void {
    const { text, graphemes } = this.shaped;
    if (this.isHardBreak(index)) {
      this.note(graphemes.startOf(index), graphemes.next(index), Piece.HardBreak);
      return;
    }
    const isSpace = this.isSpace(index);
    const isAlike = (place: number): boolean => !this.isHardBreak(place) && this.isSpace(place) === isSpace;
    let [start, end] = [index, index + 1];
    while (start > 0 && isAlike(start - 1)) start--;
    while (end < text.length && isAlike(end)) end++;
    if (isSpace) this.note(start, end, Piece.Spaces);
    else this.divide(start, end);
  }

  /** For a stretch between spaces. */
  private divide(start: number, end: number): void {
    const { text, graphemes, settings } = this.shaped;
    const edges = segmentStarts(text.slice(start, end), settings.segmenter).map((edge) => start + edge);
    let from = start;
    for (const to of [...edges.filter((edge) => graphemes.isBoundary(edge)), end]) {
      this.noteSegment(from, to);
      from = to;
    }
  }

  /** Unicode keeps `example.com` and `a:b` whole. An editor parts them, though not `3.14`. */
  private noteSegment(start: number, end: number): void {
    const { text, graphemes } = this.shaped;
    let from = start;
    for (let index = start + 1; index < end - 1; index++) {
      if (!".:".includes(text[index]) || kindAt(text, index + 1) !== CharacterKind.Letter) continue;
      if (!graphemes.isBoundary(index)) continue;
      this.note(from, index, this.kindOf(from, index));
      this.note(index, index + 1, Piece.Punctuation);
      from = index + 1;
    }
    this.note(from, end, this.kindOf(from, end));
  }

  private kindOf(start: number, end: number): Piece {
    const { text, traits, graphemes } = this.shaped;
    let piece = Piece.Spaces;
    for (let index = start; index < end; index = graphemes.next(index)) {
      const kind = kindAt(text, index);
      if (kind === CharacterKind.Letter || kind === CharacterKind.DecimalNumber) return Piece.Word;
      if (!(traits[index] & Trait.Invisible)) piece = Piece.Punctuation;
    }
    return piece;
  }

  /** Segments are noted from left to right, so punctuation can join what is before it. */
  private note(start: number, end: number, kind: Piece): void {
    const continues = kind === Piece.Punctuation && start > 0 && (this.pieces[start - 1] & Piece.KindMask) === kind;
    this.pieces.fill(kind, start, end);
    if (!continues) this.pieces[start] |= Piece.Start;
  }
}
