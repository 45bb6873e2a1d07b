// Emoji sequences are a module's work. The core only notices text that may need one.
import { Property } from "@x/buffer/bits";
import type { Modules } from "../plan/modules.ts";
import type { Workspace } from "../workspace.ts";

const FIRST_REGIONAL_INDICATOR = 0x1f1e6;

export function isRegionalIndicator(codePoint: number): boolean {
  return codePoint >= FIRST_REGIONAL_INDICATOR && codePoint <= 0x1f1ff;
}

export function isEmojiModifier(codePoint: number): boolean {
  return codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
}

/** Whether the text could hold a sequence that only a sequence module knows. */
export function mayHaveSequences(buffer: Workspace): boolean {
  return buffer.highestCodePoint >= FIRST_REGIONAL_INDICATOR || (buffer.summary & Property.Joiner) !== 0;
}

/** Runs the sequence modules. Tells whether the text needed one that the shaper lacks. */
export function joinSequences(buffer: Workspace, { sequences }: Modules): boolean {
  if (!mayHaveSequences(buffer)) return false;
  for (let index = 0; index < sequences.length; index++) sequences[index].joinSequences(buffer);
  if (sequences.length > 0) return false;
  buffer.dependsOnWholeText();
  return hasEmojiSequence(buffer);
}

/** Whether it does hold one: a flag, a skin tone, a tag, or a symbol joined by ZWJ. */
function hasEmojiSequence(buffer: Workspace): boolean {
  for (let index = 1; index < buffer.length; index++) {
    const codePoint = buffer.codePoint(index);
    const isSymbol = (codePoint >= 0x2190 && codePoint < 0x2c00) || codePoint >> 12 === 0x1f;
    if (isSymbol && buffer.has(index - 1, Property.Joiner)) return true;
    if (isRegionalIndicator(codePoint) && isRegionalIndicator(buffer.codePoint(index - 1))) return true;
    if (isEmojiModifier(codePoint) || (codePoint >= 0xe0020 && codePoint <= 0xe007f)) return true;
  }
  return false;
}
