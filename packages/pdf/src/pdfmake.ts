export { type ShapedStyle, withShaper } from "./pdfmake/with-shaper.ts";
