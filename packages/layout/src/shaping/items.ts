// Splits a text into the stretches that are shaped in one call each.
import type { Shaper } from "@x/core";
import { baselineShift } from "../fonts/baselines.ts";
import { type FontItem, FontSplitter } from "../fonts/font-items.ts";
import { type Reach, reachOf } from "../fonts/reach.ts";
import type { Settings } from "../settings.ts";
import type { MeasuredBox } from "../style/span-checks.ts";
import type { Stretch } from "../style/styles.ts";
import type { RunStyle } from "../style/types.ts";
import { Character } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";
import type { TextItem } from "../text/itemize.ts";
import { orientedRanges } from "../text/orientation.ts";
import type { MissingCharacter, Orientation } from "../types.ts";

export enum ItemKind {
  Text,
  Tab,
  Box,
}

/** Whole graphemes of one font, script, direction, orientation and setting. Paint does not end an item. */
export interface Item extends FontItem {
  readonly kind: ItemKind;
  /** Its painted fields mean nothing. */
  readonly style: RunStyle;
  readonly orientation: Orientation;
  /** The length of one unit of the font's positions. `size` is the em's height, so a wider `scale` widens the text. */
  readonly scale: number;
  /** How far it is raised. */
  readonly shift: number;
  readonly reach: Reach;
  readonly box: MeasuredBox | undefined;
}

/** A box's length along its line. */
export function lengthOfBox({ width, height }: MeasuredBox, { writingMode }: Settings): number {
  return writingMode === "horizontal-tb" ? width : height;
}

function reachOfBox({ width, height, baseline }: MeasuredBox, shift: number, { writingMode }: Settings): Reach {
  const isHorizontal = writingMode === "horizontal-tb";
  const above = (baseline ?? (isHorizontal ? height : width / 2)) + shift;
  return { above, below: (isHorizontal ? height : width) - above };
}

export class ItemList {
  readonly items: Item[] = [];
  readonly missing: readonly MissingCharacter[];
  private readonly splitter: FontSplitter;

  constructor(
    shaper: Shaper,
    private readonly text: string,
    private readonly graphemes: Graphemes,
    private readonly settings: Settings,
  ) {
    const { style, canDraw, boxes } = settings;
    this.splitter = new FontSplitter(text, graphemes, style.fonts, { shaper, canDraw, boxes });
    this.missing = this.splitter.missing;
  }

  /** Both lists cover the text. */
  addAll(textItems: readonly TextItem[], stretches: readonly Stretch[]): void {
    for (let start = 0, itemNumber = 0, stretchNumber = 0; start < this.text.length; ) {
      const item = textItems[itemNumber];
      const stretch = stretches[stretchNumber];
      const end = Math.min(item.end, stretch.end);
      this.addRange(item, stretch.style, start, end);
      if (end === item.end) itemNumber++;
      if (end === stretch.end) stretchNumber++;
      start = end;
    }
  }

  private addRange(item: TextItem, style: RunStyle, start: number, end: number): void {
    const { splitter } = this;
    splitter.useFonts(style.fonts);
    const first = splitter.items.length;
    splitter.split(item, start, end);
    for (let number = first; number < splitter.items.length; number++) {
      const found = splitter.items[number];
      if (this.settings.writingMode === "horizontal-tb") this.add(found, style, "horizontal");
      else this.addVertical(found, style);
    }
  }

  private addVertical(item: FontItem, style: RunStyle): void {
    for (const { start, end, isUpright } of orientedRanges(this.text, this.graphemes, item)) {
      this.add({ ...item, start, end }, style, isUpright ? "upright" : "sideways");
    }
  }

  private add(item: FontItem, style: RunStyle, orientation: Orientation): void {
    const { settings } = this;
    const { start, end, level, direction, script, font } = item;
    const box = settings.boxes?.get(start);
    const isTab = this.text.charCodeAt(start) === Character.Tab;
    const kind = box ? ItemKind.Box : isTab ? ItemKind.Tab : ItemKind.Text;
    const isAligned = settings.alignBaselines && !box && orientation === "horizontal";
    const shift = style.baselineShift + (isAligned ? this.alignment(item, style) : 0);
    const reach = box ? reachOfBox(box, shift, settings) : reachOf(font, style.size, shift, settings);
    const scale = style.size / font.yScale;
    this.items.push({ start, end, level, direction, script, font, kind, style, orientation, scale, shift, reach, box });
  }

  /** The main text is the layout's first font, at its size, in the text's first script. */
  private alignment({ font, script }: FontItem, { size }: RunStyle): number {
    const { style } = this.settings;
    const main = { font: style.fonts[0], size: style.size, script: this.splitter.items[0].script };
    return baselineShift({ font, size, script }, main);
  }
}
