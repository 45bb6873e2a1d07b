export { embedFont, type ShapedFont } from "./pdf-lib/embed-font.ts";
export type { DrawTextOptions, TextOptions } from "./pdf-lib/options.ts";
