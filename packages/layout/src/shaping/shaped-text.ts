import { GlyphFlag } from "@x/buffer/bits";
import type { Shaper } from "@x/core";
import { Breaks } from "../breaks/breaks.ts";
import { checkShaping } from "../checks.ts";
import { spaceFontOf } from "../fonts/font-items.ts";
import { type Reach, reachOf } from "../fonts/reach.ts";
import { countWhile } from "../search.ts";
import type { Settings } from "../settings.ts";
import { Styles } from "../style/styles.ts";
import type { RunStyle } from "../style/types.ts";
import { Character } from "../text/characters.ts";
import { Graphemes } from "../text/graphemes.ts";
import { Itemization } from "../text/itemize.ts";
import { scanText, Trait } from "../text/traits.ts";
import type { MissingCharacter } from "../types.ts";
import { type Cut, Cutter } from "./cuts.ts";
import { ItemShaper } from "./item-shaper.ts";
import { type Item, ItemKind, ItemList, lengthOfBox } from "./items.ts";
import type { ShapedSlice } from "./shaped-slice.ts";
import { isSpaced, spacingAt } from "./spacing.ts";

function spaceWidthOf({ fonts, size }: RunStyle): number {
  const font = spaceFontOf(fonts);
  return font.horizontalAdvance(font.face.glyphFor(Character.Space)) * (size / font.yScale);
}

function findHardBreaks(traits: readonly number[]): number[] {
  const indices: number[] = [];
  for (let index = 0; index < traits.length; index++) if (traits[index] & Trait.HardBreak) indices.push(index);
  return indices;
}

/** A text that has been split into items and shaped as if it were never wrapped. Nothing in it depends on the width. */
export class ShapedText {
  /** A set of `Trait` for each index. */
  readonly traits: number[];
  readonly graphemes: Graphemes;
  readonly itemization: Itemization;
  readonly styles: Styles;
  readonly breaks: Breaks;
  readonly shaper: ItemShaper;
  readonly items: readonly Item[];
  /** For each item of text, its glyphs. */
  readonly slices: (ShapedSlice | undefined)[] = [];
  /**
   * For each index, how far the pen has come, in the units of each item's own font, and with spacing. So only a
   * difference within one item means anything. A cluster's first code unit has all of its width.
   */
  readonly pens: number[];
  readonly missing: readonly MissingCharacter[];
  /** That of the first font, which counts on every line. */
  readonly strut: Reach;
  private readonly hardBreaks: readonly number[] | undefined;
  private cutter: Cutter | undefined = undefined;

  constructor(
    shaper: Shaper,
    readonly text: string,
    readonly settings: Settings,
  ) {
    const { style } = settings;
    const scanned = scanText(text);
    this.traits = scanned.traits;
    this.graphemes = new Graphemes(text, scanned);
    this.hardBreaks = scanned.summary & Trait.HardBreak ? findHardBreaks(this.traits) : undefined;
    this.itemization = new Itemization(text, scanned, this.graphemes, settings.direction);
    this.styles = new Styles(style, settings.spans, this.traits);
    this.breaks = new Breaks(text, scanned, this.graphemes, this.styles, settings);
    this.strut = reachOf(style.fonts[0], style.size, 0, settings);
    const list = new ItemList(shaper, text, this.graphemes, settings);
    list.addAll(this.itemization.items, this.styles.stretches);
    this.items = list.items;
    this.missing = list.missing;
    this.shaper = new ItemShaper(shaper, text, this.graphemes, settings);
    this.pens = new Array(text.length + 1);
    this.shapeItems();
  }

  /** The number of the item that holds `index`, or else of the next. */
  itemNumberAt(index: number): number {
    const { items } = this;
    if (items.length === 0 || index < items[0].end) return 0;
    return countWhile(items.length, (number) => items[number].end <= index);
  }

  /** Where the next hard break is, or else the end of the text. */
  paragraphEnd(index: number): number {
    const { hardBreaks, text } = this;
    return hardBreaks?.[countWhile(hardBreaks.length, (number) => hardBreaks[number] < index)] ?? text.length;
  }

  /** How to get the glyphs of part of an item; `undefined` if its own will do. */
  cut(item: Item, start: number, end: number, isClipped: boolean): Cut | undefined {
    const keepsEnd = (this.traits[end] & (isClipped ? Trait.ClusterStart | Trait.SafeToCut : Trait.SafeToCut)) !== 0;
    if (keepsEnd && this.traits[start] & Trait.SafeToCut) return undefined;
    this.cutter ??= new Cutter(this.shaper, this.text, this.traits);
    return this.cutter.cut(item, start, end, keepsEnd);
  }

  /** The width of a tab or a box that is `x` from the start of its line. */
  widthOfObject({ box, style }: Item, x: number): number {
    const { settings } = this;
    if (box) return lengthOfBox(box, settings);
    if (settings.host.tabIsSpace) return spaceWidthOf(style) + style.letterSpacing + style.wordSpacing;
    const spaceWidth = spaceWidthOf(settings.style);
    const interval = (spaceWidth + settings.style.letterSpacing + settings.style.wordSpacing) * settings.tabSize;
    if (interval <= 0) return 0;
    // As in browsers, a stop that is nearer than half a space is passed over.
    const distance = interval - (x < 0 ? (x % interval) + interval : x % interval);
    return distance < spaceWidth / 2 ? distance + interval : distance;
  }

  /**
   * How far some text moves a pen that is `x` from the start of its line, by the glyphs of the unbroken text. It may
   * stop counting once that is more than `enough`.
   */
  advanceOf(start: number, end: number, x: number, enough = Infinity): number {
    const { items, pens } = this;
    let advance = 0;
    for (let number = this.itemNumberAt(start); start < end && number < items.length; number++) {
      const item = items[number];
      if (item.start >= end || advance > enough) break;
      if (item.kind !== ItemKind.Text) advance += item.start < start ? 0 : this.widthOfObject(item, x + advance);
      else advance += (pens[Math.min(end, item.end)] - pens[Math.max(start, item.start)]) * item.scale;
    }
    return advance;
  }

  private shapeItems(): void {
    const { items, traits, pens, settings } = this;
    for (const item of items) {
      traits[item.start] |= Trait.SafeToCut;
      traits[item.end] |= Trait.SafeToCut;
      const slice = item.kind === ItemKind.Text ? this.shaper.shape(item, item.start, item.end) : undefined;
      this.slices.push(slice);
      pens[item.start] ??= 0;
      if (slice) this.noteClusters(item, slice);
    }
    if (!this.slices[0]) checkShaping(this.shaper.shaper, settings.style.fonts[0], settings.style);
  }

  private noteClusters(item: Item, { run }: ShapedSlice): void {
    const { text, traits, pens } = this;
    const hasSpacing = isSpaced(item);
    const isUpright = item.orientation === "upright";
    const step = run.direction === "rtl" ? -1 : 1;
    let index = item.start;
    let pen = pens[index];
    for (let left = run.length, place = step < 0 ? left - 1 : 0, last = -1; left > 0; left--, place += step) {
      const cluster = run.cluster(place);
      if (cluster !== last) {
        while (index < cluster) pens[++index] = pen;
        traits[cluster] |=
          run.flags(place) & GlyphFlag.UnsafeToBreak ? Trait.ClusterStart : Trait.ClusterStart | Trait.SafeToCut;
        if (hasSpacing) pen += spacingAt(item, text, cluster);
        last = cluster;
      }
      pen += isUpright ? -run.yAdvance(place) : run.xAdvance(place);
    }
    while (index < item.end) pens[++index] = pen;
  }
}
