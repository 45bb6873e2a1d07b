// Shared between the @x packages. Not API: it may change in any release.

export { FontSplitter } from "./fonts/font-items.ts";
export * from "./index.ts";
export { type BidiLevels, resolveLevels, visualOrder } from "./text/bidi/levels.ts";
export { Graphemes } from "./text/graphemes.ts";
export { itemize, itemizeLine, paragraphDirection, type TextItem } from "./text/itemize.ts";
export { breakOpportunities } from "./text/opportunities.ts";
