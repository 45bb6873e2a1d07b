/** A glyph's ink box. `height` is negative for a glyph with ink, since it runs down from `yBearing`. */
export interface GlyphExtents {
  xBearing: number;
  yBearing: number;
  width: number;
  height: number;
}

/** What a module may ask of a font file: all that does not depend on size or variation. */
export interface ShapingFace {
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  /** A view of the table, never to be written to; `undefined` if the font lacks it. */
  table(tag: string): Uint8Array | undefined;
  /** The character's glyph; 0 if the font lacks it. */
  glyphFor(codePoint: number): number;
  /** Lists a damaged table, or part of one, in `font.problems`. A repeated report is listed once. */
  reportProblem(table: string, reason: string): void;
}

/** What a module may ask of a font at one size and variation. Lengths are scaled integers. */
export interface ShapingFont {
  readonly face: ShapingFace;
  /** The size of the em in output units. */
  readonly xScale: number;
  readonly yScale: number;
  /** In points; 0 if not given. */
  readonly pointSize: number;
  /** Normalized variation coordinates in 2.14 fixed point; empty at the default instance. */
  readonly coordinates: Int32Array;
  /** Font units to output units, rounded. */
  scaleX(value: number): number;
  scaleY(value: number): number;
  horizontalAdvance(glyph: number): number;
  /** Negative, as y grows upwards. */
  verticalAdvance(glyph: number): number;
  /** Fills `extents`, and tells whether the font has any for this glyph. */
  glyphExtents(glyph: number, extents: GlyphExtents): boolean;
}
