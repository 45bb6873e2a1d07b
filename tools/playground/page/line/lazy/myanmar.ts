export { myanmar as default } from "@x/shaper-myanmar";
