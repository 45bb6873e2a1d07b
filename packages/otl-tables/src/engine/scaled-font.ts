import { follow16, int16, uint16 } from "@x/buffer/internal";
import { type Font, itemDelta } from "@x/font/internal";
import type { GlyphDefinitions } from "./glyph-definitions.ts";
import type { LayoutTables } from "./layout-tables.ts";
import { Budget, Memo } from "./memo.ts";

const VARIATION_INDEX_FORMAT = 0x8000;
const DELTA_BUDGET = 1 << 17;

/** One instance of a font, as the layout tables see it: their values scaled, hinted and varied. */
export class ScaledFont {
  /** Whether font units are output units. */
  readonly isUnscaled: boolean;
  /** Whether device and variation index tables can have any effect. */
  readonly hasDeltas: boolean;
  /** Which feature variations apply: results of `featureSubstitution`. */
  readonly substitutionVariation: number;
  readonly positioningVariation: number;
  /** How much text has gone through the lookups with this font. */
  charactersShaped = 0;
  /** GPOS. */
  private readonly bytes: Uint8Array;
  readonly definitions: GlyphDefinitions;
  /** By a GPOS device table's address, doubled, plus 1 for the y axis. */
  private deltas: Memo | undefined = undefined;

  constructor(
    readonly font: Font,
    { substitutions, positionings, definitions }: LayoutTables,
  ) {
    this.bytes = positionings.bytes;
    this.definitions = definitions;
    this.isUnscaled = font.xScale === font.unitsPerEm && font.yScale === font.unitsPerEm;
    this.hasDeltas = font.coordinates.length > 0 || font.xPpem > 0 || font.yPpem > 0;
    this.substitutionVariation = substitutions.featureSubstitution(font.coordinates);
    this.positioningVariation = positionings.featureSubstitution(font.coordinates);
  }

  /** Font units to output units, on axis 0 (x) or 1 (y). */
  scale(value: number, axis: number): number {
    if (this.isUnscaled) return value;
    return axis === 0 ? this.font.scaleX(value) : this.font.scaleY(value);
  }

  /** The adjustment by the device or variation index table at `device` in GPOS; 0 for a null offset. */
  delta(device: number, axis: number): number {
    if (device === 0) return 0;
    this.deltas ??= new Memo(1, new Budget(DELTA_BUDGET));
    const { deltas } = this;
    const found = deltas.find(device * 2 + axis) || deltas.add(device * 2 + axis, this.readDelta(device, axis));
    return deltas.entries[found];
  }

  /** One coordinate of a GPOS anchor, not rounded. A null anchor is at the origin. */
  anchor(anchor: number, axis: number): number {
    if (anchor === 0) return 0;
    const { bytes } = this;
    const format = uint16(bytes, anchor);
    if (format < 1 || format > 3) return 0;
    const units = int16(bytes, anchor + 2 + axis * 2);
    const value = this.isUnscaled ? units : this.scaleExactly(units, axis);
    if (format !== 3 || !this.hasDeltas) return value;
    return Math.fround(value + this.delta(follow16(bytes, anchor, anchor + 6 + axis * 2), axis));
  }

  /** In single precision, as HarfBuzz computes it: at a scale of 130, an anchor at 450 of 1000 units is at 58. */
  private scaleExactly(value: number, axis: number): number {
    const { xScale, yScale, unitsPerEm } = this.font;
    return Math.fround(Math.fround(value) * Math.fround((axis === 0 ? xScale : yScale) / unitsPerEm));
  }

  private readDelta(device: number, axis: number): number {
    const { font, bytes, definitions } = this;
    const first = uint16(bytes, device);
    const second = uint16(bytes, device + 2);
    const format = uint16(bytes, device + 4);
    if (format === VARIATION_INDEX_FORMAT) {
      if (definitions.variationStore === 0 || font.coordinates.length === 0) return 0;
      const delta = itemDelta(definitions.bytes, definitions.variationStore, first, second, font.coordinates);
      return Math.round(this.scaleExactly(delta, axis));
    }
    const ppem = axis === 0 ? font.xPpem : font.yPpem;
    if (format < 1 || format > 3 || ppem === 0 || ppem < first || ppem > second) return 0;
    // Signed values of 2, 4 or 8 bits, packed from the top of each word.
    const bits = 1 << format;
    const start = (ppem - first) * bits;
    const pixels = (uint16(bytes, device + 6 + (start >> 4) * 2) << (16 + (start & 15))) >> (32 - bits);
    return Math.trunc((pixels * (axis === 0 ? font.xScale : font.yScale)) / ppem);
  }
}
