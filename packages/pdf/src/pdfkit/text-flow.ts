// Follows the calls that PDFKit makes for a text, and sets the text wherever it is not all in standard fonts.
import type { Family } from "../fonts/family.ts";
import { withoutHardBreaks } from "../text/paragraph.ts";
import type { BoxedLine, LineBox } from "./alignment.ts";
import type { FontChoice } from "./font-choice.ts";
import { canStretch, drawingState, type Internals, type Methods, rehearsal, type TextOptions } from "./internals.ts";
import { type LineWrapper, LineWrappers, type Wrap } from "./line-wrapper.ts";
import { continuedPassage, isUntouched, type OpenLine, OpenLines } from "./open-line.ts";
import type { Painter } from "./painter.ts";
import type { StandIns } from "./standard-fonts.ts";
import { type Piece, type Style, textStyle, trailingSpacing } from "./style.ts";
import { type Column, type Flow, Wrapping } from "./wrapping.ts";

export type Purpose = "text" | "list" | "measure";

/** A call of one of the methods that wrap text. */
interface Call {
  readonly purpose: Purpose;
  /** As the user gave it. The wrapper turns justification off for a last line. */
  align?: string | undefined;
  /** Set while a list's label may be drawn: where the x of its left edge leads, given its width. */
  placeLabel?: ((x: number, width: number) => number) | undefined;
  /** Set while the wrapper announces a line that we have chosen. */
  expected?: { line: BoxedLine; isOpen: boolean } | undefined;
}

/** A size of 0 shows nothing, and must not be divided by. */
const LEAST_SIZE = 1e-6;

export class TextFlow {
  private call: Call = { purpose: "measure" };
  /** That of the last text that was shaped. */
  private family: Family | undefined = undefined;
  /** Set from `_line` to `_fragment`, which is not told where its text comes from. */
  private source: { wrapper: LineWrapper | undefined; end?: number } | undefined = undefined;
  private readonly columns = new WeakMap<LineWrapper, Column>();
  private readonly wrappers: LineWrappers;
  private readonly lines: OpenLines;
  private readonly canStretch: boolean;

  constructor(
    private readonly doc: Internals,
    private readonly own: Methods,
    private readonly choice: FontChoice,
    private readonly painter: Painter,
    private readonly standIns: StandIns,
  ) {
    this.wrappers = new LineWrappers(doc, rehearsal(doc, []));
    this.lines = new OpenLines(doc, painter);
    this.canStretch = canStretch(doc);
  }

  widthOfString(given: string, options: TextOptions = {}): number {
    const family = this.painter.isDrawing ? undefined : this.choice.current;
    if (!family) return this.own.widthOfString(given, options);
    const [text, size, stretch] = [withoutHardBreaks(`${given}`), this.size(), this.stretchOf(options)];
    const language = options.language ?? this.doc.options.lang;
    const width = family.width(text, { ...textStyle(options, size), language, wordSpacing: 0 });
    return width * size * stretch - trailingSpacing(text, options, stretch);
  }

  /** Runs a method that may wrap text. A listener may call another inside it, for a page's header. */
  run(purpose: Purpose, method: () => unknown): unknown {
    const outer = this.call;
    this.call = { purpose };
    try {
      return this.wrappers.during(this.wrap, method);
    } finally {
      this.call = outer;
      if (purpose !== "measure") this.lines.pause();
    }
  }

  line(text: string, options: TextOptions | undefined, wrapper: LineWrapper | undefined): unknown {
    const source: TextFlow["source"] = { wrapper };
    this.source = source;
    const result = this.own._line(text, options, wrapper);
    this.doc.x = source.end ?? this.doc.x;
    return result;
  }

  fragment(text: string, x: number, y: number, options: TextOptions): void {
    const { source, call } = this;
    const { expected } = call;
    this.source = undefined;
    call.expected = undefined;
    if (expected && source) {
      this.finishLine(source.wrapper, expected.line, expected.isOpen);
      return;
    }
    const piece = { text: `${text}`, style: this.styleOf(options) };
    const width = options.width && !call.placeLabel ? options.lineWidth : undefined;
    const align = (source?.wrapper ? call.align : options.align) || "left";
    const box = { page: this.doc.page, x, y, width, indent: 0, isMirrored: false, align };
    if (!source) this.drawAlone(piece, box);
    else if (source.wrapper) this.drawStandard(source.wrapper, piece, box);
    else source.end = this.drawUnwrapped(piece, box);
  }

  /** Where a bullet's centre goes. */
  bulletX(x: number): number {
    return this.call.placeLabel?.(x, 0) ?? x;
  }

  /** Draws what is held for the page. */
  flush(): void {
    this.lines.close();
  }

  end(): void {
    this.lines.close();
    this.lines.pause();
  }

