export { decodeWebFont } from "@x/woff";
