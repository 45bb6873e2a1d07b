export { use } from "./shaper.ts";
