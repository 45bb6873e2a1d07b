export type { FontSource, ShapedDocument, ShapedTextOptions } from "./jspdf/types.ts";
export { withShaper } from "./jspdf/with-shaper.ts";
