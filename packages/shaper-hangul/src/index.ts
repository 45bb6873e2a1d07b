export { hangul } from "./hangul.ts";
