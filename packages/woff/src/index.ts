export { decodeWebFont, isWebFont } from "./web-font.ts";
