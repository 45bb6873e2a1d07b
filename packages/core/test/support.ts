import { createShaper, loadFont } from "@x/core";
import { buildFont, deltaSubstitution, layoutTable } from "@x/font-builder";
import { AMIRI, npmFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect } from "vitest";

export const amiri = npmFont(AMIRI);
/** The default model alone. */
export const shaper = createShaper([], { onMissingModule() {} });
/** With this for GPOS, a font places its own marks, so harfbuzzjs needs none of the fallbacks that it lacks. */
export const NO_POSITIONING = layoutTable({ features: {}, lookups: [] });

export const glyphsOf = (run) => Array.from(run, ({ glyph }) => glyph);
export const clustersOf = (run) => Array.from(run, ({ cluster }) => cluster);

/** Shapes with a font, and fails the test unless harfbuzzjs gives the same glyphs, clusters, positions and flags. */
export function checked(bytes, settings = {}) {
  const [font, reference] = [loadFont(bytes).with(settings), openReferenceFont(bytes, settings)];
  return (text, options = {}) => {
    const run = shaper.shape(font, text, options);
    const [ours, theirs] = [serialize(run, true), serialize(referenceShape(reference, text, options), true)];
    if (ours !== theirs) expect(ours, `${escape(text)} ${JSON.stringify(options)}`).toBe(theirs);
    return run;
  };
}

/** A font in which each feature adds its own number to the glyphs from 1 to 999, in the order given. */
export function addingFont(characters, additions, scripts = ["DFLT"]) {
  const glyphs = Array.from({ length: 999 }, (_, index) => index + 1);
  const GSUB = layoutTable({
    scripts,
    features: Object.keys(additions).map((tag, index) => ({ tag, lookups: [index] })),
    lookups: Object.values(additions).map((delta) => deltaSubstitution(glyphs, delta)),
  });
  return buildFont({ characters, glyphCount: 2000, tables: { GSUB, GPOS: NO_POSITIONING } });
}

/** A font that turns `a`, glyph 1, into glyph 2 + n under the nth of these pairs of script and language system. */
export function systemsFont(systems) {
  const scripts = {};
  systems.forEach(([script, language], index) => {
    scripts[script] = { ...scripts[script], [language]: { features: [index] } };
  });
  const GSUB = layoutTable({
    scripts,
    features: systems.map((_, index) => ({ tag: "locl", lookups: [index] })),
    lookups: systems.map((_, index) => deltaSubstitution([1], index + 1)),
  });
  return buildFont({ characters: "a", glyphCount: systems.length + 2, tables: { GSUB } });
}

export function expectError(call, errorClass, words) {
  let thrown: unknown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(errorClass);
  expect(thrown).toMatchObject({ name: errorClass.name, message: expect.stringContaining(words) });
}
