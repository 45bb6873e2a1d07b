import { FeatureFlag, type Planner, type ScriptHooks, type ScriptShaper } from "@x/buffer";
import { placeMetegBetweenVowels } from "./mark-order.ts";
import { presentationForm } from "./presentation-forms.ts";

export const hebrew: ScriptShaper = { scripts: ["Hebr"], plan, localPlan: plan };

function plan(planner: Planner): ScriptHooks {
  const markPositioning = planner.addFeature("mark", FeatureFlag.Global | FeatureFlag.ManualJoiners);
  return {
    reorderMarks: placeMetegBetweenVowels,
    // A font that cannot place points may still have the pointed letters.
    compose: (first, second, canonical) =>
      canonical !== 0 || markPositioning.isInFont ? canonical : presentationForm(first, second),
    // Many Latin fonts have Hebrew letters and points, and a GPOS that knows nothing of them.
    requiredPositioningScriptTag: "hebr",
  };
}
