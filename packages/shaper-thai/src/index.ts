export { thai } from "./thai.ts";
