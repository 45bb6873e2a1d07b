// Where a glyph of `COLR` has ink. No colour is read: a fill covers all that the outlines around it leave open.
import { fittingCount, follow32, int16, int32, searchRecords, uint8, uint16, uint24, uint32 } from "@x/buffer";
import { lastAtMost } from "../file/search.ts";
import type { Instance } from "../instance.ts";
import { checkLimit, Limit } from "../limits.ts";
import { type Box, boxOf, EVERYWHERE, intersection, type Move, movedBox, NOWHERE, union } from "../metrics/box.ts";
import { statedBox } from "../metrics/stated-box.ts";
import { outlineBudget, type Spend } from "../outlines/outline.ts";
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

/** The state of measuring one glyph. */
interface Ruler {
  font: Instance;
  colr: Uint8Array;
  spend: Spend;
  outlineBoxes: Map<number, Box>;
  /** The paints that are being measured. */
  ancestors: number[];
}

export function makeRuler(font: Instance, colr: Uint8Array): Ruler {
  return { font, colr, spend: outlineBudget(), outlineBoxes: new Map(), ancestors: [] };
}

export function clipBox(ruler: Ruler, glyph: number): Box | undefined {
  const { colr } = ruler;
  const list = partAt(colr, Header.ClipList);
  const record = list && lastAtMost(colr, list + 5, uint32(colr, list + 1), 7, uint16, glyph);
  if (!record || glyph > uint16(colr, record + 2)) return undefined;
  const box = list + uint24(colr, record + 4);
  return readFields(ruler, box + 1, 4, uint8(colr, box) === 2).map(Math.round) as Box;
}

/** Around what the glyph paints, after `move`; `undefined` if it is no colour glyph. */
export function paintedBox(ruler: Ruler, glyph: number, move: Move): Box | undefined {
  const { colr } = ruler;
  const list = partAt(colr, Header.BaseGlyphList);
  const root = list && findBaseGlyph(colr, list + 4, uint32(colr, list), glyph);
  if (root) {
    const clip = clipBox(ruler, glyph);
    const painted = paintBox(ruler, follow32(colr, list, root + 2), move);
    return clip ? intersection(movedBox(clip, move), painted) : painted;
  }
  const record = findBaseGlyph(colr, uint32(colr, Header.BaseGlyphs), uint16(colr, Header.BaseGlyphCount), glyph);
  if (!record) return undefined;
  const first = uint32(colr, Header.Layers) + 4 * uint16(colr, record + 2);
  return layersBox(colr, first, uint16(colr, record + 4), (layer) => outlineBox(ruler, uint16(colr, layer), move));
}

function paintBox(ruler: Ruler, paint: number, move: Move): Box {
  if (!paint || ruler.ancestors.includes(paint)) return NOWHERE;
  checkLimit(ruler.ancestors.push(paint), Limit.PaintDepth, "nested paints");
  ruler.spend(PAINT_STEPS + ruler.ancestors.length / 8);
  const box = measurePaint(ruler, paint, move);
  ruler.ancestors.pop();
  return box;
}

function measurePaint(ruler: Ruler, paint: number, move: Move): Box {
  const { colr } = ruler;
  const format = uint8(colr, paint);
  const child = (field: number, childMove = move): Box =>
    paintBox(ruler, paint + uint24(colr, paint + field), childMove);
  if (format === Paint.Layers) {
    const list = partAt(colr, Header.LayerList);
    const first = list + 4 + 4 * uint32(colr, paint + 2);
    const count = list && uint8(colr, paint + 1);
    return layersBox(colr, first, count, (layer) => paintBox(ruler, follow32(colr, list, layer), move));
  }
  if (!format || format > Paint.Composite) return NOWHERE;
  if (format < Paint.Glyph) return EVERYWHERE;
  if (format === Paint.Glyph) return intersection(outlineBox(ruler, uint16(colr, paint + 4), move), child(1));
  if (format === Paint.ColrGlyph) return paintedBox(ruler, uint16(colr, paint + 1), move) ?? NOWHERE;
  if (format === Paint.Composite) return compositeBox(uint8(colr, paint + 4), child(1), child(5));
  const [xx, yx, xy, yy, dx, dy] = transformOf(ruler, paint, format);
  return child(1, (x, y) => move(xx * x + xy * y + dx, yx * x + yy * y + dy));
}

function transformOf(ruler: Ruler, paint: number, format: number): number[] {
  const isVariable = (format & 1) > 0;
  if (format < Paint.Translate) {
    return readFields(ruler, paint + uint24(ruler.colr, paint + 4), 6, isVariable, 4).map((value) => value / 0x10000);
  }
  if (format < Paint.Scale) return [1, 0, 0, 1, ...readFields(ruler, paint + 4, 2, isVariable)];
  const kind = format & ~3;
  const count = kind === Paint.Scale || kind === Paint.Skew ? 2 : 1;
  const fields = readFields(ruler, paint + 4, count + (format & 2), isVariable);
  const [x = 0, y = 0] = fields.splice(count);
  const [first, second = first] = fields.map((value) => (value / 0x4000) * (kind < Paint.Rotate ? 1 : Math.PI));
  let [xx, yx, xy, yy] = [first, 0, 0, second];
  if (kind === Paint.Rotate) [xx, yx, xy, yy] = [Math.cos(first), Math.sin(first), -Math.sin(first), Math.cos(first)];
  if (kind === Paint.Skew) [xx, yx, xy, yy] = [1, Math.tan(second), -Math.tan(first), 1];
  return [xx, yx, xy, yy, x - xx * x - xy * y, y - yx * x - yy * y];
}

function layersBox(colr: Uint8Array, first: number, count: number, measure: (layer: number) => Box): Box {
  let box = NOWHERE;
  for (let left = fittingCount(colr, first, count, 4); left--; ) box = union(box, measure(first + 4 * left));
  return box;
}

function outlineBox(ruler: Ruler, glyph: number, move: Move): Box {
  ruler.spend(PAINT_STEPS);
  const box =
    ruler.outlineBoxes.get(glyph) ??
    statedBox(ruler.font, glyph) ??
    boxOf(storedPoints(ruler.font, glyph, ruler.spend) ?? []);
  ruler.outlineBoxes.set(glyph, box);
  return movedBox(box, move);
}

/** Reads consecutive fields. If they vary, the index of their first delta follows them. */
function readFields(ruler: Ruler, start: number, count: number, isVariable: boolean, size = 2): number[] {
  const { colr, font } = ruler;
  const firstDelta = isVariable ? uint32(colr, start + size * count) : NO_VARIATION;
  return Array.from({ length: count }, (_, index) => {
    const stored = (size === 2 ? int16 : int32)(colr, start + size * index);
    if (firstDelta === NO_VARIATION) return stored;
    const item = firstDelta + index;
    return stored + mappedDelta(colr, Header.VariationStore, Header.VariationIndexMap, item, font.coordinates);
  });
}

/** 0 if there is no such part. */
function partAt(colr: Uint8Array, field: Header): number {
  return uint16(colr, 0) && follow32(colr, 0, field);
}

/** Both lists of base glyphs have records of 6 bytes. */
function findBaseGlyph(colr: Uint8Array, records: number, count: number, glyph: number): number {
  const index = searchRecords(colr, records, fittingCount(colr, records, count, 6), 6, glyph);
  return index < 0 ? 0 : records + 6 * index;
}
