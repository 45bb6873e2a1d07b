export { aat as default } from "@x/aat";
