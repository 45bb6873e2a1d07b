import type { Font, Shaper } from "@x/core";
import { caretQueries } from "./carets/carets.ts";
import { justify } from "./lines/justify.ts";
import { placeLines } from "./lines/placement.ts";
import { ShapedText } from "./lines/shaped-text.ts";
import { wrapLines } from "./lines/wrap.ts";
import type { LayoutOptions } from "./options.ts";
import { checkArguments, readOptions } from "./settings.ts";
import type { Layout } from "./types.ts";

/** Sets text in lines. Each grapheme is drawn by the first of `fonts` that has it. */
export function layoutText(shaper: Shaper, fonts: readonly Font[], text: string, options: LayoutOptions): Layout {
  checkArguments(shaper, fonts, text);
  const settings = readOptions(options);
  const shaped = new ShapedText(shaper, [...fonts], text, settings);
  const contents = wrapLines(shaped);
  if (settings.align === "justify") for (const line of contents) if (line.isWrapped) justify(shaped, line);
  const width =
    settings.width < Infinity ? settings.width : contents.reduce((most, line) => Math.max(most, line.width), 0);
  const lines = placeLines(shaped, contents, width);
  const height = lines.reduce((sum, line) => sum + line.height, 0);
  return {
    size: settings.size,
    width,
    height,
    lines,
    missing: shaped.missing,
    truncated: false,
    boxes: [],
    writingMode: "horizontal-tb",
    ...caretQueries(shaped, lines),
  };
}