  private readonly wrap: Wrap = (wrapper, given, options, own) => {
    const { call, doc, lines } = this;
    const text = `${given ?? ""}`;
    const style = this.styleOf(options);
    const isDrawn = call.purpose !== "measure";
    const column = this.columns.get(wrapper) ?? { width: wrapper.lineWidth, isFull: false, isFilledFromRight: false };
    this.columns.set(wrapper, column);
    call.align = options.align;
    const open = isDrawn ? lines.find(wrapper, { text, style }) : undefined;
    if (!style.family && isUntouched(open)) own.call(wrapper, given, options);
    else {
      const wrapping = new Wrapping(this.flowFor(wrapper, column, style), wrapper, column, options, style);
      const { continuedX, eachWord } = wrapper;
      // Assigned where it is written, V8 would take it for a lasting method, and keep all that it refers to for long.
      const setLines = (): void => wrapping.run(text, open && text ? this.resumed(open) : undefined);
      wrapper.eachWord = setLines;
      try {
        own.call(wrapper, text, options);
      } finally {
        wrapper.eachWord = eachWord;
      }
      wrapper.continuedX = options.continued === true ? (wrapping.resume?.offset ?? continuedX) : 0;
      if (options.continued === true) doc.y = wrapping.resume?.y ?? doc.y;
    }
    if (isDrawn && options.continued !== true) lines.close();
  };

  /** The wrapper starts a new column or page if the line is too low for the font that goes on with it. */
  private resumed({ box }: OpenLine): OpenLine | undefined {
    if (this.doc.page !== box.page || this.doc.y !== box.y) this.lines.close();
    return this.lines.take();
  }

  private flowFor(wrapper: LineWrapper, column: Column, { options }: Style): Flow {
    const { doc, call, wrappers } = this;
    const isMirrored = call.purpose === "list" && options.direction === "rtl";
    const mirror = (x: number, width: number): number => 2 * (doc.x + wrapper.lineWidth) - column.width - x - width;
    return {
      doc,
      wrappers,
      setting: this.setting(),
      isList: call.purpose === "list",
      isMirrored,
      startParagraph: (emit) => {
        call.placeLabel = isMirrored ? mirror : (x) => x;
        emit();
        call.placeLabel = undefined;
      },
      announce: (line, isOpen, emit) => {
        call.expected = { line, isOpen };
        emit();
        call.expected = undefined;
      },
    };
  }

  private finishLine(wrapper: LineWrapper | undefined, line: BoxedLine, isOpen: boolean): void {
    if (isOpen) this.lines.keep(wrapper, line);
    else this.painter.draw(line);
  }

  /** A list's label, or what a plug-in draws. */
  private drawAlone(piece: Piece, box: LineBox): void {
    const { text, style } = piece;
    if (!style.family) {
      this.own._fragment(text, box.x, box.y, style.options);
      return;
    }
    const passage = continuedPassage(undefined, { text: withoutHardBreaks(text), style }, this.setting());
    const end = passage.text.length;
    const x = this.call.placeLabel?.(box.x, passage.width(0, end)) ?? box.x;
    this.painter.draw({ passage, start: 0, end, box: { ...box, x }, isLast: false });
  }

  /** It is held only in case shaped text goes on with it. */
  private drawStandard(wrapper: LineWrapper | undefined, piece: Piece, box: LineBox): void {
    const { text, style } = piece;
    if (style.options.continued === true && withoutHardBreaks(text) === text) {
      this.lines.keepUntouched(wrapper, piece, box);
      return;
    }
    this.lines.close();
    this.own._fragment(text, box.x, box.y, style.options);
  }

  /** Gives the x at which the text ends, if it went on with an open line. */
  private drawUnwrapped({ text, style }: Piece, box: LineBox): number | undefined {
    const found = this.lines.find(undefined, { text, style });
    if (!style.family && isUntouched(found)) {
      this.drawStandard(undefined, { text, style }, box);
      return undefined;
    }
    const passage = continuedPassage(found, { text: withoutHardBreaks(text), style }, this.setting());
    const end = passage.text.length;
    const width = passage.width(0, end) - passage.spacingAfter(0, end);
    const open = this.lines.take();
    const line = { passage, start: 0, end, box: open?.box ?? box, isLast: true };
    this.finishLine(undefined, line, style.options.continued === true);
    return open && open.box.x + width;
  }

  /** Only once some text is shaped. */
  private setting(): Flow["setting"] {
    return { standIns: this.standIns, family: this.family as Family };
  }

  private size(): number {
    return Number(this.doc._fontSize) || LEAST_SIZE;
  }

  private stretchOf({ horizontalScaling }: TextOptions): number {
    return this.canStretch && horizontalScaling ? horizontalScaling / 100 : 1;
  }

  private styleOf(options: TextOptions): Style {
    const family = this.choice.current;
    this.family = family ?? this.family;
    const copy = Object.assign({}, options);
    copy.language ??= this.doc.options.lang;
    return {
      family,
      size: this.size(),
      stretch: this.stretchOf(options),
      options: copy,
      state: drawingState(this.doc),
    };
  }
}
