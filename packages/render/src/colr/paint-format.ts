/** Where a format has a variable form, that is the odd number after it. */
export enum PaintFormat {
  ColrLayers = 1,
  Solid = 2,
  LinearGradient = 4,
  RadialGradient = 6,
  SweepGradient = 8,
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
