// One call's text, set line by line in the flow of a line wrapper.
import type { BoxedLine, LineBox } from "./alignment.ts";
import type { Internals, TextOptions } from "./internals.ts";
import { isBelow, type LineWrapper, type LineWrappers } from "./line-wrapper.ts";
import { continuedPassage, type OpenLine } from "./open-line.ts";
import type { Setting } from "./passage.ts";
import { breakRules, type Style } from "./style.ts";

/** What outlasts one call of a wrapper. */
export interface Column {
  readonly width: number;
  /** Whether its text has filled the height that it was given. */
  isFull: boolean;
  /** Whether the text of earlier calls on the line is at the right. */
  isFilledFromRight: boolean;
}

export interface Flow {
  readonly doc: Internals;
  readonly wrappers: LineWrappers;
  readonly setting: Omit<Setting, "direction">;
  readonly isList: boolean;
  /** Whether this is a list whose labels are at the right. */
  readonly isMirrored: boolean;
  /** Runs `emit`, in which the wrapper's listeners indent, add tags, and draw a list's label. */
  startParagraph(emit: () => void): void;
  /** Runs `emit`, in which they draw or measure the line. If `isOpen`, a later call may go on with it. */
  announce(line: BoxedLine, isOpen: boolean, emit: () => void): void;
}

/** What comes after a line in its call. */
enum Sequel {
  Nothing,
  HardBreak,
  Text,
}

const HARD_BREAK = /\r\n|[\n-\r\u0085\u2028\u2029]/;

export class Wrapping {
  /** Where a later call goes on: at this y, and so far into the line. */
  resume: { y: number; offset: number } | undefined = undefined;

  constructor(
    private readonly flow: Flow,
    private readonly wrapper: LineWrapper,
    private readonly column: Column,
    /** The wrapper's own object, which its listeners change. */
    private readonly options: TextOptions,
    private readonly style: Style,
  ) {}

  run(text: string, open: OpenLine | undefined): void {
    const paragraphs = text.split(HARD_BREAK);
    const ending = paragraphs.at(-1) === "" ? Sequel.HardBreak : Sequel.Nothing;
    const count = paragraphs.length - Number(ending === Sequel.HardBreak);
    for (let number = 0; number < count && !this.column.isFull; number++) {
      this.setParagraph(paragraphs[number], number === 0 ? open : undefined, number < count - 1 ? Sequel.Text : ending);
    }
  }

  private setParagraph(text: string, open: OpenLine | undefined, sequel: Sequel): void {
    const { flow, wrapper, options, style } = this;
    const passage = continuedPassage(open, { text, style }, flow.setting);
    // A bad option is refused before any listener moves the document.
    passage.paragraph.prepareFor(breakRules(options));
    const { continuedX } = wrapper;
    flow.startParagraph(() => wrapper.emit("firstLine", options, wrapper));
    const inset = continuedX || (options.indentAllLines ? 0 : (options.indent || 0) * style.stretch);
    const fullWidth = wrapper.lineWidth + inset;
    let start = open?.context.length ?? 0;
    for (let isFirst = true; !this.column.isFull && (isFirst || start < passage.text.length); isFirst = false) {
      const box = isFirst ? (open?.box ?? this.box(continuedX)) : this.box(0);
      const width = box.width ?? 0;
      const { end, isCut } = passage.lineEnd(start, width, isFirst ? fullWidth : width);
      const isEnd = end === passage.text.length;
      // To PDFKit, a line that ends inside a word ends a paragraph.
      this.setLine({ passage, start, end, box, isLast: isEnd || isCut }, isEnd ? sequel : Sequel.Text, sequel);
      start = end;
    }
  }

  private box(continuedX: number): LineBox {
    const { flow, wrapper, column, style } = this;
    const { page, x, y } = flow.doc;
    const isFromRight = continuedX > 0 && column.isFilledFromRight;
    const hasLabelsAtLeft = flow.isList && !flow.isMirrored;
    const indent = hasLabelsAtLeft ? 0 : (column.width - wrapper.lineWidth || 0) - (isFromRight ? 0 : continuedX);
    const align = style.options.align || (flow.isMirrored ? "right" : "left");
    return { page, x, y, width: wrapper.lineWidth, indent, isMirrored: flow.isMirrored || isFromRight, align };
  }

  private setLine(whole: BoxedLine, sequel: Sequel, paragraphSequel: Sequel): void {
    const { flow, wrapper, options, column } = this;
    const { doc } = flow;
    const lineHeight = doc.currentLineHeight(true);
    const hasEllipsis = sequel === Sequel.Text && this.wantsEllipsis(lineHeight);
    const line = hasEllipsis ? this.withEllipsis(whole) : whole;
    const { passage, start, end, box } = line;
    const text = passage.text.slice(start, end).replace(/\u00ad$/, "-");
    options.lineWidth = wrapper.lineWidth;
    options.textWidth = passage.width(start, end);
    options.wordCount = options.wordSpacing ? text.trim().split(/\s+/).length : 1;
    if (line.isLast) wrapper.emit("lastLine", options, wrapper);
    const isContinued = options.continued === true && sequel !== Sequel.Text;
    flow.announce(line, isContinued && sequel === Sequel.Nothing, () => wrapper.emit("line", text, options, wrapper));
    wrapper.continuedX = 0;
    this.resume = { y: box.y, offset: box.x - doc.x + options.textWidth };
    if (isContinued) {
      column.isFilledFromRight = passage.paragraph.direction === "rtl" && ["right", "justify"].includes(box.align);
    } else if (hasEllipsis || (sequel !== Sequel.Nothing && isBelow(doc.y + lineHeight, wrapper))) {
      // PDFKit starts no column for one word that a hard break follows, and sets it below the last line.
      const staysHere =
        !hasEllipsis &&
        !line.isLast &&
        paragraphSequel !== Sequel.Nothing &&
        passage.isLastWord(end, wrapper.lineWidth);
      if (!staysHere) column.isFull = !flow.wrappers.nextSection(wrapper, options);
    }
  }

  private wantsEllipsis(lineHeight: number): boolean {
    const { ellipsis, height, column, columns } = this.wrapper;
    if (!ellipsis || height === undefined || height === null || column < columns) return false;
    return isBelow(this.flow.doc.y + 2 * lineHeight, this.wrapper);
  }

  private withEllipsis(line: BoxedLine): BoxedLine {
    const ellipsis = this.wrapper.ellipsis === true ? "…" : `${this.wrapper.ellipsis}`;
    const passage = line.passage.withEllipsis(line.start, line.end, ellipsis, line.box.width ?? 0);
    return { ...line, passage, start: 0, end: passage.text.length };
  }
}
