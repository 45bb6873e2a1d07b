// Names the package that a run needs and its shaper lacks.
import type { PlanSubject } from "@x/buffer/internal";
import { scriptCodes } from "@x/unicode/internal";
import type { Modules } from "./modules.ts";
import { PACKAGE_NAMES, PACKAGES_OF_SCRIPTS } from "./script-packages.generated.ts";

/** The table has a digit for each of Unicode's scripts that has a package. Qaag is Zawgyi, an encoding of Myanmar. */
function packageOf(script: string): string | undefined {
  const name = PACKAGE_NAMES[Number(PACKAGES_OF_SCRIPTS[scriptCodes().indexOf(script === "Qaag" ? "Mymr" : script)])];
  return name && `@x/shaper-${name}`;
}

/** For a run that no module took. A module that is there but declined leaves nothing missing. */
export function missingScriptPackage(modules: Modules, subject: PlanSubject): string | undefined {
  const { script, substitutionScriptTag: tag } = subject;
  const name = packageOf(script);
  // Two packages share the Indic scripts, and the font's tag decides between them.
  if (name === "@x/shaper-indic" && tag !== "DFLT" && tag !== "latn") return tag.endsWith("3") ? "@x/shaper-use" : name;
  return modules.scripts.some((shaper) => shaper.scripts.includes(script)) ? undefined : name;
}
