export {
  fittingCount,
  follow16,
  follow32,
  int8,
  int16,
  int32,
  readTag,
  uint8,
  uint16,
  uint24,
  uint32,
} from "./binary.ts";
export { Attachment, CharacterKind, FeatureFlag, GlyphFlag, Mask, Property } from "./bits.ts";
export type { ClusterLevel } from "./clustered-glyphs.ts";
export { coverageIndex, glyphClass, searchRecords } from "./coverage.ts";
export { FontError, LimitError } from "./errors.ts";
export { type Direction, GlyphBuffer, isBackward, isHorizontal } from "./glyph-buffer.ts";
export type * from "./modules.ts";
export type { GlyphExtents, ShapingFace, ShapingFont } from "./shaping-font.ts";
