export { type DecodedPng, decode, encode } from "fast-png";
