export { GlyphCache } from "./glyph-cache.ts";
export type { Drawable, LaidOutText } from "./layouts.ts";
export { type StackOptions, stackLines } from "./lines.ts";
export type { PlacedRun, Rectangle, RenderOptions } from "./options.ts";
export { encodePng } from "./pixels/encode-png.ts";
export type { Picture } from "./pixels/picture.ts";
export { type MaskOptions, renderMask, renderRgba } from "./pixels/render-pixels.ts";
export { renderSvg, type SvgOptions } from "./svg/render-svg.ts";
