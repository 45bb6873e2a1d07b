export { arabic as default } from "@x/shaper-arabic";
