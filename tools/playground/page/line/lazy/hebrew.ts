export { hebrew as default } from "@x/shaper-hebrew";
