// A `Layout`. Its size is known once the lines are stacked, and all the rest is made when it is asked for.
import { CaretQueries } from "./carets/carets.ts";
import { Editing } from "./editing/editing.ts";
import { neededWidth } from "./lines/line-content.ts";
import { depthOf, stackLines } from "./lines/stack.ts";
import type { Frame, PlacedLine, StackedLine } from "./lines/types.ts";
import { placeLine } from "./runs/placement.ts";
import type { WrapSettings } from "./settings.ts";
import type { ShapedText } from "./shaping/shaped-text.ts";
import type { Writable } from "./style/types.ts";
import type { Layout, LayoutLine, MissingCharacter, PlacedBox } from "./types.ts";

function widestLine(shaped: ShapedText, lines: readonly StackedLine[]): number {
  let widest = 0;
  for (const { content, slot } of lines) {
    widest = Math.max(
      widest,
      slot.x + (slot.width < Infinity ? slot.width : neededWidth(shaped, content, slot.indent)),
    );
  }
  return widest;
}

/** One wrapping of a text. */
class Wrapping {
  readonly frame: Frame;
  readonly isTruncated: boolean;
  private readonly stacked: readonly StackedLine[];
  private placedLines: PlacedLine[] | undefined = undefined;
  private shownLines: LayoutLine[] | undefined = undefined;
  private placedBoxes: PlacedBox[] | undefined = undefined;
  private queries: CaretQueries | undefined = undefined;
  private editingQueries: Editing | undefined = undefined;

  constructor(
    readonly shaped: ShapedText,
    wrap: WrapSettings,
  ) {
    const stacked = stackLines(shaped, wrap);
    const width = wrap.width < Infinity ? wrap.width : widestLine(shaped, stacked);
    this.stacked = stacked;
    this.frame = { align: wrap.align, width, depth: depthOf(stacked) };
    this.isTruncated = stacked[stacked.length - 1].isTruncated;
  }

  /** Of the text that is shown. */
  get missing(): readonly MissingCharacter[] {
    const { end, content } = this.stacked[this.stacked.length - 1];
    if (!this.isTruncated) return this.shaped.missing;
    return [...this.shaped.missing.filter(({ index }) => index < end), ...(content.missing ?? [])];
  }

  get placed(): PlacedLine[] {
    this.placedLines ??= this.stacked.map((line, number) => placeLine(this.shaped, line, this.frame, number));
    return this.placedLines;
  }

  get lines(): LayoutLine[] {
    this.shownLines ??= this.placed.map(({ line }) => line);
    return this.shownLines;
  }

  get boxes(): PlacedBox[] {
    this.placedBoxes ??= this.shaped.settings.boxes ? this.placed.flatMap(({ boxes }) => boxes) : [];
    return this.placedBoxes;
  }

  get carets(): CaretQueries {
    this.queries ??= new CaretQueries(this.shaped, this.placed, this.frame.depth);
    return this.queries;
  }

  get editing(): Editing {
    this.editingQueries ??= new Editing(this.shaped, this.carets);
    return this.editingQueries;
  }
}

/** A plain object, which can be spread, and whose functions need no `this`. */
function layoutOf(wrapping: Wrapping): Omit<Layout, "lines" | "boxes"> {
  const { shaped, frame } = wrapping;
  const { size, writingMode } = shaped.settings;
  const isHorizontal = writingMode === "horizontal-tb";
  return {
    size,
    width: isHorizontal ? frame.width : frame.depth,
    height: isHorizontal ? frame.depth : frame.width,
    missing: wrapping.missing,
    truncated: wrapping.isTruncated,
    writingMode,
    caretAt: (index) => wrapping.carets.caretAt(index),
    indexAt: (x, y) => wrapping.carets.indexAt(x, y),
    selection: (start, end) => wrapping.carets.selection(start, end),
    positionAt: (x, y) => wrapping.editing.positionAt(x, y),
    moveCaret: (from, direction, unit) => wrapping.editing.moveCaret(from, direction, unit),
    wordAt: (index) => wrapping.editing.wordAt(index),
    deletionAt: (index, direction) => wrapping.editing.deletionAt(index, direction),
  };
}

export function completeLayout(shaped: ShapedText, wrap: WrapSettings): Layout {
  const wrapping = new Wrapping(shaped, wrap);
  const layout = layoutOf(wrapping) as Writable<Layout>;
  layout.lines = wrapping.lines;
  layout.boxes = wrapping.boxes;
  return layout;
}

const WRAPPING = /* @__PURE__ */ Symbol("wrapping");

/** All layouts share the getter. One that closed over its layout would cost more than wrapping does. */
function lazyField(name: "lines" | "boxes"): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: { [WRAPPING]: Wrapping }) {
      return this[WRAPPING][name];
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  };
}

const LAZY_LINES = /* @__PURE__ */ lazyField("lines");
const LAZY_BOXES = /* @__PURE__ */ lazyField("boxes");

/** For a caller who may read only the height. */
export function lazyLayout(shaped: ShapedText, wrap: WrapSettings): Layout {
  const wrapping = new Wrapping(shaped, wrap);
  const layout = layoutOf(wrapping) as Writable<Layout>;
  Object.defineProperty(layout, WRAPPING, { value: wrapping, configurable: true });
  Object.defineProperty(layout, "lines", LAZY_LINES);
  if (shaped.settings.boxes) Object.defineProperty(layout, "boxes", LAZY_BOXES);
  else layout.boxes = [];
  return layout;
}
