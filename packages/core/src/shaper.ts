import { Steps } from "@x/buffer/bits";
import { allowSteps, type ShapingModule } from "@x/buffer/internal";
import { checkObject, type Font } from "@x/font/internal";
import { type GlyphRun, isRun, Run } from "./glyph-run.ts";
import { expectType, optionReader } from "./options/option-reader.ts";
import type { ShapeOptions } from "./options/shape-options.ts";
import { shapeByPieces } from "./pieces/shortcut.ts";
import { shapeSlice } from "./pipeline.ts";
import { faceData, scaledFont } from "./plan/face-data.ts";
import { sortModules } from "./plan/modules.ts";
import { planFor } from "./plan/plan-cache.ts";
import type { PlanRequest } from "./plan/request.ts";
import { checkTextLength } from "./text/text-input.ts";
import { Workspace } from "./workspace.ts";

export interface ShaperOptions {
  /**
   * Called for each run that needs a package whose module the shaper lacks; the run is shaped by the default model.
   * The default warns on the console, once for each package.
   */
  onMissingModule?: ((packageName: string) => void) | undefined;
}

export interface Shaper {
  /** Shapes text of one script and direction. With `reuse`, that run is overwritten and returned. */
  shape(this: unknown, font: Font, text: string, options?: ShapeOptions, reuse?: GlyphRun): GlyphRun;
}

const NO_OPTIONS: ShapeOptions = {};
/** A workspace that has grown past this many integers is not kept for the next call. */
const LARGEST_KEPT_WORKSPACE = 1 << 19;

export function createShaper(modules: readonly ShapingModule[] = [], options: ShaperOptions = {}): Shaper {
  checkObject("options", options);
  const { onMissingModule = warnOnce() } = options;
  expectType("onMissingModule", onMissingModule, "function");
  const readOptions = optionReader(sortModules(modules));
  /** Absent during a call, so that a callback which shapes again gets its own. */
  let idle: Workspace | undefined;

  return {
    shape(font, text, shapeOptions = NO_OPTIONS, reuse) {
      if (font?.face === undefined) throw new TypeError("font must be a font from loadFont");
      if (reuse !== undefined && !isRun(reuse)) throw new TypeError("reuse must be a run that shape returned");
      const buffer = idle ?? new Workspace();
      idle = undefined;
      // These steps are for planning. `withinSteps` would make a closure on each call.
      const outer = allowSteps(Steps.Call);
      try {
        const run = shapeText(buffer, font, readOptions(buffer, text, shapeOptions), onMissingModule, reuse);
        buffer.text = "";
        if (buffer.records.length + buffer.chain.length <= LARGEST_KEPT_WORKSPACE) idle = buffer;
        return run;
      } finally {
        allowSteps(outer);
      }
    },
  };
}

function warnOnce(): (packageName: string) => void {
  const warned = new Set<string>();
  return (packageName) => {
    if (warned.has(packageName)) return;
    warned.add(packageName);
    console.warn(`This text or font may be shaped wrongly: pass the module of ${packageName} to createShaper`);
  };
}

function shapeText(
  buffer: Workspace,
  font: Font,
  request: PlanRequest,
  onMissingModule: (packageName: string) => void,
  reuse: Run | undefined,
): Run {
  // The request is reused, and a callback may shape again.
  const { script, features } = request;
  const scaled = scaledFont(font);
  const plan = planFor(request, scaled);
  const { missingPackages } = plan;
  const { pieces } = faceData(font.face);
  const length = buffer.end - buffer.start;
  const run = reuse ?? new Run();
  checkTextLength(buffer);
  if (length === 0) {
    run.resize(0);
  } else {
    for (let index = 0; index < missingPackages.length; index++) onMissingModule(missingPackages[index]);
    if (!shapeByPieces(buffer, plan, scaled, pieces, run)) {
      shapeSlice(buffer, plan, scaled, run, features.settings, onMissingModule);
      scaled.charactersShaped += length;
      pieces.giveWay();
    }
  }
  run.direction = plan.direction;
  run.script = script || "Zyyy";
  return run;
}
