export type { AdapterOptions } from "./color/paints.ts";
export type { FontSource, ShapedDocument, ShapedTextOptions } from "./jspdf/types.ts";
export { withShaper } from "./jspdf/with-shaper.ts";
