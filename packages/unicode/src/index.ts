export { type GeneralCategory, generalCategory } from "./general-category.ts";
export { compose, decompose } from "./normalization.ts";
export { characterProperties, combiningClass, isDefaultIgnorable, mirrorOf } from "./properties.ts";
export { scriptDirection, scriptOf } from "./scripts.ts";
