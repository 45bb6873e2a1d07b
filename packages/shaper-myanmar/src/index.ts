export { myanmar } from "./shaper.ts";
