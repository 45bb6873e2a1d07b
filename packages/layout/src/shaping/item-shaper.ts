// Every call that a layout makes to the shaper for its items.
import type { ClusterLevel, GlyphRun, ShapeOptions, Shaper } from "@x/core";
import type { Settings } from "../settings.ts";
import { withoutLigatures, withoutRanges } from "../style/features.ts";
import { isCursive } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";
import { lettersJoin } from "../text/joining.ts";
import type { Item } from "./items.ts";
import { LineGlyphs } from "./line-glyphs.ts";
import { copyGlyphs, type SetGlyph, ShapedSlice } from "./shaped-slice.ts";

/** The same glyphs at each cluster level that was asked for; `null` where the level changes the glyphs. */
type Variants = (GlyphRun | null | undefined)[];

function hasSameGlyphs(a: GlyphRun, b: GlyphRun): boolean {
  if (a.length !== b.length) return false;
  for (let place = 0; place < a.length; place++) if (a.glyph(place) !== b.glyph(place)) return false;
  return true;
}

function featuresOf({ style }: Item): ShapeOptions["features"] {
  return style.letterSpacing === 0 ? style.features : withoutLigatures(style.features);
}

export class ItemShaper {
  private variants: WeakMap<ShapedSlice, Variants> | undefined = undefined;
  private insertions: WeakMap<Item, Map<string, readonly SetGlyph[]>> | undefined = undefined;

  constructor(
    readonly shaper: Shaper,
    private readonly text: string,
    private readonly graphemes: Graphemes,
    private readonly settings: Settings,
  ) {}

  /** The whole text is the context, so letters keep their joined forms at a change of font or a break in a word. */
  shape(item: Item, start: number, end: number, lookupChanges?: ShapeOptions["lookupChanges"]): ShapedSlice {
    const joined = isCursive(item.script) && !lookupChanges && this.shapeWithNeighbours(item, start, end);
    if (joined) return joined;
    const options = this.options(item, start, end);
    if (lookupChanges) options.lookupChanges = lookupChanges;
    return new ShapedSlice(this.shaper.shape(item.font, this.text, options), start, end, lookupChanges);
  }

  /** Shapes other text as an item would be. */
  shapeOther(item: Item, text: string, start = 0, end = text.length): SetGlyph[] {
    const options = { ...this.options(item, start, end), features: withoutRanges(featuresOf(item)) };
    return copyGlyphs([new ShapedSlice(this.shaper.shape(item.font, text, options), start, end).range(start, end)]);
  }

  /** The glyphs of a character that is added to an item, shaped between two of `neighbour`. They are shared. */
  insertion(item: Item, character: string, neighbour = ""): readonly SetGlyph[] {
    this.insertions ??= new WeakMap();
    const known = this.insertions.get(item) ?? new Map<string, readonly SetGlyph[]>();
    const text = neighbour + character + neighbour;
    const glyphs = known.get(text) ?? this.shapeOther(item, text, neighbour.length, text.length - neighbour.length);
    this.insertions.set(item, known.set(text, glyphs));
    return glyphs;
  }

  /** A glyph's cluster at another level. At level 2 that is the character that it came from. */
  clusterOf(item: Item, { slice, place, cluster }: SetGlyph, clusterLevel: ClusterLevel): number {
    if (!slice || clusterLevel === 0) return cluster;
    this.variants ??= new WeakMap();
    const variants = this.variants.get(slice) ?? [];
    if (variants[clusterLevel] === undefined) {
      const options = {
        ...this.options(item, slice.start, slice.end),
        clusterLevel,
        lookupChanges: slice.lookupChanges,
      };
      const run = this.shaper.shape(item.font, this.text, options);
      variants[clusterLevel] = hasSameGlyphs(run, slice.run) ? run : null;
      this.variants.set(slice, variants);
    }
    return variants[clusterLevel]?.cluster(place) ?? cluster;
  }

  /** `morx` sees no context, so a letter that joins the slice is shaped with it, and its glyphs are left out. */
  private shapeWithNeighbours(item: Item, start: number, end: number): ShapedSlice | undefined {
    const { text, graphemes } = this;
    if (!item.font.face.table("morx")) return undefined;
    const from = lettersJoin(text, start) ? graphemes.startOf(start - 1) : start;
    const to = lettersJoin(text, end) ? graphemes.next(end) : end;
    if (from === start && to === end) return undefined;
    const run = this.shaper.shape(item.font, text, this.options(item, from, to));
    const wider = new ShapedSlice(run, from, to);
    // A ligature across an edge has no part that could be left out.
    if (!wider.startsCluster(start) || !wider.startsCluster(end)) return undefined;
    const { first, count } = wider.range(start, end);
    return new ShapedSlice(new LineGlyphs(run.direction, run.script, count, run, first, ~0), start, end);
  }

  private options(item: Item, start: number, end: number): ShapeOptions {
    const { script, style } = item;
    const { tatweel, dottedCircle } = this.settings;
    const direction = item.orientation === "upright" ? "ttb" : item.direction;
    // A prepared text may be justified later.
    const tatweelFlags = tatweel && isCursive(script);
    return {
      start,
      end,
      direction,
      script,
      language: style.language,
      features: featuresOf(item),
      dottedCircle,
      tatweelFlags,
    };
  }
}
