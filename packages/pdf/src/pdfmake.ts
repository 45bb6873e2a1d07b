export type { AdapterOptions } from "./color/paints.ts";
export { type ShapedStyle, withShaper } from "./pdfmake/with-shaper.ts";
