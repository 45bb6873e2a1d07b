import type { Font } from "@x/core";
import { Character, isHardBreak } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";
import type { TextItem } from "../text/itemize.ts";
import type { MissingCharacter } from "../types.ts";
import { FontChooser } from "./fallback.ts";

/** An item in one font. A tab is an item of its own, and a hard break is in none. */
export interface FontItem extends TextItem {
  readonly font: Font;
}

/** Splits a text's items where the font changes. */
export class FontSplitter {
  readonly items: FontItem[] = [];
  readonly missing: MissingCharacter[] = [];
  /** The font whose space is drawn for a tab, and measures the tab stops. */
  readonly spaceFont: Font;
  private readonly chooser: FontChooser;

  constructor(
    private readonly text: string,
    private readonly graphemes: Graphemes,
    private readonly fonts: readonly Font[],
  ) {
    this.chooser = new FontChooser(fonts);
    this.spaceFont = this.chooser.choose(" ").font ?? fonts[0];
  }

  split(item: TextItem): void {
    let start = item.start;
    let font: Font | undefined;
    for (let index = start, next = start; index < item.end; index = next) {
      next = this.graphemes.next(index);
      const unit = this.text.charCodeAt(index);
      if (unit === Character.Tab || isHardBreak(unit)) {
        this.add(item, start, index, font);
        if (unit === Character.Tab) this.add(item, index, next, this.spaceFont);
        start = next;
        font = undefined;
        continue;
      }
      const chosen = this.isMongolianGap(item, unit, font) ? font : (this.choose(index, next) ?? font);
      if (font && chosen !== font) {
        this.add(item, start, index, font);
        start = index;
      }
      font = chosen;
    }
    this.add(item, start, item.end, font);
  }

  /** In Mongolian this space is part of the word, and the font picks the suffix's forms by it. */
  private isMongolianGap({ script }: TextItem, unit: number, font: Font | undefined): boolean {
    return unit === Character.NarrowNoBreakSpace && script === "Mong" && Boolean(font?.face.glyphFor(unit));
  }

  private choose(start: number, end: number): Font | undefined {
    const { font, missing } = this.chooser.choose(this.text.slice(start, end));
    for (const { index, codePoint } of missing) this.missing.push({ index: start + index, codePoint });
    return font;
  }

  private add({ level, direction, script }: TextItem, start: number, end: number, font = this.fonts[0]): void {
    if (end > start) this.items.push({ start, end, level, direction, script, font });
  }
}
