export { thai as default } from "@x/shaper-thai";
