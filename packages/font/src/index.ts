export type { GlyphExtents } from "@x/buffer";
export type { Variations } from "./coordinates.ts";
export type { FontData } from "./data.ts";
export { Face, type FontProblem } from "./face.ts";
export { Font, type LoadOptions, loadFont } from "./font.ts";
export { type FontMetrics, fontMetrics } from "./font-metrics.ts";
export type { FontSettings } from "./settings.ts";
export { faceCount } from "./sfnt.ts";
