export { khmer as default } from "@x/shaper-khmer";
