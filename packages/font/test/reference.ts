import { type Font, fontMetrics, glyphPath, loadFont } from "@x/font";
import { npmFont } from "@x/testing";
import { openReferenceFont, type ReferenceFontOptions } from "@x/testing/harfbuzz";
import { expect } from "vitest";

export const CFF_FONT = "source-code-pro/OTF/SourceCodePro-Regular.otf";
export const CFF2_FONT = "source-code-pro/VF/SourceCodeVF-Upright.otf";
export const GVAR_FONT = "source-code-pro/VF/SourceCodeVF-Upright.ttf";

export const openNpmFont = (specifier: string): Font => loadFont(npmFont(specifier));

export function extentsOf(font: Font, glyph: number) {
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  return font.glyphExtents(glyph, extents) ? extents : undefined;
}

export function pathText(font: Font, glyph: number): string {
  return glyphPath(font, glyph)
    .map(({ type, values }) => type + values.join(","))
    .join("");
}

/** Compares line metrics, and the glyphs' advances, extents and outlines, with those of harfbuzzjs. */
export function expectSameGlyphs(bytes: Uint8Array, glyphs: number[], options: ReferenceFontOptions = {}): void {
  const font = loadFont(bytes).with(options);
  const reference = openReferenceFont(bytes, options);
  expect(fontMetrics(font)).toEqual(reference.hExtents());
  for (const glyph of glyphs) {
    const label = `glyph ${glyph} at ${JSON.stringify(options)}`;
    expect(font.horizontalAdvance(glyph), label).toBe(reference.glyphHAdvance(glyph));
    expect(extentsOf(font, glyph), label).toEqual(reference.glyphExtents(glyph));
    const paths = [glyphPath(font, glyph), reference.glyphToJson(glyph)];
    const [types, expectedTypes] = paths.map((path) => path.map(({ type }) => type).join(""));
    expect(types, label).toBe(expectedTypes);
    const [values, expected] = paths.map((path) => path.flatMap((command) => command.values));
    // HarfBuzz draws in single precision.
    expect(Math.max(0, ...values.map((value, at) => Math.abs(value - expected[at]))), label).toBeLessThan(0.01);
  }
}

export const upTo = (count: number, step = 1): number[] =>
  Array.from({ length: Math.ceil(count / step) }, (_, index) => index * step);
