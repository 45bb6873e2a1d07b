// The core lists the modules' scripts by itself, to name a package that is missing. The two must agree.
import { arabic, hangul, hebrew, indic, khmer, mongolian, myanmar, nko, thai, use } from "@x/all";
import { expect, test } from "vitest";
import { SCRIPTS_BY_PACKAGE } from "../../core/src/plan/missing-packages.ts";

const scriptsOf = (...modules) => modules.flatMap((module) => module.scripts).sort();

test("the core names the package of every script that has a module", () => {
  const claimed = scriptsOf(indic, mongolian, nko);
  const listed = Object.entries(SCRIPTS_BY_PACKAGE).map(([name, scripts]) => [name, scripts.split(" ").sort()]);
  expect(Object.fromEntries(listed)).toEqual({
    "@x/shaper-arabic": scriptsOf(arabic, mongolian, nko),
    "@x/shaper-hangul": scriptsOf(hangul),
    "@x/shaper-hebrew": scriptsOf(hebrew),
    "@x/shaper-indic": scriptsOf(indic),
    "@x/shaper-khmer": scriptsOf(khmer),
    "@x/shaper-myanmar": scriptsOf(myanmar),
    "@x/shaper-thai": scriptsOf(thai),
    "@x/shaper-use": scriptsOf(use).filter((script) => !claimed.includes(script)),
  });
});
