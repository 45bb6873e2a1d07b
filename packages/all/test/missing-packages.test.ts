// The core has its own table of the modules' scripts, to name a package that is missing. The two must agree.
import {
  arabic,
  createShaper,
  hangul,
  hebrew,
  indic,
  khmer,
  loadFont,
  mongolian,
  myanmar,
  nko,
  thai,
  use,
} from "@x/all";
import { buildFont } from "@x/font-builder";
import { expect, test } from "vitest";

const scriptsOf = (...modules) => modules.flatMap((module) => module.scripts);
const claimed = scriptsOf(indic, mongolian, nko);

test.each([
  ["@x/shaper-arabic", scriptsOf(arabic, mongolian, nko)],
  ["@x/shaper-hangul", scriptsOf(hangul)],
  ["@x/shaper-hebrew", scriptsOf(hebrew)],
  ["@x/shaper-indic", scriptsOf(indic)],
  ["@x/shaper-khmer", scriptsOf(khmer)],
  ["@x/shaper-myanmar", scriptsOf(myanmar)],
  ["@x/shaper-thai", scriptsOf(thai)],
  ["@x/shaper-use", scriptsOf(use).filter((script) => !claimed.includes(script))],
  [undefined, ["Latn", "Hani", "Zyyy", "Qaaa"]],
])("the core names %s for each of its scripts", (name, scripts) => {
  const font = loadFont(buildFont({ characters: "a" }));
  for (const script of scripts) {
    let named: string | undefined;
    createShaper([], { onMissingModule: (missing) => (named = missing) }).shape(font, "a", { script });
    expect(named, script).toBe(name);
  }
});
