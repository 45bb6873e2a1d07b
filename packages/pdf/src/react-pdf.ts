export type { AdapterOptions } from "./color/paints.ts";
export { withShaper } from "./react-pdf/with-shaper.ts";
