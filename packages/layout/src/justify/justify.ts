// Stretches a line to the width, step by step. Each step takes what it can, and leaves the rest to the next.
import type { LineContent, Piece } from "../lines/types.ts";
import { ItemKind } from "../shaping/items.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { gapsOf, widenGaps } from "./gaps.ts";
import { followPriorities } from "./jstf-priorities.ts";
import { followJust } from "./just.ts";
import { elongateWords } from "./tatweel.ts";
import type { JustificationStep, LooseLine } from "./types.ts";

const USUAL_STEPS: readonly JustificationStep[] = [elongateWords, widenGaps];
const ALL_STEPS: readonly JustificationStep[] = [followJust, followPriorities, elongateWords, widenGaps];

function hasOwnRules({ item: { font } }: Piece): boolean {
  return (font.face.table("just") ?? font.face.table("JSTF")) !== undefined;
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
  for (const step of pieces.some(hasOwnRules) ? ALL_STEPS : USUAL_STEPS) if (line.slack > 0) step(line);
  content.width = line.hasGaps ? width : width - line.slack;
}
