export { hangul as default } from "@x/shaper-hangul";
