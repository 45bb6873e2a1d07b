import { loadFont, shape } from "@x/all";
import { buildFont, bytes, compositeGlyph, glyfTables } from "@x/font-builder";
import { expect, test } from "vitest";

/** One contour of 2,048 points. Sixteen uses of it are more than a character's ordinary steps, and less than a call's. */
const PART = [1, 0, 0, 9, 9, 2047, 0, new Array(8).fill(bytes(0x39, 255))];
const LETTERS = String.fromCodePoint(...Array.from({ length: 200 }, (_, index) => 0x4e00 + index));

function smallFontOfLargeGlyphs() {
  const heavy = compositeGlyph(...new Array(16).fill({ glyph: 0 }));
  const glyphs = [PART, [], heavy, ...new Array(LETTERS.length - 1).fill(compositeGlyph({ glyph: 2 }))];
  const file = buildFont({ characters: ` ${LETTERS}`, glyphCount: glyphs.length, tables: glyfTables(glyphs) });
  return loadFont(file).with({ slant: 0.2 });
}

test.each([
  ["new", 0],
  ["much used", 50_000],
])("a long text does not multiply the outlines that a small font may read, when it is %s", (_, warmUp) => {
  const font = smallFontOfLargeGlyphs();
  for (let shaped = 0; shaped < warmUp; shaped += 1000)
    shape(font, " ".repeat(1000), { direction: "ttb", script: "Hani" });
  expect(shape(font, LETTERS.slice(0, 3), { direction: "ttb" }).length).toBe(3);
  expect(() => shape(font, LETTERS, { direction: "ttb" })).toThrow(/too many steps/);
});
