import type { Font, ShapedGlyph, Shaper } from "@x/core";
import { type FontItem, FontSplitter } from "../fonts/font-items.ts";
import type { Settings } from "../settings.ts";
import { type BidiLevels, resolveLevels } from "../text/bidi/levels.ts";
import { Character } from "../text/characters.ts";
import { Graphemes } from "../text/graphemes.ts";
import { itemize } from "../text/itemize.ts";
import type { MissingCharacter } from "../types.ts";
import { cutGlyphs, ShapedSlice } from "./shaped-slice.ts";

/** The characters that a layout adds to its text. The tatweel is shaped between two others, as it will be joined. */
const INSERTIONS = "\n-\u2010\n\u0640\u0640\u0640";
export enum Insertion {
  HyphenMinus = 1,
  Hyphen = 2,
  Tatweel = 5,
}

/** A text that has been split into items and shaped as if it were never wrapped. */
export class ShapedText {
  readonly graphemes: Graphemes;
  readonly bidi: BidiLevels;
  readonly items: readonly FontItem[];
  readonly missing: readonly MissingCharacter[];
  private readonly slices: readonly ShapedSlice[];
  /** Each cluster's width, at the index where it starts. */
  private readonly advances: Float64Array;
  private readonly spaceWidth: number;
  /** Past the end of the text, insertions are out of reach of the features' ranges. */
  private readonly textWithInsertions: string;
  private readonly insertions = new Map<string, ShapedGlyph[]>();

  constructor(
    private readonly shaper: Shaper,
    readonly fonts: readonly Font[],
    readonly text: string,
    readonly settings: Settings,
  ) {
    this.graphemes = new Graphemes(text);
    this.bidi = resolveLevels(text, settings.direction);
    const splitter = new FontSplitter(text, this.graphemes, fonts);
    for (const item of itemize(text, this.graphemes, this.bidi)) splitter.split(item);
    const { items, missing, spaceFont } = splitter;
    this.items = items;
    this.missing = missing;
    this.spaceWidth = spaceFont.horizontalAdvance(spaceFont.face.glyphFor(Character.Space)) * this.scaleOf(spaceFont);
    this.textWithInsertions = text + INSERTIONS;
    this.advances = new Float64Array(text.length);
    this.slices = items.map((item) => this.shapeItem(item));
    // The shaper is to refuse a bad option even if there is nothing to shape.
    if (items.length === 0) shaper.shape(fonts[0], "", { language: settings.language, features: settings.features });
  }

  /** The length of one unit of a font's positions. `size` is the em's height, so a wider `scale` widens the text. */
  scaleOf(font: Font): number {
    return this.settings.size / font.yScale;
  }

  /** How far the code unit at `index` moves a pen that is `x` from the start of its line. */
  advanceAt(index: number, x: number): number {
    if (this.text.charCodeAt(index) !== Character.Tab) return this.advances[index];
    const interval = this.spaceWidth * this.settings.tabSize;
    if (interval <= 0) return 0;
    // As in browsers, a stop that is nearer than half a space is passed over.
    const distance = interval - (x % interval);
    return distance < this.spaceWidth / 2 ? distance + interval : distance;
  }

  /** The glyphs of the part of an item that is on one line. */
  glyphsOf(itemNumber: number, start: number, end: number): ShapedGlyph[] {
    const item = this.items[itemNumber];
    return cutGlyphs(this.slices[itemNumber], start, end, (from, to) => this.shape(item, this.text, from, to));
  }

  /** The glyphs of a character that is added to an item. They are shared, and their clusters mean nothing. */
  insertion(item: FontItem, insertion: Insertion): readonly ShapedGlyph[] {
    const key = `${this.fonts.indexOf(item.font)} ${item.script} ${item.direction} ${insertion}`;
    const start = this.text.length + insertion;
    const glyphs =
      this.insertions.get(key) ?? this.shape(item, this.textWithInsertions, start, start + 1).glyphs(start, start + 1);
    this.insertions.set(key, glyphs);
    return glyphs;
  }

  private shapeItem(item: FontItem): ShapedSlice {
    const slice = this.shape(item, this.text, item.start, item.end);
    const { run } = slice;
    const scale = this.scaleOf(item.font);
    for (let glyph = 0; glyph < run.length; glyph++) this.advances[run.cluster(glyph)] += run.xAdvance(glyph) * scale;
    return slice;
  }

  /** The whole text is the context, so letters keep their joined forms at a change of font or a break in a word. */
  private shape({ font, direction, script }: FontItem, text: string, start: number, end: number): ShapedSlice {
    const { language, features, align, tatweel } = this.settings;
    const options = { start, end, direction, script, language, features, tatweelFlags: tatweel && align === "justify" };
    return new ShapedSlice(this.shaper.shape(font, text, options), start, end);
  }
}
