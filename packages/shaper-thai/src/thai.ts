import type { Planner, ScriptHooks, ScriptShaper } from "@x/buffer";
import { substitutePrivateUseForms } from "./private-use-forms.ts";
import { decomposeSaraAm } from "./sara-am.ts";

/** Thai and Lao. */
export const thai: ScriptShaper = { scripts: ["Thai", "Laoo"], plan, localPlan: plan };

function plan(planner: Planner): ScriptHooks {
  const isLegacyFont = planner.script === "Thai" && planner.substitutionScriptTag !== "thai";
  return {
    prepareText(buffer, font) {
      decomposeSaraAm(buffer);
      if (isLegacyFont) substitutePrivateUseForms(buffer, font.face);
    },
    fallbackPositioning: false,
  };
}
