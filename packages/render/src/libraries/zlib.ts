export { deflate, Inflate, inflate } from "pako";
