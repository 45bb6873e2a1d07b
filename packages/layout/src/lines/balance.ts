// Evens out the lines of a paragraph, and keeps their number.
import type { ShapedText } from "../shaping/shaped-text.ts";
import type { LineContent, StackedLine } from "./types.ts";
import { LineFitter } from "./wrap.ts";

/** Chromium leaves a longer paragraph alone. */
const MOST_BROWSER_LINES = 6;
const HALVINGS = 14;

/** The paragraph with each line narrower by `inset`; `undefined` if it then needs another line, or a word is too long. */
function narrowed(shaped: ShapedText, lines: readonly StackedLine[], inset: number): LineContent[] | undefined {
  const fitter = new LineFitter(shaped);
  const limit = lines[lines.length - 1].content.end;
  const contents: LineContent[] = [];
  let { start } = lines[0].content;
  for (const { slot } of lines) {
    const content = start < limit ? fitter.wholeWords(start, limit, slot.width - inset, slot.indent) : undefined;
    if (!content) return undefined;
    contents.push(content);
    start = content.end;
  }
  return start === limit ? contents : undefined;
}

function narrowest(shaped: ShapedText, lines: readonly StackedLine[]): LineContent[] | undefined {
  let best: LineContent[] | undefined;
  let low = 0;
  let high = lines.reduce((least, { slot }) => Math.min(least, slot.width), Infinity);
  for (let round = 0; round < HALVINGS; round++) {
    const inset = (low + high) / 2;
    const contents = narrowed(shaped, lines, inset);
    if (contents) low = inset;
    else high = inset;
    best = contents ?? best;
  }
  return best;
}

/** `undefined` if the lines are best left as they are. */
export function balancedLines(shaped: ShapedText, lines: readonly StackedLine[]): LineContent[] | undefined {
  if (lines.length < 2 || lines[lines.length - 1].isTruncated) return undefined;
  if (shaped.settings.lineBreak === "browser" && lines.length > MOST_BROWSER_LINES) return undefined;
  return narrowest(shaped, lines);
}
