import { GlyphBuffer } from "@x/buffer/internal";
import { type LookupBatch, LookupContext } from "@x/otl-tables/internal";
import { Run } from "./glyph-run.ts";
import type { DefaultIgnorables } from "./options/shape-options.ts";
import type { StepReporter } from "./steps.ts";

/** The buffer, with the rest of the state of one call to `shape`. A shaper reuses it from call to call. */
export class Workspace extends GlyphBuffer {
  readonly lookups: LookupContext = new LookupContext(this);
  /** The two parts of a decomposition. */
  readonly parts = new Int32Array(2);
  defaultIgnorables: DefaultIgnorables = "hide";
  invisibleGlyph = 0;
  notFoundGlyph = 0;
  /** -1 if there is none. */
  notFoundSelectorGlyph = -1;
  /** The highest code point in the text, which rules out whole kinds of work. */
  highestCodePoint = 0;
  steps: StepReporter | undefined = undefined;
  /** The pieces of the text: see `Link`. */
  chain: Int32Array<ArrayBuffer> = new Int32Array(0);
  readonly trialRun: Run = new Run();

  runBatches(batches: readonly LookupBatch[]): void {
    for (let index = 0; index < batches.length; index++) batches[index].run(this.lookups, this.steps?.afterLookup);
  }
}
