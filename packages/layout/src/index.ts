export { layoutText } from "./layout-text.ts";
export type { Alignment, LayoutOptions, WordSegmenter } from "./options.ts";
export type { TextDirection } from "./text/bidi/levels.ts";
export type { Caret, Layout, LayoutLine, LayoutRun, MissingCharacter, Rectangle } from "./types.ts";
