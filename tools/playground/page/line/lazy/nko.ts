export { nko as default } from "@x/shaper-arabic";
