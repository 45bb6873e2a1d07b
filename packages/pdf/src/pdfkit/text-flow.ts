// Follows the calls that PDFKit makes as it wraps text, and gathers what they draw into paragraphs.
import type { Shaper } from "@x/core";
import { endsWithBreakMark, withBreakMarks, withoutBreakMarks } from "./break-marks.ts";
import type { FontChoice } from "./font-choice.ts";
import { canStretch, drawingState, type Internals, type Methods, type TextOptions } from "./internals.ts";
import type { Painter } from "./painter.ts";
import { Paragraph } from "./paragraph.ts";
import { measure, type Style, withoutHardBreaks } from "./typesetter.ts";

/** A call of one of the methods that wrap text. */
interface Call {
  readonly options: TextOptions;
  readonly isMarked: boolean;
  pieceCount: number;
}

export class TextFlow {
  private call: Call | undefined = undefined;
  private paragraph: Paragraph | undefined = undefined;
  /** The paragraphs that a listener's text, such as a page's header, has interrupted. */
  private readonly interrupted: (Paragraph | undefined)[] = [];
  /** Set from `_line` to `_fragment`, which is not told where its text comes from. */
  private source: { wrapper: object | undefined } | undefined = undefined;
  private readonly canStretch: boolean;

  constructor(
    private readonly shaper: Shaper,
    private readonly doc: Internals,
    private readonly own: Methods,
    private readonly choice: FontChoice,
    private readonly painter: Painter,
  ) {
    this.canStretch = canStretch(doc);
  }

  widthOfString(text: string, options: TextOptions = {}): number {
    const { call } = this;
    if (this.painter.isDrawing || !this.choice.current) return this.own.widthOfString(text, options);
    if (!call?.isMarked) return measure(this.shaper, `${text}`, this.styleOf(options));
    const isFromWrapper = options.document === this.doc;
    const style = this.styleOf(isFromWrapper ? call.options : options);
    // The wrapper adds word spacing after each place where it may break.
    const excess = isFromWrapper && endsWithBreakMark(text) ? (call.options.wordSpacing || 0) * style.stretch : 0;
    return measure(this.shaper, withoutBreakMarks(`${text}`), style) - excess;
  }

  /** Runs a method that wraps `content`, which is text or nested lists of text. */
  wrap(content: unknown, place: unknown[], method: (content: unknown) => unknown): unknown {
    const outer = this.call;
    const options = this.doc._initOptions(...place.slice(0, 3));
    this.call = { options, isMarked: this.choice.current !== undefined, pieceCount: 0 };
    try {
      return method(this.call.isMarked ? this.mark(content, options) : content);
    } finally {
      this.call = outer;
    }
  }

  /** Runs a method that draws. Its last paragraph stays open only if it is `continued`. */
  draw(place: unknown[], method: () => unknown): unknown {
    if (this.call) return this.apart(method);
    if (place.some((value) => typeof value === "number")) this.endParagraph();
    let isContinued = false;
    try {
      const result = method();
      isContinued = place.some((value) => (value as TextOptions | undefined)?.continued);
      return result;
    } finally {
      if (!isContinued) this.endParagraph();
    }
  }

  line(text: string, options: TextOptions | undefined, wrapper: object | undefined): unknown {
    this.source = { wrapper };
    return this.own._line(text, options, wrapper);
  }

  fragment(given: string, x: number, y: number, options: TextOptions): void {
    const { source, call } = this;
    this.source = undefined;
    const whole = call?.isMarked ? withoutBreakMarks(`${given}`) : `${given}`;
    const style = this.styleOf(options);
    const text = style.fonts.length > 0 ? withoutHardBreaks(whole) : whole.replaceAll("\n", "");
    const isJustified = source !== undefined && call?.options.align === "justify";
    const isFirst = source !== undefined && call !== undefined && call.pieceCount++ === 0;
    const add = (): void => {
      // Without a wrapper, each piece after the first follows a line feed.
      if (this.paragraph?.wrapper !== source?.wrapper || !(isFirst || source?.wrapper)) this.endParagraph();
      this.paragraph ??= new Paragraph(this.shaper, this.painter, source?.wrapper);
      this.paragraph.add({ text, x, y, style, state: drawingState(this.doc), isJustified, isFirst, stretches: [] });
      if (withoutHardBreaks(whole) !== whole) this.endParagraph();
    };
    if (source) add();
    else this.apart(add);
  }

  /** A page that a paragraph is still to be drawn on stays open until the next page is added after that. */
  flushPages(): void {
    if (!this.call) this.endParagraph();
    if (![this.paragraph, ...this.interrupted].some((paragraph) => paragraph?.isHolding)) this.own.flushPages();
  }

  endParagraph(): void {
    const { paragraph } = this;
    this.paragraph = undefined;
    paragraph?.end();
  }

  /** Draws what is no part of the open paragraph. */
  private apart(draw: () => unknown): unknown {
    this.interrupted.push(this.paragraph);
    this.paragraph = undefined;
    try {
      return draw();
    } finally {
      const inner = this.paragraph as Paragraph | undefined;
      this.paragraph = this.interrupted.pop();
      inner?.end();
    }
  }

  private mark(content: unknown, options: TextOptions): unknown {
    if (Array.isArray(content)) return content.map((item) => this.mark(item, options));
    const style = this.styleOf(options);
    return withBreakMarks(`${content ?? ""}`, options, style.size, (word) => measure(this.shaper, word, style));
  }

  private styleOf(options: TextOptions): Style {
    return {
      fonts: this.choice.current ?? [],
      size: Number(this.doc._fontSize),
      stretch: (this.canStretch && options.horizontalScaling ? options.horizontalScaling : 100) / 100,
      options: { ...options, language: options.language ?? this.doc.options.lang },
    };
  }
}
