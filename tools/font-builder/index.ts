// Builds small fonts for tests. Imported as `@x/font-builder`.

export { aatLookup, type LookupFormat, type MachineDescription } from "./aat-common.ts";
export * from "./aat-kerning.ts";
export * from "./aat-metamorphosis.ts";
export * from "./aat-small-tables.ts";
export * from "./baselines.ts";
export * from "./binary.ts";
export * from "./bitmap-glyphs.ts";
export * from "./character-maps.ts";
export * from "./color-glyphs.ts";
export * from "./font.ts";
export * from "./font-files.ts";
export * from "./glyph-definitions.ts";
export * from "./justification.ts";
export * from "./kern.ts";
export * from "./layout.ts";
export { classTable, coverageTable, deviceTable, type GlyphClasses, variationIndex } from "./layout-common.ts";
export * from "./layout-contexts.ts";
export * from "./math.ts";
export * from "./positioning.ts";
export * from "./postscript-outlines.ts";
export * from "./substitution.ts";
export * from "./truetype-outlines.ts";
export * from "./variations.ts";
