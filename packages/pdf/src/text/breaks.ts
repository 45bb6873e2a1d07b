// For hosts that wrap text themselves: the places where they may break, and would not know it.
import type { WordSegmenter } from "@x/layout";
import { breakOpportunities, Graphemes } from "@x/layout/internal";

/** Nothing before Thai is written without spaces, and neither are the signs that Latin text uses. */
function isUnspaced(unit: number): boolean {
  if (unit < 0x0e00) return false;
  const isLatin = (unit >= 0x1d00 && unit < 0x2e80) || (unit >= 0xa700 && unit < 0xa800);
  return !isLatin && !(unit >= 0xfb00 && unit < 0xfe10) && unit !== 0xfeff && unit !== 0xfffd;
}

/** Whether a break that Unicode allows is one of the `addedBreaks`. */
export function isAddedBreak(text: string, index: number): boolean {
  if (!isUnspaced(text.charCodeAt(index - 1)) && !isUnspaced(text.charCodeAt(index))) return false;
  return text[index - 1] !== " " && !/\s/.test(text[index]);
}

/** Whether `addedBreaks` can find anything. */
export function needsAddedBreaks(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (isUnspaced(unit)) return true;
  }
  return false;
}

/**
 * The indices before which a line may end though no space is there: between the words of Thai, between ideographs,
 * and the like. Latin text has none, so that the host's own rules decide there.
 */
export function addedBreaks(text: string, segmenter?: WordSegmenter): number[] {
  if (!needsAddedBreaks(text)) return [];
  const [opportunities, graphemes] = [breakOpportunities(text, segmenter), new Graphemes(text)];
  const indices: number[] = [];
  for (let index = 1; index < text.length; index++) {
    if (opportunities[index] && graphemes.isBoundary(index) && isAddedBreak(text, index)) indices.push(index);
  }
  return indices;
}

/** The text in parts that end at its `addedBreaks`. */
export function splitAtAddedBreaks(text: string, segmenter?: WordSegmenter): string[] {
  const ends = [...addedBreaks(text, segmenter), text.length];
  return ends.map((end, place) => text.slice(ends[place - 1] ?? 0, end));
}

/** The parts that a word must not be cut inside. */
export function splitGraphemes(text: string): string[] {
  const graphemes = new Graphemes(text);
  const parts: string[] = [];
  for (let start = 0; start < text.length; start = graphemes.next(start)) {
    parts.push(text.slice(start, graphemes.next(start)));
  }
  return parts;
}
