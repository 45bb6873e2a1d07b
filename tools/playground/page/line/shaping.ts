import { createShaper, type Font, type GlyphRun, type ShapeOptions, type ShapingStep } from "@x/core";
import { itemizeLine } from "@x/layout/internal";
import { loadModule, type NeededModule, neededModules } from "./modules.ts";

/** Every step keeps a copy of the glyphs, and every glyph gets a row and a picture. */
const LONGEST_TEXT = 1000;

export interface ShapedRun {
  options: ShapeOptions;
  glyphs: GlyphRun;
  steps: ShapingStep[];
}

export interface Shaping {
  font: Font;
  text: string;
  modules: NeededModule[];
  /** From left to right. */
  runs: ShapedRun[];
}

/** `shape` takes one script and direction. Unless the user chose either, mixed text is cut into such runs. */
function splitIntoRuns(text: string, options: ShapeOptions): ShapeOptions[] {
  const items = options.direction || options.script ? [] : itemizeLine(text);
  if (items.length < 2) return [options];
  return items.map(({ start, end, script, direction }) => ({ ...options, start, end, script, direction }));
}

/** Shapes with just the modules that the engine asks for. */
export async function shapeText(font: Font, text: string, chosen: ShapeOptions): Promise<Shaping> {
  if (text.length > LONGEST_TEXT) {
    throw new RangeError(`The playground takes up to ${LONGEST_TEXT} characters, and this text has ${text.length}`);
  }
  const runOptions = splitIntoRuns(text, chosen);
  const modules = neededModules(font, text, runOptions);
  const shaper = createShaper(await Promise.all(modules.map(loadModule)));
  const runs = runOptions.map((options) => {
    const steps: ShapingStep[] = [];
    return { options, steps, glyphs: shaper.shape(font, text, { ...options, onStep: (step) => steps.push(step) }) };
  });
  return { font, text, modules, runs };
}
