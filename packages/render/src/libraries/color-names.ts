export { default as namedColors } from "color-name";
