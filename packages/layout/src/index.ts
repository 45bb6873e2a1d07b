export type { Affinity, CaretDirection, CaretPosition, CaretUnit, TextRange } from "./carets/types.ts";
export { layoutText, prepareText } from "./layout-text.ts";
export type {
  Alignment,
  Hyphenator,
  LayoutOptions,
  LineBounds,
  WordSegmenter,
  WrapOptions,
  WritingMode,
} from "./options.ts";
export type { InlineBox, RunStyle, Span, TextStyle } from "./style/types.ts";
export type { TextDirection } from "./text/bidi/levels.ts";
export type {
  Caret,
  Layout,
  LayoutLine,
  LayoutRun,
  MissingCharacter,
  Orientation,
  PlacedBox,
  PreparedText,
  Rectangle,
} from "./types.ts";
