// PDFKit draws text as it arrives. Where text yet to come can move it, as in a line of two directions, the pieces are
// held until their paragraph ends, and so is all else that is drawn on their pages, to keep the order.
import type { Shaper } from "@x/core";
import { resolveLevels } from "@x/layout/internal";
import type { Page } from "./internals.ts";
import { placeLine } from "./line.ts";
import type { Painter } from "./painter.ts";
import { isShaped, type Piece } from "./pieces.ts";
import { directionOption } from "./typesetter.ts";

function linesOf(pieces: readonly Piece[]): Piece[][] {
  const lines: Piece[][] = [];
  pieces.forEach((piece, index) => {
    const before = pieces[index - 1];
    if (!(piece.isFirst && before?.y === piece.y && before.state.page === piece.state.page)) lines.push([]);
    lines[lines.length - 1].push(piece);
  });
  return lines;
}

export class Paragraph {
  /** The text that is drawn already. It all runs from left to right. */
  private drawn = "";
  private hasLetter = false;
  private hasShaped = false;
  private direction: "auto" | "ltr" | "rtl" | undefined = undefined;
  private readonly held: Piece[] = [];
  private readonly steps: (() => void)[] = [];
  private readonly heldPages = new Map<Page, Page["write"]>();

  constructor(
    private readonly shaper: Shaper,
    private readonly painter: Painter,
    /** The line wrapper that its pieces come from. */
    readonly wrapper: object | undefined,
  ) {}

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  add(piece: Piece): void {
    this.direction ??= directionOption(piece.style.options);
    this.hasLetter ||= /\p{L}/u.test(piece.text);
    this.hasShaped ||= isShaped(piece);
    if (this.isHolding || this.mayMove(piece)) {
      this.hold(piece);
      return;
    }
    this.drawn += piece.text;
    if (!isShaped(piece)) {
      this.painter.drawUntouched(piece);
      return;
    }
    const levels = new Uint8Array(piece.text.length);
    placeLine(this.shaper, { pieces: [piece], levels, isRightToLeft: false, startsParagraph: false });
    this.painter.draw(piece);
  }

  /** Draws what was held. What was drawn among the pieces reaches the pages even if shaping fails. */
  end(): void {
    for (const [page, write] of this.heldPages) page.write = write;
    try {
      if (this.isHolding && this.hasShaped) this.placeHeld();
    } finally {
      for (const step of this.steps) step();
    }
  }

  private mayMove(piece: Piece): boolean {
    const { continued, align } = piece.style.options;
    if (continued && (this.direction === "rtl" || (this.direction === "auto" && !this.hasLetter))) return true;
    if (!isShaped(piece)) return false;
    if (continued && (align === "center" || align === "right")) return true;
    return this.direction === "rtl" || resolveLevels(piece.text).levels.some(Boolean);
  }

  private hold(piece: Piece): void {
    const { page } = piece.state;
    if (!this.heldPages.has(page)) {
      this.heldPages.set(page, page.write);
      page.write = (data) => this.steps.push(() => page.write(data));
    }
    this.held.push(piece);
    this.steps.push(() => (this.hasShaped ? this.painter.draw(piece) : this.painter.drawUntouched(piece)));
  }

  private placeHeld(): void {
    const text = this.drawn + this.held.map((piece) => piece.text).join("");
    const { levels, paragraphLevels } = resolveLevels(text, this.direction);
    const isRightToLeft = paragraphLevels[0] === 1;
    let start = this.drawn.length;
    for (const pieces of linesOf(this.held)) {
      const end = pieces.reduce((sum, piece) => sum + piece.text.length, start);
      placeLine(this.shaper, { pieces, levels: levels.slice(start, end), isRightToLeft, startsParagraph: start === 0 });
      start = end;
    }
  }
}
