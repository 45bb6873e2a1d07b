// `recorded.json` has the answers of HarfBuzz 14.6, from `record.py`.
import { LimitError } from "@x/buffer";
import { loadFont } from "@x/font";
import { buildFont, mathTable } from "@x/font-builder";
import { readMath } from "@x/otl-tables";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mathAnswers } from "./answers.ts";
import { builtMathFont } from "./built-font.ts";
import recorded from "./recorded.json";

const fontOf = (MATH) => loadFont(buildFont({ tables: { MATH } }));
const mathOf = (description) => readMath(fontOf(mathTable(description)));

test.each(recorded.built)("every value is HarfBuzz's at $settings", ({ settings, answers }) => {
  expect(mathAnswers(loadFont(builtMathFont).with(settings))).toEqual(answers);
});

test("constants have the specification's names", () => {
  const { constants } = mathOf({ constants: Array.from({ length: 56 }, (_, index) => index) });
  expect(constants).toMatchObject({ scriptPercentScaleDown: 0, axisHeight: 5, radicalDegreeBottomRaisePercent: 55 });
});

test("a font may lack the table, or any part of it", () => {
  expect(readMath(fontOf(undefined))).toBeUndefined();
  const math = mathOf({});
  expect(new Set(Object.values(math.constants))).toEqual(new Set([0]));
  expect([math.italicsCorrection(1), math.topAccentAttachment(1), math.kerning(1, "topLeft", 0)]).toEqual([0, 250, 0]);
  expect([math.variants(1, "vertical"), math.assembly(1, "vertical")]).toEqual([[], undefined]);
  expect([math.isExtendedShape(1), math.minConnectorOverlap("vertical")]).toEqual([false, 0]);
});

test("a list that is cut short is reported", () => {
  const font = fontOf([1, 0, 0, 0, 10, [0, 12, 0, 1, 0, 18], [1, 1, 7], [0, 900, [7, 300]]]);
  expect(readMath(font).variants(7, "vertical")).toEqual([{ glyph: 7, advance: 300 }]);
  expect(font.problems).toEqual([{ table: "MATH", reason: "a list runs past the end of the table" }]);
});

test("a bad argument is named", () => {
  const math = mathOf({});
  expect(() => math.italicsCorrection(-1)).toThrow(/^glyph/);
  expect(() => math.kerning(1, "top", 0)).toThrow(/^corner/);
  expect(() => math.kerning(1, "topLeft", Number.NaN)).toThrow(/^height/);
  expect(() => math.stretch(1, Infinity)).toThrow(/^size/);
  expect(() => math.stretch(1, 10, "ttb")).toThrow(/^direction/);
});

describe("stretch", () => {
  const [LEFT, BAR, MIDDLE, RIGHT] = [10, 11, 12, 13];
  const bar = [BAR, 200, 200, 400, 1];
  const brace = [[LEFT, 0, 100, 500], bar, [MIDDLE, 100, 100, 600], bar, [RIGHT, 100, 0, 500]];
  const variants = [1, 2].map((glyph) => [glyph, glyph * 600]);
  const math = mathOf({
    italicsCorrections: { 2: 22 },
    minConnectorOverlap: 20,
    horizontal: {
      1: { variants, parts: brace, italicsCorrection: 33 },
      3: { variants: [[4, 900]] },
      5: { parts: [bar] },
      6: { parts: [[BAR, 20, 20, 20, 1]] },
    },
  });
  const placed = (glyph, size) =>
    math
      .stretch(glyph, size, "horizontal")
      .glyphs.map((part) => `${part.glyph}@${part.x}`)
      .join(" ");

  test("takes the first variant that is large enough", () => {
    expect([0, 600, 600.5].map((size) => placed(1, size))).toEqual(["1@0", "1@0", "2@0"]);
    expect(math.stretch(1, 1000, "horizontal")).toMatchObject({ size: 1200, italicsCorrection: 22 });
  });

  test("starts with the glyph itself, and ends with the largest that there is", () => {
    expect([500, 501, 5000].map((size) => placed(3, size))).toEqual(["3@0", "4@0", "4@0"]);
    expect(math.stretch(9, 5000, "horizontal")).toMatchObject({ size: 500, glyphs: [{ glyph: 9 }] });
  });

  test("leaves the extenders out, then opens the joints equally, then adds one of each extender", () => {
    expect(math.stretch(1, 1201, "horizontal")).toMatchObject({ size: 1400, italicsCorrection: 33 });
    expect(placed(1, 1201)).toBe("10@0 12@400 13@900");
    expect(placed(1, 1500)).toBe("10@0 12@450 13@1000");
    expect(placed(1, 1560)).toBe("10@0 12@480 13@1060");
    expect(placed(1, 1561)).toBe("10@0 11@400 12@700 11@1200 13@1500");
  });

  test("opens no joint past the least overlap, and gives the rest to those that have room", () => {
    expect(placed(1, 3020)).toBe("10@0 11@480 11@830 12@1210 11@1790 11@2140 13@2520");
  });

  test("builds from extenders alone, and gives up on those that add nothing", () => {
    expect(placed(5, 700)).toBe("11@0 11@300");
    expect(placed(6, 700)).toBe("6@0");
  });

  test("reaches any size, with every overlap within its bounds", () => {
    const advances = { [LEFT]: 500, [BAR]: 400, [MIDDLE]: 600, [RIGHT]: 500 };
    const property = fc.property(fc.integer({ min: 2400, max: 30000 }), (size) => {
      const { glyphs } = math.stretch(1, size, "horizontal");
      expect(glyphs.at(-1).x + 500).toBe(size);
      const overlaps = glyphs.slice(1).map(({ x }, index) => glyphs[index].x + advances[glyphs[index].glyph] - x);
      expect(overlaps.filter((overlap) => overlap < 20 || overlap > 200)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test("has a limit", () => {
    expect(() => placed(1, 2 ** 30)).toThrow(LimitError);
  });
});
