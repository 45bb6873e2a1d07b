export type { AdapterOptions } from "./color/paints.ts";
export { embedFont, type ShapedFont } from "./pdf-lib/embed-font.ts";
export type { DrawTextOptions, TextOptions } from "./pdf-lib/options.ts";
export type { ShapedDocument, ShapedFontOptions } from "./pdf-lib/types.ts";
export { withShaper } from "./pdf-lib/with-shaper.ts";
