import type { Planner, ScriptHooks, ScriptShaper } from "@x/buffer";
import { invalidSequenceBreaker } from "@x/script-kit";
import { classifyAndTagMatras, isExemptFromDecomposition, recomposeLetter } from "./characters.ts";
import { SCRIPTS } from "./scripts.ts";
import { applyRemainingPositioning, planStages } from "./stages.ts";
import { INVALID_SEQUENCES } from "./tables.generated.ts";

/** Shapes Devanagari, Bengali, Gurmukhi, Gujarati, Oriya, Tamil, Telugu, Kannada and Malayalam. */
export const indic: ScriptShaper = {
  scripts: /* @__PURE__ */ Object.keys(SCRIPTS),
  // A font with only `DFLT` or `latn` is made for the default model, and a tag such as `dev3` for the universal one.
  accepts: ({ substitutionScriptTag }) => !/^(DFLT|latn|...3)$/.test(substitutionScriptTag),
  plan,
  localPlan: plan,
};

function plan(planner: Planner): ScriptHooks {
  planStages(planner);
  return {
    overrideFeatures: () => planner.disableFeature("liga"),
    prepareText: invalidSequenceBreaker(INVALID_SEQUENCES[planner.script]),
    normalization: "recomposed",
    keepsWhole: isExemptFromDecomposition,
    compose: recomposeLetter,
    assignMasks: classifyAndTagMatras,
    ...applyRemainingPositioning(),
  };
}
