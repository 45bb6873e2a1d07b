// Shared between the @x packages. Not API: it may change in any release.
export { type BidiLevels, resolveLevels, visualOrder } from "./bidi/levels.ts";
export { FontSplitter } from "./font-items.ts";
export { Graphemes } from "./graphemes.ts";
export * from "./index.ts";
export { itemize, itemizeLine, paragraphDirection, type TextItem } from "./itemize.ts";
export { breakOpportunities } from "./opportunities.ts";
