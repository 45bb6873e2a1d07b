import {
  FeatureFlag,
  type GlyphBuffer,
  type Planner,
  type PlanSubject,
  type ScriptHooks,
  type ScriptShaper,
} from "@x/buffer";
import { SyllableScanner } from "@x/script-kit";
import { runTable } from "@x/unicode/internal";
import { reorder } from "./reorder.ts";
import { CLASS_RUNS, GRAMMAR } from "./tables.generated.ts";

const ZAWGYI = "Qaag";

const classes = /* @__PURE__ */ runTable(CLASS_RUNS);
const scanner = /* @__PURE__ */ new SyllableScanner(GRAMMAR);

function classifyCharacters(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) buffer.setCategory(index, classes.get(buffer.codePoint(index)));
}

function plan(planner: Planner): ScriptHooks {
  // Zawgyi gives Myanmar's code points other meanings, and is typed in visual order.
  if (planner.script === ZAWGYI)
    return { normalization: "none", zeroMarkAdvances: "never", fallbackPositioning: false };
  planner.addPass("find syllables", (buffer) => scanner.scan(buffer));
  for (const tag of ["locl", "ccmp"]) planner.addFeature(tag, FeatureFlag.Global | FeatureFlag.PerSyllable);
  planner.addPass("reorder", reorder);
  for (const tag of ["rphf", "pref", "blwf", "pstf"]) {
    planner.addFeature(tag, FeatureFlag.Global | FeatureFlag.PerSyllable | FeatureFlag.ManualJoiner);
    planner.endStage();
  }
  for (const tag of ["pres", "abvs", "blws", "psts"]) {
    planner.addFeature(tag, FeatureFlag.Global | FeatureFlag.ManualJoiner);
  }
  return {
    normalization: "recomposed",
    assignMasks: classifyCharacters,
    zeroMarkAdvances: "before",
    fallbackPositioning: false,
  };
}

/** Fonts from before the `mym2` tag do their own reordering, under the default model. */
function accepts({ script, substitutionScriptTag }: PlanSubject): boolean {
  return script === ZAWGYI || !["mymr", "DFLT", "latn"].includes(substitutionScriptTag);
}

/** The Myanmar shaping model. */
export const myanmar: ScriptShaper = { scripts: ["Mymr", ZAWGYI], accepts, plan, localPlan: plan };
