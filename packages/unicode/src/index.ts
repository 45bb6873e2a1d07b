export { Category } from "@x/buffer";
export { compose, decompose } from "./normalization.ts";
export { characterProperties, combiningClass, generalCategory, isDefaultIgnorable, mirrorOf } from "./properties.ts";
export { scriptDirection, scriptOf } from "./scripts.ts";
