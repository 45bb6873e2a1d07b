import { fittingCount, follow32, int16, int32, searchRecords, uint8, uint16, uint24, uint32 } from "@x/buffer";
import { itemDelta, mapDeltaSetIndex } from "@x/font/internal";
import { type Color, withOpacity } from "../color.ts";
import { type Box, box } from "../geometry.ts";
import type { Budget } from "../limits.ts";
import type { GlyphStyle } from "../paint.ts";
import { paletteColor } from "../palettes.ts";

/** The fields of the header. */
enum Header {
  BaseGlyphCount = 2,
  BaseGlyphs = 4,
  Layers = 8,
  LayerCount = 12,
  BaseGlyphList = 14,
  LayerList = 18,
  ClipList = 22,
  VariationIndexMap = 26,
  VariationStore = 30,
}

/** The types of the fields that can vary. */
export enum Field {
  Word,
  UnsignedWord,
  F2Dot14,
  Fixed,
}

const FOREGROUND = 0xffff;
const NO_VARIATION = 0xffffffff;

/** Finds and reads the parts of COLR, at one variation and palette. An address of 0 means that there is no such part. */
export class ColrTable {
  isDamaged = false;

  constructor(
    readonly bytes: Uint8Array,
    readonly style: GlyphStyle,
    readonly budget: Budget,
  ) {}

  reportDamage(reason: string): void {
    this.isDamaged = true;
    this.style.font.face.reportProblem("COLR", reason);
  }

  /** The glyphs and palette entries of a version 0 colour glyph. */
  layerRecords(glyph: number): [glyph: number, entry: number][] | undefined {
    const { bytes } = this;
    const record = this.search(uint32(bytes, Header.BaseGlyphs), uint16(bytes, Header.BaseGlyphCount), glyph);
    const count = record && uint16(bytes, record + 4);
    if (!count) return undefined;
    const layers = uint32(bytes, Header.Layers);
    const first = uint16(bytes, record + 2);
    if (first + count > fittingCount(bytes, layers, uint16(bytes, Header.LayerCount), 4)) {
      this.reportDamage("a glyph's layers lie outside the table");
      return [];
    }
    const addresses = Array.from({ length: count }, (_, index) => layers + 4 * (first + index));
    return addresses.map((layer) => [uint16(bytes, layer), uint16(bytes, layer + 2)]);
  }

  /** The root paint of a version 1 colour glyph; `undefined` if the glyph is not listed. */
  rootPaint(glyph: number): number | undefined {
    const list = this.part(Header.BaseGlyphList);
    const record = list && this.search(list + 4, uint32(this.bytes, list), glyph);
    return record ? follow32(this.bytes, list, record + 2) : undefined;
  }

  layerPaint(index: number): number {
    const list = this.part(Header.LayerList);
    return list && index < uint32(this.bytes, list) ? follow32(this.bytes, list, list + 4 + 4 * index) : 0;
  }

  follow24(base: number, field: number): number {
    const offset = uint24(this.bytes, field);
    return offset && base + offset < this.bytes.length ? base + offset : 0;
  }

  clipBox(glyph: number): Box | undefined {
    const { bytes } = this;
    const list = this.part(Header.ClipList);
    for (let low = 0, high = list && fittingCount(bytes, list + 5, uint32(bytes, list + 1), 7); low < high; ) {
      const middle = (low + high) >> 1;
      const record = list + 5 + 7 * middle;
      if (glyph < uint16(bytes, record)) high = middle;
      else if (glyph > uint16(bytes, record + 2)) low = middle + 1;
      else return this.readClipBox(this.follow24(list, record + 4));
    }
    return undefined;
  }

  /** Reads consecutive fields. If they vary, the index of their first delta follows them. */
  fields(start: number, types: readonly Field[], isVariable: boolean): number[] {
    const { bytes } = this;
    const size = types[0] === Field.Fixed ? 4 : 2;
    const end = start + size * types.length;
    if (end + (isVariable ? 4 : 0) > bytes.length) this.reportDamage("a paint is cut short");
    const firstDelta = isVariable ? uint32(bytes, end) : NO_VARIATION;
    return types.map((type, index) => this.field(start + size * index, type, firstDelta, index));
  }

  /** `index` is the field's place among those of its record that vary. */
  field(address: number, type: Field, firstDelta: number = NO_VARIATION, index = 0): number {
    const read = type === Field.Fixed ? int32 : type === Field.UnsignedWord ? uint16 : int16;
    const value = read(this.bytes, address) + (firstDelta === NO_VARIATION ? 0 : this.delta(firstDelta + index));
    return type === Field.Fixed ? value / 0x10000 : type === Field.F2Dot14 ? value / 0x4000 : value;
  }

  color(entry: number, opacity: number): Color {
    const { color } = this.style;
    const found = entry === FOREGROUND ? color : paletteColor(this.style, entry);
    if (!found) this.reportDamage("a colour is missing from CPAL");
    return withOpacity(found ?? color, Math.max(0, Math.min(1, opacity)));
  }

  private part(field: Header): number {
    return uint16(this.bytes, 0) ? follow32(this.bytes, 0, field) : 0;
  }

  /** Both lists of base glyphs have records of 6 bytes. */
  private search(records: number, count: number, glyph: number): number {
    const fitting = fittingCount(this.bytes, records, count, 6);
    if (fitting < count) this.reportDamage("its list of glyphs is cut short");
    const index = searchRecords(this.bytes, records, fitting, 6, glyph);
    return index < 0 ? 0 : records + 6 * index;
  }

  private readClipBox(address: number): Box | undefined {
    const format = address && uint8(this.bytes, address);
    if (format !== 1 && format !== 2) return undefined;
    const [xMin, yMin, xMax, yMax] = this.fields(address + 1, new Array(4).fill(Field.Word), format === 2);
    return box(Math.floor(xMin), Math.floor(yMin), Math.ceil(xMax), Math.ceil(yMax));
  }

  private delta(index: number): number {
    const { bytes } = this;
    const { coordinates } = this.style.font;
    const store = this.part(Header.VariationStore);
    if (!store || !coordinates.length) return 0;
    const item = mapDeltaSetIndex(bytes, this.part(Header.VariationIndexMap), index);
    if (item >>> 16 >= uint16(bytes, store + 6)) return 0;
    const regions = uint16(bytes, follow32(bytes, store, store + 8 + 4 * (item >>> 16)) + 4);
    this.budget.spend(regions * (4 + uint16(bytes, follow32(bytes, store, store + 2))));
    return itemDelta(bytes, store, item >>> 16, item & 0xffff, coordinates);
  }
}
