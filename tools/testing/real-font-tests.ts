// The tests that a script module runs on a real font: HarfBuzz's answers, and glyph flags that can be relied on.
import fc from "fast-check";
import { expect, test } from "vitest";
import type { ReferenceOptions } from "./harfbuzz.ts";
import { serialize } from "./index.ts";
import { allowedCuts, type Engines, shapeInPieces } from "./side-by-side.ts";

/** The same texts on every run. */
export function sampleTexts(alphabet: string, count: number, maxLength = 12): string[] {
  const text = fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength, size: "max" });
  return fc.sample(text, { seed: 53, numRuns: count });
}

/** Expects harfbuzzjs's glyphs, clusters and positions for each text. */
export function expectAgreement(engines: Engines, texts: string[], options: ReferenceOptions = {}): void {
  for (const text of texts) {
    const label = `${JSON.stringify(options)} ${[...text].map((character) => character.codePointAt(0)?.toString(16))}`;
    expect(serialize(engines.ours(text, options)), label).toBe(serialize(engines.harfbuzzjs(text, options)));
  }
}

/** `options` must name the script and direction. */
export function testAgainstReference(engines: Engines, alphabet: string, options: ReferenceOptions): void {
  const texts = sampleTexts(alphabet, 400);

  test.each([0, 1, 2, 3] as const)("random text agrees with harfbuzzjs at cluster level %i", (clusterLevel) => {
    expectAgreement(engines, texts, { ...options, clusterLevel });
  });

  test("pieces cut where the flags allow add up to the whole", () => {
    for (const text of texts) {
      expect(shapeInPieces(engines.ours, text, options), text).toBe(serialize(engines.ours(text, options)));
    }
  });

  test("the flags allow nine in ten of the cuts that harfbuzzjs allows", () => {
    const shared = texts.flatMap((text) => {
      const ours = allowedCuts(engines.ours(text, options));
      return allowedCuts(engines.harfbuzzjs(text, options)).map((cut) => ours.includes(cut));
    });
    expect(shared.length).toBeGreaterThan(100);
    expect(shared.filter(Boolean).length / shared.length).toBeGreaterThanOrEqual(0.9);
  });
}
