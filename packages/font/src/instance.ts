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

/** A face at one variation and size. */
export interface ScaledInstance extends Instance, Pick<ShapingFont, "xScale" | "yScale" | "scaleY" | "glyphExtents"> {
  readonly unitsPerEm: number;
  scaleFractionY(value: number): number;
}
