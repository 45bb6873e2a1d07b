import { createShaper, type Shaper, type ShapingModule } from "@x/core";
import { arabic } from "@x/shaper-arabic";
import { hangul } from "@x/shaper-hangul";
import { hebrew } from "@x/shaper-hebrew";
import { thai } from "@x/shaper-thai";

export * from "@x/core";
export { loadFont } from "./load-font.ts";

export { arabic, hangul, hebrew, thai };

/** Every module. */
export const modules: readonly ShapingModule[] = [arabic, hangul, hebrew, thai];

/** A shaper that holds every module. */
export const shaper: Shaper = /* @__PURE__ */ createShaper(modules);

export const shape: Shaper["shape"] = (font, text, options, reuse) => shaper.shape(font, text, options, reuse);
