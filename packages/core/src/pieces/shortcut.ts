// Shapes a text from what the pipeline has found for its pieces. "Pieces and seams" in docs/architecture.md says why
// that gives the pipeline's own answer.
import type { ScaledFont } from "@x/otl-tables/internal";
import type { Run } from "../glyph-run.ts";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { assemble } from "./assembly.ts";
import { cutIntoPieces, Link } from "./cutting.ts";
import type { PieceStore } from "./piece-store.ts";

/** A text that is known throughout shows that pieces repeat, and earns this many times its length for trials. */
const REWARD = 3;
/** Trials may also take this share of what the pipeline still does, and half a character for each seam that was known. */
const SHARE_FOR_TRIALS = 1 / 32;
/** Credit from long ago must not pay for trials on text that has stopped repeating. */
const MOST_CREDIT = 1 << 14;

/** Fills the run, unless the text must go through the pipeline. */
export function shapeByPieces(buffer: Workspace, plan: Plan, font: ScaledFont, store: PieceStore, run: Run): boolean {
  const length = buffer.end - buffer.start;
  const table = plan.isLocal && hasPlainOptions(buffer) && store.tableFor(plan, font, buffer.clusterLevel);
  if (!table) return false;
  const isWhole = cutIntoPieces(buffer, table);
  const earned = isWhole
    ? length * REWARD
    : length * SHARE_FOR_TRIALS + Math.max(buffer.chainLength / Link.Count - 1, 0) / 2;
  table.credit = Math.min(table.credit + earned, MOST_CREDIT);
  if (isWhole) assemble(table, buffer.chain, buffer.chainLength, run);
  return isWhole;
}

/** Whether the options that are part of neither the plan nor the table's key have their defaults. */
function hasPlainOptions(buffer: Workspace): boolean {
  const hasStandIns = buffer.invisibleGlyph > 0 || buffer.notFoundGlyph > 0 || buffer.notFoundSelectorGlyph >= 0;
  const hasMoreFlags = buffer.concatFlags || buffer.tatweelFlags;
  return !hasStandIns && !hasMoreFlags && !buffer.steps && buffer.dottedCircle && buffer.defaultIgnorables === "hide";
}
