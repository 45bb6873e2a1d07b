import { loadFont, type Shaper } from "@x/core";
import { expect } from "vitest";
import { openReferenceFont, type ReferenceGlyph, type ReferenceOptions, referenceShape } from "./harfbuzz.ts";
import { serialize } from "./index.ts";
import { type SyllabicFontDescription, syllabicFont } from "./syllabic-font.ts";

export type CheckedShape = (text: string, options?: ReferenceOptions) => ReferenceGlyph[];

/** Shapes with a font, and fails the test unless harfbuzzjs gives the same glyphs, clusters and positions. */
export function checkedShape(shaper: Shaper, bytes: Uint8Array, script?: string): CheckedShape {
  const [font, reference] = [loadFont(bytes), openReferenceFont(bytes)];
  return (text, options) => {
    const run = [...shaper.shape(font, text, { script, ...options })];
    const [ours, theirs] = [run, referenceShape(reference, text, { script, ...options })].map((one) => serialize(one));
    if (ours !== theirs) expect(ours, `${escape(text)} ${JSON.stringify(options)}`).toBe(theirs);
    return run;
  };
}

/** The same on a built font, from the names of characters to the names of glyphs. */
export function checkedOrder(
  shaper: Shaper,
  script: string,
  description: SyllabicFontDescription,
): (names: string, options?: ReferenceOptions) => string {
  const font = syllabicFont(description);
  const shape = checkedShape(shaper, font.bytes, script);
  return (names, options) => font.read(shape(font.spell(names), options));
}
