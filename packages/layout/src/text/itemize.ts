import { type BidiLevels, directionOf, resolveLevels, type TextDirection, visualOrder } from "./bidi/levels.ts";
import { Graphemes } from "./graphemes.ts";
import { NO_SCRIPT, scriptRuns } from "./scripts.ts";

/** A stretch of whole graphemes in one direction and script. It serves as the options of `shape`. */
export interface TextItem {
  readonly start: number;
  readonly end: number;
  /** The bidi level. */
  readonly level: number;
  readonly direction: TextDirection;
  /** ISO 15924; `Zyyy` if the text has no script of its own. */
  script: string;
}

/** The items of a text, in logical order. */
export function itemize(text: string, graphemes: Graphemes, { levels }: BidiLevels): TextItem[] {
  const items: TextItem[] = [];
  for (let from = 0, to = 0; from < text.length; from = to) {
    const level = levels[from];
    while (to < text.length && levels[to] === level) to = graphemes.next(to);
    for (const { start, end, script } of scriptRuns(text, graphemes, from, to)) {
      items.push({ start, end, level, direction: directionOf(level), script });
    }
  }
  // Numbers in right-to-left text, and the like, are set in the script before them, or else in the text's first.
  let script = items.find((item) => item.script !== NO_SCRIPT)?.script ?? NO_SCRIPT;
  for (const item of items) {
    if (item.script === NO_SCRIPT) item.script = script;
    script = item.script;
  }
  return items;
}

/** The items of one line of text, from left to right. With `auto`, its first letter gives the line's direction. */
export function itemizeLine(text: string, direction: TextDirection | "auto" = "auto"): TextItem[] {
  return visualOrder(itemize(text, new Graphemes(text), resolveLevels(text, direction)));
}

/** The direction of the text's first paragraph, by its first letter. */
export function paragraphDirection(text: string): TextDirection {
  return directionOf(resolveLevels(text).paragraphLevels[0]);
}
