export type { ClusterLevel, Direction, ShapingModule } from "@x/buffer/internal";
export { FontError, LimitError } from "@x/buffer/internal";
export type { Font } from "@x/font/internal";
export type { GlyphRun, ShapedGlyph } from "./glyph-run.ts";
export { loadFont } from "./load-font.ts";
export type { ShapeOptions } from "./options/shape-options.ts";
export { createShaper, type Shaper, type ShaperOptions } from "./shaper.ts";
export type { ShapingStep } from "./steps.ts";
