// N'Ko and Mongolian join as Arabic does, but the reference checks their syllables and orders their features as the
// Universal Shaping Engine does, and fonts are tested against that.
import type { ScriptShaper } from "@x/buffer";
import { use } from "@x/shaper-use";

function universalFor(script: string): ScriptShaper {
  return { ...use, scripts: [script] };
}

export const nko: ScriptShaper = /* @__PURE__ */ universalFor("Nkoo");

/** Mongolian, with Todo, Sibe and Manchu. It joins in vertical text too. */
export const mongolian: ScriptShaper = /* @__PURE__ */ universalFor("Mong");
