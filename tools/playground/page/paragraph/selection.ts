import type { CaretPosition, TextRange } from "@x/layout";

/**
 * The caret and what is selected. A hidden text field holds the same, so typing, input methods, the clipboard and undo
 * are the browser's.
 */
export class Selection {
  anchor = 0;
  /** The end that moves. After an edit it is an index alone. */
  focus: number | CaretPosition = 0;

  constructor(private readonly field: HTMLTextAreaElement) {}

  get index(): number {
    return typeof this.focus === "number" ? this.focus : this.focus.index;
  }

  get range(): TextRange {
    return { start: Math.min(this.anchor, this.index), end: Math.max(this.anchor, this.index) };
  }

  moveTo(focus: number | CaretPosition, extending: boolean): void {
    this.focus = focus;
    if (!extending) this.anchor = this.index;
    const { start, end } = this.range;
    this.field.setSelectionRange(start, end, this.index < this.anchor ? "backward" : "forward");
  }

  select({ start, end }: TextRange): void {
    this.anchor = start;
    this.moveTo(end, true);
  }

  /** Takes up what the browser did to the field. */
  follow(): void {
    const { selectionStart, selectionEnd, selectionDirection } = this.field;
    const { start, end } = this.range;
    if (start === selectionStart && end === selectionEnd) return;
    const isBackward = selectionDirection === "backward";
    [this.anchor, this.focus] = isBackward ? [selectionEnd, selectionStart] : [selectionStart, selectionEnd];
  }
}
