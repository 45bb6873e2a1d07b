import { createShaper, type Shaper, type ShapingModule } from "@x/core";

export * from "@x/core";

/** Every module. */
export const modules: readonly ShapingModule[] = [];

/** A shaper that holds every module. */
export const shaper: Shaper = /* @__PURE__ */ createShaper(modules);

export const shape: Shaper["shape"] = (font, text, options, reuse) => shaper.shape(font, text, options, reuse);
