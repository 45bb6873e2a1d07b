import { Steps } from "@x/buffer/bits";
import { allowSteps, type ShapingModule } from "@x/buffer/internal";
import { checkNumber, checkObject, type Font } from "@x/font/internal";
import { scaledFont } from "./face-data.ts";
import { NO_FEATURES, parseFeatureString, recordParser } from "./features.ts";
import { type GlyphRun, Run } from "./glyph-run.ts";
import { hasEmojiSequence, mayHaveSequences } from "./graphemes.ts";
import { sortModules } from "./modules.ts";
import {
  CLUSTER_LEVELS,
  DIRECTIONS,
  expectType,
  IGNORABLE_MODES,
  OFF_OR_ON,
  ON_OR_OFF,
  oneOf,
  parseLanguage,
  parseScript,
  remembering,
  type ShapeOptions,
} from "./options.ts";
import { shapeBuffer } from "./pipeline.ts";
import { type PlanRequest, planFor } from "./plan.ts";
import { StepReporter } from "./steps.ts";
import { guessScript, readText } from "./text-input.ts";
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
  const engine = new Engine(modules, onMissingModule);
  return {
    shape(font, text, shapeOptions = NO_OPTIONS, reuse) {
      // These steps are for planning. `withinSteps` would make a closure on each call.
      const outer = allowSteps(Steps.Call);
      try {
        return engine.shape(font, text, shapeOptions, reuse);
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

class Engine {
  private readonly parseScript = remembering("script", parseScript);
  private readonly parseLanguage = remembering("language", parseLanguage);
  private readonly parseFeatureString = remembering("features", parseFeatureString);
  private readonly parseFeatureRecord = recordParser();
  private readonly request: PlanRequest;
  /** Absent during a call, so that a callback which shapes again gets its own. */
  private idle: Workspace | undefined = undefined;

  constructor(
    modules: readonly ShapingModule[],
    private readonly onMissingModule: (packageName: string) => void,
  ) {
    this.request = {
      modules: sortModules(modules),
      script: "",
      direction: undefined,
      language: "",
      featureList: NO_FEATURES,
    };
  }

  shape(font: Font, text: string, options: ShapeOptions, reuse: GlyphRun | undefined): GlyphRun {
    if (font?.face === undefined) throw new TypeError("font must be a font from loadFont");
    expectType("text", text, "string");
    if (typeof options !== "object" || options === null) checkObject("options", options);
    if (reuse !== undefined && !(reuse instanceof Run)) throw new TypeError("reuse must be a run that shape returned");
    const buffer = this.idle ?? new Workspace();
    this.idle = undefined;
    this.readOptions(buffer, text, options);
    const { modules, script, featureList } = this.request;
    const scaled = scaledFont(font);
    const plan = planFor(this.request, scaled);

    readText(buffer, plan.featurePlan.defaultMask);
    let reversed = false;
    if (buffer.length > 0) {
      for (let index = 0; index < plan.missingPackages.length; index++)
        this.onMissingModule(plan.missingPackages[index]);
      if (mayHaveSequences(buffer)) {
        for (let index = 0; index < modules.sequences.length; index++) modules.sequences[index].joinSequences(buffer);
        if (modules.sequences.length === 0 && hasEmojiSequence(buffer)) this.onMissingModule("@x/shaper-emoji");
      }
      buffer.lookups.startRun(scaled, plan.isHorizontal);
      reversed = shapeBuffer(buffer, plan, font, featureList.settings);
    }

    const run = reuse ?? new Run(buffer.length);
    run.fill(buffer, reversed);
    run.direction = plan.direction;
    run.script = script || "Zyyy";
    buffer.text = "";
    if (buffer.records.length <= LARGEST_KEPT_WORKSPACE) this.idle = buffer;
    return run;
  }

  private readOptions(buffer: Workspace, text: string, options: ShapeOptions): void {
    const { request } = this;
    const { start = 0, end = text.length, script, language, features, onStep } = options;
    buffer.text = text;
    buffer.start = checkNumber("start", start, 0, text.length, true) | 0;
    buffer.end = checkNumber("end", end, start, text.length, true) | 0;
    buffer.clusterLevel = oneOf("clusterLevel", options.clusterLevel, CLUSTER_LEVELS);
    buffer.defaultIgnorables = oneOf("defaultIgnorables", options.defaultIgnorables, IGNORABLE_MODES);
    buffer.beginningOfText = oneOf("beginningOfText", options.beginningOfText, OFF_OR_ON);
    buffer.endOfText = oneOf("endOfText", options.endOfText, OFF_OR_ON);
    buffer.dottedCircle = oneOf("dottedCircle", options.dottedCircle, ON_OR_OFF);
    buffer.concatFlags = oneOf("concatFlags", options.concatFlags, OFF_OR_ON);
    buffer.tatweelFlags = oneOf("tatweelFlags", options.tatweelFlags, OFF_OR_ON);
    if (onStep !== undefined) expectType("onStep", onStep, "function");
    buffer.steps = onStep && new StepReporter(buffer, onStep);
    request.direction = oneOf("direction", options.direction, DIRECTIONS);
    request.language = language === undefined ? "" : this.parseLanguage(language);
    request.script = script === undefined ? guessScript(text, buffer.start, buffer.end) : this.parseScript(script);
    if (features === undefined) request.featureList = NO_FEATURES;
    else
      request.featureList =
        typeof features === "object" ? this.parseFeatureRecord(features) : this.parseFeatureString(features);
  }
}
