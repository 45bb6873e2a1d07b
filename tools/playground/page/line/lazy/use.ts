export { use as default } from "@x/shaper-use";
