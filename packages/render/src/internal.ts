// Shared between the @x packages. Not API: it may change in any release.
// It leaves out the root's exports, so that @x/pdf loads no parser of XML, no decoder of JPEG and no writer of SVG.

export { jpegFrame } from "./bitmaps/image-size.ts";
export { type Color, formatColor } from "./color.ts";
export { type Box, intersection, isEmpty } from "./geometry.ts";
export { defaultStyle, GlyphReader } from "./glyph-reader.ts";
export { Budget } from "./limits.ts";
export { drawOutline, glyphOutline, type Outline } from "./outline.ts";
export { type Bitmap, boundsOf, type Clip, clipped, type Gradient, type Layers, type Paint } from "./paint.ts";
export { type ImageDecoder, paintPixels } from "./pixels/color-painter.ts";
export { decodePng } from "./pixels/decode-png.ts";
export type { Picture } from "./pixels/picture.ts";
export { svgFileOf } from "./svg-glyphs/records.ts";
