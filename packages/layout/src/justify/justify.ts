// Stretches a line to the width, step by step. Each step takes what it can, and leaves the rest to the next.
import type { LineContent, Piece } from "../lines/types.ts";
import { ItemKind } from "../shaping/items.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { gapsOf, widenGaps } from "./gaps.ts";
import { followPriorities } from "./jstf-priorities.ts";
import { followJust, justRulesLetters } from "./just.ts";
import { elongateWords } from "./tatweel.ts";
import type { JustificationStep, LooseLine } from "./types.ts";

const USUAL_STEPS: readonly JustificationStep[] = [elongateWords, widenGaps];
const ALL_STEPS: readonly JustificationStep[] = [followPriorities, elongateWords, followJust, widenGaps];
const JUST_FIRST: readonly JustificationStep[] = [followJust, followPriorities, elongateWords, widenGaps];

function hasOwnRules({ item: { font } }: Piece): boolean {
  return (font.face.table("just") ?? font.face.table("JSTF")) !== undefined;
}

/** A `just` table that has rules for letters knows best how to lengthen them. XB Zar's has one only for the space. */
function stepsFor(line: LooseLine): readonly JustificationStep[] {
  if (!line.pieces.some(hasOwnRules)) return USUAL_STEPS;
  return justRulesLetters(line) ? JUST_FIRST : ALL_STEPS;
}

export function justify(shaped: ShapedText, content: LineContent, width: number): void {
  const slack = width - content.width;
  if (slack <= 0) return;
  // Stretching what comes before a tab would move the text after it off its stop.
  const lastTab = shaped.settings.host.tabIsSpace
    ? -1
    : content.pieces.findLastIndex(({ item }) => item.kind === ItemKind.Tab);
  const pieces = content.pieces.slice(lastTab + 1);
  const line: LooseLine = { shaped, pieces, hasGaps: gapsOf(shaped, pieces).length > 0, slack };
  for (const step of stepsFor(line)) if (line.slack > 0) step(line);
  content.width = line.hasGaps ? width : width - line.slack;
}
