// Core imports no module, so it carries a table of their scripts, to name a package that a shaper lacks.
import { arabic, hangul, hebrew, indic, khmer, mongolian, myanmar, nko, thai, use } from "@x/all";
import { scriptCodes } from "@x/unicode/internal";
import type { GeneratedFiles } from "../main.ts";
import { constant } from "../pack.ts";

/** A script that several have belongs to the first. */
const MODULES = {
  arabic: [arabic, mongolian, nko],
  hangul: [hangul],
  hebrew: [hebrew],
  indic: [indic],
  khmer: [khmer],
  myanmar: [myanmar],
  thai: [thai],
  use: [use],
};

export function generate(): GeneratedFiles {
  const packageOf = (script: string): number =>
    Object.values(MODULES).findIndex((modules) => modules.some(({ scripts }) => scripts.includes(script)));
  const digits = scriptCodes().map((script) => (packageOf(script) < 0 ? "-" : packageOf(script)));
  return {
    "packages/core/src/plan/script-packages.generated.ts":
      constant("PACKAGE_NAMES", Object.keys(MODULES)) + constant("PACKAGES_OF_SCRIPTS", digits.join("")),
  };
}
