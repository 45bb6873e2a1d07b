export type { TextDirection } from "./bidi/levels.ts";
export { layoutText } from "./layout-text.ts";
export type { Alignment, LayoutOptions, WordSegmenter } from "./options.ts";
export type { Caret, Layout, LayoutLine, LayoutRun, MissingCharacter, Rectangle } from "./types.ts";
