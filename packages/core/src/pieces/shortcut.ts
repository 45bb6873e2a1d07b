// Shapes a text from what the pipeline has found for its pieces. "Pieces and seams" in docs/architecture.md says why
// that gives the pipeline's own answer.
import type { ScaledFont } from "@x/otl-tables/internal";
import type { Run } from "../glyph-run.ts";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { assemble } from "./assembly.ts";
import { cutIntoPieces } from "./cutting.ts";
import type { PieceStore } from "./piece-store.ts";

/** Trials may take the work that the shortcut has saved. */
const SHARE_SAVED = 3 / 4;
/** They may also take a share of what the pipeline still does. It grows to this while a font shapes `LONG_USE` characters. */
const MOST_SHARE = 1 / 8;
const LONG_USE = 1 << 17;
/** Savings from long ago must not pay for trials on text that has stopped repeating. */
const MOST_CREDIT = 1 << 14;

/** Fills the run, unless the text must go through the pipeline. */
export function shapeByPieces(buffer: Workspace, plan: Plan, font: ScaledFont, store: PieceStore, run: Run): boolean {
  const length = buffer.end - buffer.start;
  const table = plan.isLocal && hasPlainOptions(buffer) && store.tableFor(plan, font, buffer.clusterLevel);
  if (!table) return false;
  const chainLength = cutIntoPieces(buffer, table);
  const share = chainLength > 0 ? SHARE_SAVED : MOST_SHARE * Math.min(font.charactersShaped / LONG_USE, 1);
  table.credit = Math.min(table.credit + length * share, MOST_CREDIT);
  if (chainLength === 0) return false;
  assemble(table, buffer.chain, chainLength, run);
  return true;
}

/** Whether the options that are part of neither the plan nor the table's key have their defaults. */
function hasPlainOptions(buffer: Workspace): boolean {
  const hasStandIns = buffer.invisibleGlyph > 0 || buffer.notFoundGlyph > 0 || buffer.notFoundSelectorGlyph >= 0;
  const hasMoreFlags = buffer.concatFlags || buffer.tatweelFlags;
  return !hasStandIns && !hasMoreFlags && !buffer.steps && buffer.dottedCircle && buffer.defaultIgnorables === "hide";
}
