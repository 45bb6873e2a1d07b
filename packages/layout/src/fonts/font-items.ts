import type { Font } from "@x/core";
import { Character, isHardBreak, isInvisible } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";
import type { TextItem } from "../text/itemize.ts";
import type { MissingCharacter } from "../types.ts";
import { type CanDraw, drawingTest } from "./drawable.ts";
import { type FallbackAids, FontChooser, plainCharacters } from "./fallback.ts";

/** An item in one font. A tab or a box is an item of its own, and a hard break is in none. */
export interface FontItem extends TextItem {
  readonly font: Font;
}

export interface SplitterOptions extends FallbackAids {
  readonly boxes?: ReadonlyMap<number, unknown> | undefined;
}

/** Splits a text's items where the font changes. */
export class FontSplitter {
  readonly items: FontItem[] = [];
  readonly missing: MissingCharacter[] = [];
  private chooser: FontChooser | undefined = undefined;
  private canDraw: CanDraw | undefined;
  /** The code units of the first font that the output was seen to draw. */
  private drawable: Set<number> | undefined = undefined;

  constructor(
    private readonly text: string,
    private readonly graphemes: Graphemes,
    private fonts: readonly Font[],
    private readonly options: SplitterOptions = {},
  ) {
    this.canDraw = drawingTest(fonts, options.canDraw);
  }

  /** For the items that follow. */
  useFonts(fonts: readonly Font[]): void {
    if (fonts === this.fonts) return;
    this.fonts = fonts;
    this.canDraw = drawingTest(fonts, this.options.canDraw);
    this.chooser = undefined;
    this.drawable = undefined;
  }

  split(item: TextItem, from = item.start, to = item.end): void {
    let start = from;
    let font: Font | undefined;
    for (let index = from, next = from; index < to; index = next) {
      const unit = this.text.charCodeAt(index);
      let chosen: Font | undefined = this.fonts[0];
      next = this.plainEnd(index, to);
      if (next === index) {
        next = this.graphemes.next(index);
        if (unit === Character.Tab || isHardBreak(unit) || this.options.boxes?.has(index)) {
          this.add(item, start, index, font);
          if (!isHardBreak(unit)) this.add(item, index, next, spaceFontOf(this.fonts));
          start = next;
          font = undefined;
          continue;
        }
        chosen = this.choose(index, next) ?? font;
      }
      if (this.isMongolianGap(item, unit, font)) {
        next = this.graphemes.next(index);
      } else if (chosen !== font) {
        if (font) this.add(item, start, index, font);
        if (font) start = index;
        font = chosen;
      }
    }
    this.add(item, start, to, font);
  }

  /** Where the graphemes end that plainly go to the first font. */
  private plainEnd(start: number, limit: number): number {
    const { text, fonts } = this;
    const plain = plainCharacters(fonts[0].face);
    const isChecked = this.canDraw !== undefined;
    let index = start;
    for (; index < limit; index++) {
      const unit = text.charCodeAt(index);
      // An invisible character, such as the non-joiner of Persian, matters only where there is a choice.
      if (plain.get(unit) === 0 ? fonts.length > 1 || !isInvisible(unit) : isChecked && !this.isDrawable(index)) break;
    }
    return this.graphemes.startOf(index);
  }

  private isDrawable(index: number): boolean {
    const unit = this.text.charCodeAt(index);
    const [font] = this.fonts;
    this.drawable ??= new Set();
    if (this.drawable.has(unit)) return true;
    if (!this.canDraw?.(font, font.face.glyphFor(unit))) return false;
    this.drawable.add(unit);
    return true;
  }

  /** In Mongolian this space is part of the word, and the font picks the suffix's forms by it. */
  private isMongolianGap({ script }: TextItem, unit: number, font: Font | undefined): boolean {
    return unit === Character.NarrowNoBreakSpace && script === "Mong" && Boolean(font?.face.glyphFor(unit));
  }

  private choose(start: number, end: number): Font | undefined {
    this.chooser ??= new FontChooser(this.fonts, { shaper: this.options.shaper, canDraw: this.canDraw });
    const { font, missing } = this.chooser.choose(this.text.slice(start, end));
    for (const { index, codePoint } of missing) this.missing.push({ index: start + index, codePoint });
    return font;
  }

  private add({ level, direction, script }: TextItem, start: number, end: number, font = this.fonts[0]): void {
    if (end > start) this.items.push({ start, end, level, direction, script, font });
  }
}

/** The font whose space is drawn for a tab, and measures the tab stops. */
export function spaceFontOf(fonts: readonly Font[]): Font {
  return fonts.find(({ face }) => face.glyphFor(Character.Space) !== 0) ?? fonts[0];
}
