export { emoji as default } from "@x/shaper-emoji";
