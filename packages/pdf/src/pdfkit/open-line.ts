// The last line of a `continued` call, which the next call may go on with.
import type { TextDirection } from "@x/layout";
import type { BoxedLine, LineBox } from "./alignment.ts";
import { HeldContent } from "./held-content.ts";
import { drawingState, type Internals } from "./internals.ts";
import type { LineWrapper } from "./line-wrapper.ts";
import type { Painter } from "./painter.ts";
import { Passage, type Setting } from "./passage.ts";
import { directionOption, type Piece } from "./style.ts";

export interface OpenLine {
  readonly wrapper: LineWrapper | undefined;
  readonly box: LineBox;
  readonly pieces: readonly Piece[];
  /** The end of the paragraph's earlier lines, which bears on directions and joining. */
  readonly context: string;
  readonly direction: TextDirection | "auto";
  /** How we have set it; or, if it is all in standard fonts, where PDFKit has put each piece. */
  readonly placing: BoxedLine | number[];
}

/** In code units. */
const LONGEST_CONTEXT = 256;
/** Latin, Greek, Cyrillic and their punctuation, which bear on no later line of a left-to-right paragraph. */
const ONLY_LEFT_TO_RIGHT = /^[ -\u058f\u2010-\u2027]*$/;
/** Each call sets the line anew, so one of more calls than this is drawn, and another begun. */
const MOST_PIECES = 256;
const EXTENDS_A_GRAPHEME = /^[\p{M}\p{Emoji_Modifier}\p{Join_Control}\u0e33\u0eb3]/u;

/** The text of an open line, if there is one, and then the piece. */
export function continuedPassage(
  open: OpenLine | undefined,
  piece: Piece,
  setting: Omit<Setting, "direction">,
): Passage {
  const { standIns, family } = setting;
  if (!open) return new Passage([piece], { standIns, family, direction: directionOption(piece.style.options) });
  const context: Piece[] = open.context ? [{ text: open.context, style: open.pieces[0].style }] : [];
  const earlier = open.pieces.filter(({ text }) => text);
  return new Passage(context.concat(earlier, piece), { standIns, family, direction: open.direction });
}

/** Whether nothing that follows can move or change the line: it stands at the left, and ends between Latin words. */
function isSettled({ passage, start, end, box }: BoxedLine): boolean {
  const { text, style, paragraph, setting } = passage;
  if (text[end - 1] !== " " || box.align !== "left" || box.isMirrored || style.options.wordSpacing) return false;
  const hasDirection = setting.direction === "ltr" || (paragraph.direction === "ltr" && /\p{L}/u.test(text));
  return hasDirection && ONLY_LEFT_TO_RIGHT.test(text.slice(Math.max(0, start - LONGEST_CONTEXT)));
}

export function isUntouched(line: OpenLine | undefined): boolean {
  return line === undefined || Array.isArray(line.placing);
}

/** A document has at most one. */
export class OpenLines {
  private readonly content = new HeldContent();
  private line: OpenLine | undefined = undefined;
  /** Where its call left the document. */
  private resumeX = 0;

  constructor(
    private readonly doc: Internals,
    private readonly painter: Painter,
  ) {}

  /** The open line, if the piece goes on with it. Else that line is drawn. */
  find(wrapper: LineWrapper | undefined, { text, style: { options, stretch } }: Piece): OpenLine | undefined {
    const { line, doc } = this;
    if (!line) return undefined;
    const { box, pieces } = line;
    const isInPlace = line.wrapper === wrapper && doc.page === box.page && doc.x === this.resumeX && doc.y === box.y;
    const isAlike = (options.align || "left") === box.align && stretch === pieces[0].style.stretch;
    // A grapheme is set in the font of its first character, and a standard font has no marks.
    const isStrayMark = !pieces[pieces.length - 1].style.family && EXTENDS_A_GRAPHEME.test(text);
    if (!isInPlace || !isAlike || isStrayMark || pieces.length >= MOST_PIECES) this.close();
    return this.line;
  }

  /** Takes the open line away, to be set anew with more text. */
  take(): OpenLine | undefined {
    const { line } = this;
    this.line = undefined;
    return line;
  }

  /** Keeps a line whose last piece is that of the present call. */
  keep(wrapper: LineWrapper | undefined, placing: BoxedLine): void {
    const { passage, start, end, box } = placing;
    if (!wrapper?.ellipsis && isSettled(placing)) {
      this.keepRest(wrapper, placing);
      return;
    }
    passage.replaceLast((piece) => this.hold(piece));
    const before = passage.text.slice(Math.max(0, start - LONGEST_CONTEXT), start);
    const direction = /\p{L}/u.test(before) ? passage.paragraph.direction : passage.setting.direction;
    const context = direction === "ltr" && ONLY_LEFT_TO_RIGHT.test(before) ? "" : before;
    this.line = { wrapper, box, pieces: passage.slice(start, end), context, direction, placing };
  }

  /** Keeps a piece in a standard font, where PDFKit has put it: after the open line, or else on a new one. */
  keepUntouched(wrapper: LineWrapper | undefined, piece: Piece, box: LineBox): void {
    const { line } = this;
    if (line && Array.isArray(line.placing) && line.box.y === box.y && line.box.page === box.page) {
      this.line = { ...line, pieces: [...line.pieces, this.hold(piece)], placing: [...line.placing, box.x] };
      return;
    }
    this.close();
    const hasLetter = line?.pieces.some(({ text }) => /\p{L}/u.test(text));
    const given = line?.direction ?? directionOption(piece.style.options);
    const direction = given === "auto" && hasLetter ? "ltr" : given;
    this.line = { wrapper, box, pieces: [this.hold(piece)], context: "", direction, placing: [box.x] };
  }

  /** Draws the open line, if there is one, and lets the page's content go. */
  close(): void {
    const line = this.take();
    try {
      if (!line) return;
      const { placing, pieces, box } = line;
      if (!Array.isArray(placing)) this.painter.draw(placing);
      else for (const [place, piece] of pieces.entries()) this.painter.drawUntouched(piece, placing[place], box.y);
    } finally {
      this.content.releasePage();
    }
  }

  /** Ends a call. What was held is written unless a line is open. */
  pause(): void {
    this.resumeX = this.doc.x;
    if (!this.line) this.content.release();
  }

  /** Draws a line at once, so that later calls need not set it anew, and keeps the room that is left of it. */
  private keepRest(wrapper: LineWrapper | undefined, placing: BoxedLine): void {
    const { passage, start, end } = placing;
    this.painter.draw(placing);
    this.content.releasePage();
    const taken = passage.width(start, end);
    const { x, width } = placing.box;
    const box = { ...placing.box, x: x + taken, width: width === undefined ? undefined : width - taken };
    const pieces = [{ text: "", style: passage.style }];
    this.line = { wrapper, box, pieces, context: "", direction: "ltr", placing: { ...placing, start: end, box } };
  }

  /** The text may have run on to another page since its call began. */
  private hold(piece: Piece): Piece {
    const { page, _ctm } = drawingState(this.doc);
    return this.content.hold({ ...piece, style: { ...piece.style, state: { ...piece.style.state, page, _ctm } } });
  }
}
