export { withShaper } from "./react-pdf/with-shaper.ts";
