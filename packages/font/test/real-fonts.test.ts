import { drawGlyph, fontName, fontNames, glyphName, loadFont, namedInstances, variationAxes } from "@x/font";
import { buildSfnt, tableRecords } from "@x/font-builder";
import { AMIRI, npmFont } from "@x/testing";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { decodeWebFont } from "@x/woff";
import { describe, expect, test } from "vitest";
import { CFF_FONT, CFF2_FONT, expectSameGlyphs, GVAR_FONT, openNpmFont, pathText, upTo } from "./reference.ts";

const TWO_AXES = "@fontsource-variable/source-serif-4/files/source-serif-4-latin-standard-normal.woff2";

describe.each([AMIRI, CFF_FONT, CFF2_FONT, GVAR_FONT, TWO_AXES])("%s", (specifier) => {
  const bytes = decodeWebFont(npmFont(specifier));
  const font = loadFont(bytes);
  const reference = openReferenceFont(bytes);
  const { glyphCount } = font.face;
  const sample = upTo(glyphCount, Math.ceil(glyphCount / 150));

  test("has no problems", () => {
    expect(font.problems).toEqual([]);
  });

  test("maps characters as HarfBuzz does", () => {
    const codePoints = [...upTo(0x3000), ...reference.face.collectUnicodes()];
    expect(codePoints.map((code) => font.face.glyphFor(code))).toEqual(
      codePoints.map((code) => reference.nominalGlyph(code) ?? 0),
    );
  });

  test("names glyphs as HarfBuzz does", () => {
    const glyphs = upTo(glyphCount + 1);
    expect(glyphs.map((glyph) => glyphName(font, glyph))).toEqual(glyphs.map((glyph) => reference.glyphName(glyph)));
  });

  test("has HarfBuzz's names and axes", () => {
    for (const nameId of new Set(fontNames(font).map((record) => record.nameId))) {
      expect(fontName(font, nameId)).toBe(reference.face.getName(nameId, "en"));
    }
    const expected = Object.entries(reference.face.getAxisInfos());
    expect(variationAxes(font)).toMatchObject(
      expected.map(([tag, axis]) => ({ tag, min: axis.min, default: axis.default, max: axis.max })),
    );
  });

  test.each([
    {},
    { scale: 1234 },
    { variations: { wght: 900, opsz: 8 } },
    { variations: { wght: 333.3, opsz: 41 }, scale: 2047 },
  ])("measures and draws as HarfBuzz does at %j", (options) => expectSameGlyphs(bytes, sample, options));
});

test("without HVAR, advances follow the phantom points", () => {
  const records = tableRecords(decodeWebFont(npmFont(TWO_AXES))).filter(({ tag }) => tag !== "HVAR");
  const bytes = buildSfnt(Object.fromEntries(records.map(({ tag, table }) => [tag, table])));
  expectSameGlyphs(bytes, upTo(300, 3), { variations: { wght: 777, opsz: 30 } });
});

test("named instances are ready to use", () => {
  const font = openNpmFont(GVAR_FONT);
  const bold = namedInstances(font).find(({ name }) => name === "Bold");
  expect(bold).toEqual({ name: "Bold", postScriptName: expect.stringMatching(/Bold$/), variations: { wght: 700 } });
  expect(variationAxes(font)).toMatchObject([{ tag: "wght", name: "Weight", isHidden: false }]);
  expect(namedInstances(openNpmFont(AMIRI))).toEqual([]);
});

test("a pen gets the calls of a canvas", () => {
  const font = openNpmFont(CFF_FONT);
  const glyph = font.face.glyphFor(0x44);
  let text = "";
  const record =
    (letter: string) =>
    (...values: number[]) => {
      text += letter + values.join(",");
    };
  const [moveTo, lineTo, quadraticCurveTo, bezierCurveTo, closePath] = [..."MLQCZ"].map(record);
  drawGlyph(font, glyph, { moveTo, lineTo, quadraticCurveTo, bezierCurveTo, closePath });
  expect(text).toBe(openReferenceFont(npmFont(CFF_FONT)).glyphToPath(glyph).replaceAll(" ", ","));
  expect(pathText(font, font.face.glyphCount)).toBe("");
});
