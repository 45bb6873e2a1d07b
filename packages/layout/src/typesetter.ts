import type { Font, Shaper } from "@x/core";
import { checkObject } from "@x/font/internal";
import { lazyLayout } from "./layout-result.ts";
import { maxWidthOf, minWidthOf } from "./lines/extreme-widths.ts";
import { Ending, measureLine, neededWidth } from "./lines/line-content.ts";
import { nextStart, stackLastLine, stackLine } from "./lines/stack.ts";
import type { LineContent, PlacedLine } from "./lines/types.ts";
import { LineFitter } from "./lines/wrap.ts";
import type { Alignment, LayoutOptions, WrapOptions } from "./options.ts";
import { placeLine } from "./runs/placement.ts";
import { type HostRules, readSettings, readWrapSettings, type WrapSettings } from "./settings.ts";
import { ShapedText } from "./shaping/shaped-text.ts";
import type { Layout, PreparedText } from "./types.ts";

/** One line, for a host that has its own flow of pages and columns. Nothing here is checked. */
export interface LineRequest {
  /** With the indent. By default the line is as long as its text. */
  width?: number | undefined;
  x?: number | undefined;
  top?: number | undefined;
  indent?: number | undefined;
  align?: Alignment | undefined;
  /** The line is the text up to here, whether or not that fits. */
  end?: number | undefined;
  /** Whether the trailing spaces are in the runs and the width. */
  keepsSpaces?: boolean | undefined;
  /** Whether `justify` holds for a line that ends its paragraph. */
  justifiesLast?: boolean | undefined;
  /** Makes this the last line, which ends in the ellipsis if any text is left. */
  ellipsis?: string | undefined;
}

/** A prepared text, which can also be set line by line. Not API. */
export class Typesetter implements PreparedText {
  readonly shaped: ShapedText;
  private readonly defaults: WrapSettings;
  private least: number | undefined = undefined;
  private most: number | undefined = undefined;

  constructor(shaper: Shaper, fonts: readonly Font[], text: string, options: LayoutOptions, host: HostRules = {}) {
    const settings = readSettings(shaper, fonts, text, options, host);
    this.defaults = readWrapSettings(options);
    this.shaped = new ShapedText(shaper, text, settings);
  }

  get minWidth(): number {
    this.least ??= minWidthOf(this.shaped, this.defaults.textIndent);
    return this.least;
  }

  get maxWidth(): number {
    this.most ??= maxWidthOf(this.shaped, this.defaults.textIndent);
    return this.most;
  }

  layout(options?: WrapOptions): Layout {
    if (options === undefined) return lazyLayout(this.shaped, this.defaults);
    checkObject("options", options);
    return lazyLayout(this.shaped, readWrapSettings(options, this.defaults));
  }

  /** The width of some text on a line of its own, with its trailing spaces. */
  measure(start: number, end: number): number {
    return measureLine(this.shaped, start, end, Ending.Exact, 0).width;
  }

  /** What the line that begins at `start` would hold. It makes no runs. */
  fit(start: number, width: number, indent = 0): LineContent {
    return new LineFitter(this.shaped).line(start, this.shaped.paragraphEnd(start), width, indent);
  }

  /** The line that begins at `start`. Unless it is the last, the next begins at its `line.end`. */
  line(start: number, request: LineRequest = {}): PlacedLine {
    const { shaped } = this;
    const { width = Infinity, x = 0, top = 0, indent = 0, align = "start", justifiesLast = false, ellipsis } = request;
    let content = request.end === undefined ? this.fit(start, width, indent) : this.range(start, request.end, indent);
    if (request.keepsSpaces && content.textEnd < content.end) {
      content = { ...measureLine(shaped, start, content.end, Ending.Exact, indent), isWrapped: content.isWrapped };
    }
    const slot = { x, top, width, indent };
    const stacked =
      ellipsis === undefined
        ? stackLine(shaped, content, slot, nextStart(shaped, content), false)
        : stackLastLine(shaped, content, slot, ellipsis);
    const frameWidth = x + neededWidth(shaped, stacked.content, indent);
    return placeLine(shaped, stacked, { align, width: frameWidth, depth: top + stacked.height, justifiesLast }, 0);
  }

  private range(start: number, end: number, indent: number): LineContent {
    const limit = this.shaped.paragraphEnd(start);
    return measureLine(this.shaped, start, Math.min(end, limit), end < limit ? Ending.Wrapped : Ending.Hard, indent);
  }
}
