// What the keys that delete remove. Backspace undoes what one key typed, so it takes a syllable apart sign by sign.
import { findEmojiSequences } from "@x/shaper-emoji";
import { combiningClass } from "@x/unicode";
import type { TextRange } from "../carets/types.ts";
import { codePointAt, splitsPair } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";

function isSelector(text: string, index: number): boolean {
  return /\p{Variation_Selector}/u.test(String.fromCodePoint(codePointAt(text, index)));
}

function characterStart(text: string, index: number): number {
  return splitsPair(text, index) ? index - 1 : index;
}

/** The piece of a grapheme that holds a code unit, and is never taken apart. */
function pieceAt(text: string, graphemes: Graphemes, index: number): TextRange {
  const first = graphemes.startOf(index);
  const grapheme = text.slice(first, graphemes.next(index));
  if (grapheme === "\r\n") return { start: first, end: first + 2 };
  const emoji = findEmojiSequences(grapheme).find(({ start, end }) => start <= index - first && index - first < end);
  if (emoji) return { start: first + emoji.start, end: first + emoji.end };
  const start = characterStart(text, index);
  const end = splitsPair(text, index + 1) ? index + 2 : index + 1;
  if (start === first || !isSelector(text, start)) return { start, end };
  // A variation selector is not seen, and goes with the character whose form it chooses.
  const base = characterStart(text, start - 1);
  const isChosen = !isSelector(text, base) && combiningClass(codePointAt(text, base)) === 0;
  return { start: isChosen ? base : start, end };
}

export function backwardDeletion(text: string, graphemes: Graphemes, index: number): TextRange {
  return index === 0 ? { start: 0, end: 0 } : pieceAt(text, graphemes, index - 1);
}

/** The rest of the grapheme, since its signs cannot stand without their letter. */
export function forwardDeletion(text: string, graphemes: Graphemes, index: number): TextRange {
  if (index === text.length) return { start: index, end: index };
  return { start: pieceAt(text, graphemes, index).start, end: graphemes.next(index) };
}
