export { hebrew } from "./hebrew.ts";
