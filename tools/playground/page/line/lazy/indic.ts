export { indic as default } from "@x/shaper-indic";
