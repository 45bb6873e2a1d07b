// PDFKit's line wrapper keeps the flow of a text: indents, columns, pages, list labels and tags. Only its choice of
// where lines end is taken from it.
import { type Internals, type TextOptions, unknownVersion } from "./internals.ts";

export interface LineWrapper {
  readonly document: Internals;
  /** Less any indent, and any text of earlier calls on the line. */
  lineWidth: number;
  /** How far into its line a `continued` text has come. */
  continuedX: number;
  readonly column: number;
  readonly columns: number;
  readonly maxY: number;
  readonly height?: number | null;
  readonly ellipsis?: boolean | string | null;
  emit(event: string, ...values: unknown[]): unknown;
  wrap(text: string, options: TextOptions): unknown;
  /** Finds words, and so makes all the lines. */
  eachWord(): void;
  /** Goes to the next column or page, and gives false if there is none. */
  nextSection(): boolean;
}

export type Wrap = (wrapper: LineWrapper, text: string, options: TextOptions, own: LineWrapper["wrap"]) => void;

/** Newer versions round a place down to single precision before they compare it. */
export function isBelow(y: number, { maxY }: LineWrapper): boolean {
  return y > maxY && y - Math.abs(y) * 2 ** -24 > maxY + Math.abs(maxY) * 2 ** -24;
}

export class LineWrappers {
  private readonly prototype: LineWrapper;
  /** In older versions `nextSection` tells the listeners itself. */
  private readonly announcesSections: boolean;

  constructor(
    private readonly doc: Internals,
    rehearsal: Internals,
  ) {
    rehearsal._text("", 0, 0, { width: 1, height: 1, continued: true }, () => {});
    const wrapper = rehearsal._wrapper as LineWrapper | undefined;
    const methods = [wrapper?.wrap, wrapper?.eachWord, wrapper?.nextSection, wrapper?.emit];
    if (!wrapper || methods.some((method) => typeof method !== "function") || wrapper.continuedX !== 0) {
      throw unknownVersion("this wraps text in another way");
    }
    let eventCount = 0;
    wrapper.emit = () => eventCount++;
    wrapper.nextSection();
    this.announcesSections = eventCount > 0;
    this.prototype = Object.getPrototypeOf(wrapper);
  }

  /**
   * Runs a method of the document, in which `wrap` stands in for the method of its wrappers. PDFKit makes them where no
   * hook reaches, so their class is changed for the length of the call, and still serves other documents as before.
   */
  during<Result>(wrap: Wrap, method: () => Result): Result {
    const { prototype, doc } = this;
    const present = prototype.wrap as LineWrapper["wrap"] & { own?: LineWrapper["wrap"] };
    const own = present.own ?? present;
    function standIn(this: LineWrapper, text: string, options: TextOptions): unknown {
      return this.document === doc ? wrap(this, text, options, own) : present.call(this, text, options);
    }
    prototype.wrap = Object.assign(standIn, { own });
    try {
      return method();
    } finally {
      prototype.wrap = present;
    }
  }

  nextSection(wrapper: LineWrapper, options: TextOptions): boolean {
    if (this.announcesSections) return wrapper.nextSection();
    wrapper.emit("sectionEnd", options, wrapper);
    if (!wrapper.nextSection()) return false;
    wrapper.emit("sectionStart", options, wrapper);
    return true;
  }
}
