import { scriptCode } from "@x/unicode/internal";
import { type BidiLevels, directionOf, resolveLevels, type TextDirection, visualOrder } from "./bidi/levels.ts";
import { Graphemes } from "./graphemes.ts";
import { NO_SCRIPT, scriptRuns } from "./scripts.ts";
import { type ScannedText, Trait } from "./traits.ts";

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

/** The items of a text, in logical order. `onlyScript` is as in `ScannedText`. */
export function itemize(text: string, graphemes: Graphemes, { levels }: BidiLevels, onlyScript = -1): TextItem[] {
  const items: TextItem[] = [];
  for (let from = 0, to = 0; from < text.length; from = to) {
    const level = levels[from];
    while (to < text.length && levels[to] === level) to = graphemes.next(to);
    const runs =
      onlyScript > 0
        ? [{ start: from, end: to, script: scriptCode(onlyScript) }]
        : scriptRuns(text, graphemes, from, to);
    for (const { start, end, script } of runs) items.push({ start, end, level, direction: directionOf(level), script });
  }
  // Numbers in right-to-left text, and the like, are set in the script before them, or else in the text's first.
  let script = items.find((item) => item.script !== NO_SCRIPT)?.script ?? NO_SCRIPT;
  for (const item of items) {
    if (item.script === NO_SCRIPT) item.script = script;
    script = item.script;
  }
  return items;
}

/** The bidi level of all of a text, if its traits show that it has only one. Else -1. */
function onlyLevel(summary: number, direction: TextDirection | "auto"): number {
  if (direction !== "rtl" && !(summary & Trait.NotLeftToRight)) return 0;
  return direction !== "ltr" && !(summary & Trait.NotRightToLeft) ? 1 : -1;
}

/** The items of a text and the directions of its paragraphs. Most texts have one script and one level. */
export class Itemization {
  readonly items: readonly TextItem[];
  private readonly level: number;
  private readonly paragraphLevels: Uint8Array | undefined = undefined;

  constructor(text: string, scanned: ScannedText, graphemes: Graphemes, direction: TextDirection | "auto") {
    const level = onlyLevel(scanned.summary, direction);
    this.level = level;
    if (level >= 0 && scanned.script >= 0) {
      const script = scanned.script > 0 ? scriptCode(scanned.script) : NO_SCRIPT;
      this.items = [{ start: 0, end: text.length, level, direction: directionOf(level), script }];
    } else if (level >= 0) {
      const levels = new Uint8Array(text.length).fill(level);
      this.items = itemize(text, graphemes, { levels, paragraphLevels: levels });
    } else {
      const bidi = resolveLevels(text, direction);
      this.paragraphLevels = bidi.paragraphLevels;
      this.items = itemize(text, graphemes, bidi, scanned.script);
    }
  }

  /** The direction of the paragraph that holds `index`. */
  directionAt(index: number): TextDirection {
    return directionOf(this.paragraphLevels?.[index] ?? this.level);
  }
}

/** The items of one line of text, from left to right. With `auto`, its first letter gives the line's direction. */
export function itemizeLine(text: string, direction: TextDirection | "auto" = "auto"): TextItem[] {
  return visualOrder(itemize(text, new Graphemes(text), resolveLevels(text, direction)));
}

/** The direction of the text's first paragraph, by its first letter. */
export function paragraphDirection(text: string): TextDirection {
  return directionOf(resolveLevels(text).paragraphLevels[0]);
}
