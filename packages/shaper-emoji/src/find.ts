import { type EmojiSequenceKind, kindOf } from "./classify.ts";
import { readSequence, requireString } from "./parse.ts";

/** A sequence's place in its text, in UTF-16 code units. `end` is exclusive. */
export interface EmojiSequence {
  start: number;
  end: number;
  kind: EmojiSequenceKind;
}

/** Every emoji and emoji sequence in a text, in order. */
export function findEmojiSequences(text: string): EmojiSequence[] {
  requireString(text, "text");
  const sequences: EmojiSequence[] = [];
  for (let start = 0; start < text.length; ) {
    const elements = readSequence(text, start);
    const end = elements.at(-1)?.end;
    if (end) sequences.push({ start, end, kind: kindOf(elements) });
    start = end ?? start + 1;
  }
  return sequences;
}
