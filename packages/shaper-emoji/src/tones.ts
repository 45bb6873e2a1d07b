import { Character } from "./characters.ts";

/**
 * Numbers a sequence's skin tones in their order of appearance. Whether a sequence is recommended depends only on
 * which of its tones are equal, so the result stands for up to twenty sequences.
 */
export function withFirstTones(sequence: string): string {
  const seen: string[] = [];
  return sequence.replace(/[\u{1f3fb}-\u{1f3ff}]/gu, (tone) => {
    if (!seen.includes(tone)) seen.push(tone);
    return String.fromCodePoint(Character.FirstModifier + seen.indexOf(tone));
  });
}
