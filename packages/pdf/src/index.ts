export type { AdapterOptions } from "./color/paints.ts";
export type { FontSource, ShapedDocument, ShapedTextOptions } from "./pdfkit/types.ts";
export { withShaper } from "./pdfkit/with-shaper.ts";
