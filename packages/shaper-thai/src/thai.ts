import type { GlyphBuffer, Planner, ScriptHooks, ScriptShaper, ShapingFont } from "@x/buffer";
import { substitutePrivateUseForms } from "./private-use-forms.ts";
import { decomposeSaraAm } from "./sara-am.ts";

/** Thai and Lao. */
export const thai: ScriptShaper = { scripts: ["Thai", "Laoo"], plan };

function plan({ script, substitutionScriptTag }: Planner): ScriptHooks {
  const isLegacyFont = script === "Thai" && substitutionScriptTag !== "thai";
  return { prepareText: isLegacyFont ? prepareForLegacyFont : decomposeSaraAm, fallbackPositioning: false };
}

function prepareForLegacyFont(buffer: GlyphBuffer, font: ShapingFont): void {
  decomposeSaraAm(buffer);
  substitutePrivateUseForms(buffer, font.face);
}
