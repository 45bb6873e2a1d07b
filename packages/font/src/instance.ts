// What the readers of outlines and metrics need of a font. `Face` and `Font` are built on those readers.
import type { ShapingFont } from "@x/buffer";
import type { FaceTables } from "./file/face-tables.ts";
import type { GlyphMetrics } from "./metrics/glyph-metrics.ts";

export interface MeasuredFace extends FaceTables {
  readonly horizontal: GlyphMetrics;
  readonly vertical: GlyphMetrics;
}

/** A face at one variation. */
export interface Instance {
  readonly face: MeasuredFace;
  readonly coordinates: Int32Array;
}

/** A face at one variation, in one synthetic style. */
export interface StyledInstance extends Instance {
  readonly xEmbolden: number;
  readonly yEmbolden: number;
  readonly emboldenInPlace: boolean;
  readonly slant: number;
  readonly isSynthetic: boolean;
}

/** A face at one variation, style and size. */
export interface ScaledInstance
  extends StyledInstance,
    Pick<ShapingFont, "xScale" | "yScale" | "scaleX" | "scaleY" | "glyphExtents"> {
  readonly unitsPerEm: number;
  readonly xPpem: number;
  readonly yPpem: number;
  scaleFractionX(value: number): number;
  scaleFractionY(value: number): number;
}
