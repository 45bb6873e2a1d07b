export { mongolian as default } from "@x/shaper-arabic";
