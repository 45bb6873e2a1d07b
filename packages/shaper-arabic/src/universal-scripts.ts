// N'Ko and Mongolian join as Arabic does, but HarfBuzz checks their syllables and orders their features as the
// Universal Shaping Engine does, and fonts are tested against that: in Noto Sans NKo, a lone U+07EB gets a dotted circle.
import type { ScriptShaper } from "@x/buffer";
import { use } from "@x/shaper-use";

function universalFor(script: string): ScriptShaper {
  return { ...use, scripts: [script] };
}

export const nko: ScriptShaper = /* @__PURE__ */ universalFor("Nkoo");

/** Mongolian, with Todo, Sibe and Manchu. It joins in vertical text too. */
export const mongolian: ScriptShaper = /* @__PURE__ */ universalFor("Mong");
