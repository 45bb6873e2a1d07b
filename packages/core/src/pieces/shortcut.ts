// Shapes a text from what the pipeline has found for its pieces. "Pieces and seams" in docs/architecture.md says why
// that gives the pipeline's own answer.
import type { ScaledFont } from "@x/otl-tables/internal";
import type { Run } from "../glyph-run.ts";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { assemble } from "./assembly.ts";
import { cutIntoGraphemes } from "./cutting.ts";
import type { PieceStore } from "./piece-store.ts";
import { findSeams } from "./seams.ts";

/**
 * A font that shapes fewer characters than this would never earn back its trials. Until then texts are only cut, which
 * shows at little cost whether they have more characters than an alphabet.
 */
const FIRST_TRIAL = 2048;
/** A text that is known throughout shows that pieces repeat, and earns this many times its length for trials. */
const REWARD = 3;
/** From this length on, trials may also take a share of what the pipeline still does. Syllables take that long to pay. */
const LONG_TEXT = 1 << 16;
const SHARE_FOR_TRIALS = 1 / 32;
/** After so many texts in vain, a table that cannot learn rests, since even looking for pieces costs something. */
const PATIENCE = 256;
/** Credit from long ago must not pay for trials on text that has stopped repeating. */
const MOST_CREDIT = 1 << 14;

/** Fills the run, unless the text must go through the pipeline. */
export function shapeByPieces(buffer: Workspace, plan: Plan, font: ScaledFont, store: PieceStore, run: Run): boolean {
  const length = buffer.end - buffer.start;
  const table = plan.isLocal && hasPlainOptions(buffer) && store.tableFor(plan, font, buffer.clusterLevel);
  if (!table) return false;
  const { credit } = table;
  const graphemes = credit < 0 && table.failures > PATIENCE ? 0 : cutIntoGraphemes(buffer, table);
  const chainLength = font.charactersShaped < FIRST_TRIAL ? 0 : findSeams(buffer, table, graphemes);
  table.failures = chainLength > 0 ? 0 : table.failures + 1;
  const share = font.charactersShaped < LONG_TEXT ? 0 : length * SHARE_FOR_TRIALS;
  // What had to be tried on the way shows nothing.
  const reward = chainLength > 0 ? Math.max(length * REWARD - (credit - table.credit), 0) : 0;
  table.credit = Math.min(table.credit + share + reward, MOST_CREDIT);
  if (chainLength === 0) return false;
  run.resize(length);
  assemble(table, buffer.chain, chainLength, run);
  return true;
}

/** Whether the options that are part of neither the plan nor the table's key have their defaults. */
function hasPlainOptions(buffer: Workspace): boolean {
  const hasStandIns = buffer.invisibleGlyph > 0 || buffer.notFoundGlyph > 0 || buffer.notFoundSelectorGlyph >= 0;
  const hasMoreFlags = buffer.concatFlags || buffer.tatweelFlags;
  return !hasStandIns && !hasMoreFlags && !buffer.steps && buffer.dottedCircle && buffer.defaultIgnorables === "hide";
}
