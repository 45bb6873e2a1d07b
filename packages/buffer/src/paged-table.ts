enum Page {
  Shift = 7,
  Size = 1 << Shift,
}

/** Never written to: a table's first page stands for all that it lacks. */
const EMPTY_PAGE = /* @__PURE__ */ new Int32Array(Page.Size);

/** A copy of `array` with room for at least `length` integers; `array` itself if it has that already. */
export function withRoom(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const grown = new Int32Array(Math.max(length, array.length * 2));
  grown.set(array);
  return grown;
}

/** Remembers a function from code points to integers from 0 up, in pages that are made on first use. */
export class PagedTable {
  /** Where each page starts in `values`; 0 for a page that has not been made. */
  private pages = new Int32Array(0);
  /** Each value's complement, so that 0 means not yet computed. */
  private values = EMPTY_PAGE;
  private used: number = Page.Size;

  constructor(private readonly compute: (codePoint: number) => number) {}

  get(codePoint: number): number {
    const page = codePoint >>> Page.Shift;
    const start = page < this.pages.length ? this.pages[page] : 0;
    const stored = this.values[start + (codePoint & (Page.Size - 1))];
    // With an integer on both sides, V8 need not box the result.
    return stored === 0 ? this.fill(codePoint) | 0 : ~stored;
  }

  private fill(codePoint: number): number {
    if (!(codePoint >= 0 && codePoint <= 0x10ffff)) return 0;
    const value = this.compute(codePoint);
    const page = codePoint >> Page.Shift;
    this.pages = withRoom(this.pages, page + 1);
    if (this.pages[page] === 0) {
      this.pages[page] = this.used;
      this.used += Page.Size;
      this.values = withRoom(this.values, this.used);
    }
    this.values[this.pages[page] + (codePoint & (Page.Size - 1))] = ~value;
    return value;
  }
}
