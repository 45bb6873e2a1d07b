// Shared between the @x packages. Not API: it may change in any release.

export { jpegFrame } from "./bitmaps/image-size.ts";
export { type Box, intersection, isEmpty, type Matrix } from "./geometry.ts";
export * from "./index.ts";
export { Budget } from "./limits.ts";
export { glyphOutline } from "./outline.ts";
export { type Bitmap, boundsOf, type Clip, clipped, type Gradient, type Layers } from "./paint.ts";
export { paintPixels } from "./pixels/color-painter.ts";
export { decodePng } from "./pixels/decode-png.ts";
