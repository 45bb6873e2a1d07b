// Where a glyph of `COLR` has ink. No colour is read: a fill covers all that the outlines around it leave open.
import { fittingCount, follow32, int16, int32, searchRecords, uint8, uint16, uint24, uint32 } from "@x/buffer";
import { lastAtMost } from "../file/search.ts";
import type { Instance } from "../instance.ts";
import { checkLimit, Limit } from "../limits.ts";
import { type Box, boxOf, EVERYWHERE, intersection, type Move, movedBox, NOWHERE, union } from "../metrics/box.ts";
import { statedBox } from "../metrics/stated-box.ts";
import { outlineBudget } from "../outlines/outline.ts";
import { storedPoints } from "../outlines/synthetic.ts";
import { mappedDelta } from "../variations/variation-store.ts";

enum Header {
  BaseGlyphCount = 2,
  BaseGlyphs = 4,
  Layers = 8,
  BaseGlyphList = 14,
  LayerList = 18,
  ClipList = 22,
  VariationIndexMap = 26,
  VariationStore = 30,
}

/** The odd number after a transform is its variable form. From `Scale` on, the next two are the forms with a centre. */
enum Paint {
  Layers = 1,
  Glyph = 10,
  ColrGlyph = 11,
  Transform = 12,
  Translate = 14,
  Scale = 16,
  ScaleUniform = 20,
  Rotate = 24,
  Skew = 28,
  Composite = 32,
}

enum Mode {
  Clear,
  Source,
  Destination,
  SourceIn = 5,
  DestinationIn,
  SourceOut,
  DestinationOut,
}

const NO_VARIATION = 0xffffffff;
/** Reading a paint costs about as much as reading this many points. */
const PAINT_STEPS = 4;

function compositeBox(mode: Mode, source: Box, backdrop: Box): Box {
  if (mode === Mode.Source || mode === Mode.SourceOut) return source;
  if (mode === Mode.Destination || mode === Mode.DestinationOut) return backdrop;
  if (mode === Mode.SourceIn || mode === Mode.DestinationIn) return intersection(source, backdrop);
  return mode === Mode.Clear ? NOWHERE : union(source, backdrop);
}

/** Measures one glyph. An address of 0 means that there is no such part. */
export class ColrRuler {
  private readonly spend = outlineBudget();
  private readonly outlineBoxes = new Map<number, Box>();
  private readonly ancestors: number[] = [];

  constructor(
    private readonly font: Instance,
    private readonly colr: Uint8Array,
  ) {}

  clipBox(glyph: number): Box | undefined {
    const { colr } = this;
    const list = this.part(Header.ClipList);
    const record = list && lastAtMost(colr, list + 5, uint32(colr, list + 1), 7, uint16, glyph);
    if (!record || glyph > uint16(colr, record + 2)) return undefined;
    const box = list + uint24(colr, record + 4);
    return this.fields(box + 1, 4, uint8(colr, box) === 2).map(Math.round) as Box;
  }

  /** Around what the glyph paints, after `move`; `undefined` if it is no colour glyph. */
  paintedBox(glyph: number, move: Move): Box | undefined {
    const { colr } = this;
    const list = this.part(Header.BaseGlyphList);
    const root = list && this.search(list + 4, uint32(colr, list), glyph);
    if (root) {
      const clip = this.clipBox(glyph);
      const painted = this.paintBox(follow32(colr, list, root + 2), move);
      return clip ? intersection(movedBox(clip, move), painted) : painted;
    }
    const record = this.search(uint32(colr, Header.BaseGlyphs), uint16(colr, Header.BaseGlyphCount), glyph);
    if (!record) return undefined;
    const first = uint32(colr, Header.Layers) + 4 * uint16(colr, record + 2);
    return this.layersBox(first, uint16(colr, record + 4), (layer) => this.outlineBox(uint16(colr, layer), move));
  }

  private paintBox(paint: number, move: Move): Box {
    if (!paint || this.ancestors.includes(paint)) return NOWHERE;
    checkLimit(this.ancestors.push(paint), Limit.PaintDepth, "nested paints");
    this.spend(PAINT_STEPS + this.ancestors.length / 8);
    const box = this.measurePaint(paint, move);
    this.ancestors.pop();
    return box;
  }

