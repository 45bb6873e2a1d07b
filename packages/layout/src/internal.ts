// Shared between the @x packages. Not API: it may change in any release.

export { breakOpportunities } from "./breaks/opportunities.ts";
export { type HostLine, type HostRun, HostText } from "./host-text.ts";
export * from "./index.ts";
export type { HostRules } from "./settings.ts";
export { GlyphList, LineGlyphs } from "./shaping/line-glyphs.ts";
export { type BidiLevels, resolveLevels, visualOrder } from "./text/bidi/levels.ts";
export { isCursive } from "./text/characters.ts";
export { Graphemes } from "./text/graphemes.ts";
export { itemizeLine, paragraphDirection, type TextItem } from "./text/itemize.ts";
