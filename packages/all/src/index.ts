import { aat } from "@x/aat";
import { createShaper, type Shaper, type ShapingModule } from "@x/core";
import { arabic, mongolian, nko } from "@x/shaper-arabic";
import { emoji } from "@x/shaper-emoji";
import { hangul } from "@x/shaper-hangul";
import { hebrew } from "@x/shaper-hebrew";
import { indic } from "@x/shaper-indic";
import { khmer } from "@x/shaper-khmer";
import { myanmar } from "@x/shaper-myanmar";
import { thai } from "@x/shaper-thai";
import { use } from "@x/shaper-use";

export * from "@x/core";
export { loadFont } from "./load-font.ts";

export { aat, arabic, emoji, hangul, hebrew, indic, khmer, mongolian, myanmar, nko, thai, use };

/** Every module. */
export const modules: readonly ShapingModule[] = [
  aat,
  arabic,
  mongolian,
  nko,
  emoji,
  hangul,
  hebrew,
  indic,
  khmer,
  myanmar,
  thai,
  use,
];

/** A shaper that holds every module. */
export const shaper: Shaper = /* @__PURE__ */ createShaper(modules);

export const shape: Shaper["shape"] = (font, text, options, reuse) => shaper.shape(font, text, options, reuse);