  private measurePaint(paint: number, move: Move): Box {
    const { colr } = this;
    const format = uint8(colr, paint);
    const child = (field: number, childMove = move): Box =>
      this.paintBox(paint + uint24(colr, paint + field), childMove);
    if (format === Paint.Layers) {
      const list = this.part(Header.LayerList);
      const first = list + 4 + 4 * uint32(colr, paint + 2);
      const count = list && uint8(colr, paint + 1);
      return this.layersBox(first, count, (layer) => this.paintBox(follow32(colr, list, layer), move));
    }
    if (!format || format > Paint.Composite) return NOWHERE;
    if (format < Paint.Glyph) return EVERYWHERE;
    if (format === Paint.Glyph) return intersection(this.outlineBox(uint16(colr, paint + 4), move), child(1));
    if (format === Paint.ColrGlyph) return this.paintedBox(uint16(colr, paint + 1), move) ?? NOWHERE;
    if (format === Paint.Composite) return compositeBox(uint8(colr, paint + 4), child(1), child(5));
    const [xx, yx, xy, yy, dx, dy] = this.matrix(paint, format);
    return child(1, (x, y) => move(xx * x + xy * y + dx, yx * x + yy * y + dy));
  }

  private matrix(paint: number, format: number): number[] {
    const isVariable = (format & 1) > 0;
    if (format < Paint.Translate) {
      return this.fields(paint + uint24(this.colr, paint + 4), 6, isVariable, 4).map((value) => value / 0x10000);
    }
    if (format < Paint.Scale) return [1, 0, 0, 1, ...this.fields(paint + 4, 2, isVariable)];
    const kind = format & ~3;
    const count = kind === Paint.Scale || kind === Paint.Skew ? 2 : 1;
    const fields = this.fields(paint + 4, count + (format & 2), isVariable);
    const [x = 0, y = 0] = fields.splice(count);
    const [first, second = first] = fields.map((value) => (value / 0x4000) * (kind < Paint.Rotate ? 1 : Math.PI));
    let [xx, yx, xy, yy] = [first, 0, 0, second];
    if (kind === Paint.Rotate) [xx, yx, xy, yy] = [Math.cos(first), Math.sin(first), -Math.sin(first), Math.cos(first)];
    if (kind === Paint.Skew) [xx, yx, xy, yy] = [1, Math.tan(second), -Math.tan(first), 1];
    return [xx, yx, xy, yy, x - xx * x - xy * y, y - yx * x - yy * y];
  }

  private layersBox(first: number, count: number, measure: (layer: number) => Box): Box {
    let box = NOWHERE;
    for (let left = fittingCount(this.colr, first, count, 4); left--; ) box = union(box, measure(first + 4 * left));
    return box;
  }

  private outlineBox(glyph: number, move: Move): Box {
    this.spend(PAINT_STEPS);
    const box =
      this.outlineBoxes.get(glyph) ??
      statedBox(this.font, glyph) ??
      boxOf(storedPoints(this.font, glyph, this.spend) ?? []);
    this.outlineBoxes.set(glyph, box);
    return movedBox(box, move);
  }

  /** Reads consecutive fields. If they vary, the index of their first delta follows them. */
  private fields(start: number, count: number, isVariable: boolean, size = 2): number[] {
    const { colr, font } = this;
    const firstDelta = isVariable ? uint32(colr, start + size * count) : NO_VARIATION;
    return Array.from({ length: count }, (_, index) => {
      const stored = (size === 2 ? int16 : int32)(colr, start + size * index);
      if (firstDelta === NO_VARIATION) return stored;
      const item = firstDelta + index;
      return stored + mappedDelta(colr, Header.VariationStore, Header.VariationIndexMap, item, font.coordinates);
    });
  }

  private part(field: Header): number {
    return uint16(this.colr, 0) && follow32(this.colr, 0, field);
  }

  /** Both lists of base glyphs have records of 6 bytes. */
  private search(records: number, count: number, glyph: number): number {
    const index = searchRecords(this.colr, records, fittingCount(this.colr, records, count, 6), 6, glyph);
    return index < 0 ? 0 : records + 6 * index;
  }
}
